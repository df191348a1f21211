// The inputs of the checks, and the ways in which they are damaged.
import { concatBytes, equalBytes } from '@x/cose-core/toolkit';

/** Bytes, and how they differ from the original. */
export type Variant = readonly [description: string, bytes: Uint8Array];

/** Longer than a block of any common primitive, and no multiple of one. */
export const SAMPLE_LENGTH = 301;

/** Fixed bytes in the middle of a larger buffer, as the parts of a message are. */
export function sample(length = SAMPLE_LENGTH): Uint8Array {
  return Uint8Array.from({ length: length + 6 }, (_, i) => i * 7 + 1).subarray(3, 3 + length);
}

export function flip(bytes: Uint8Array, at = bytes.length - 1): Uint8Array {
  return Uint8Array.from(bytes, (byte, i) => (i === at ? byte ^ 1 : byte));
}

/** Changes that keep the length. */
export function flips(bytes: Uint8Array): Variant[] {
  const positions = new Set([0, bytes.length >> 1, bytes.length - 1]);
  return bytes.length > 0
    ? [...positions].map((at) => [`byte ${at} changed`, flip(bytes, at)])
    : [];
}

/** Changes of every sort, the length included. */
export function damages(bytes: Uint8Array): Variant[] {
  const all: Variant[] = [
    ...flips(bytes),
    ['its last byte cut off', bytes.subarray(0, -1)],
    ['a zero added', concatBytes([bytes, Uint8Array.of(0)])],
    ['zeros throughout', new Uint8Array(bytes.length)],
    ['no bytes at all', new Uint8Array(0)],
  ];
  return all.filter(([, damaged]) => !equalBytes(damaged, bytes));
}

/** The data in uneven pieces, empty ones among them. */
export function split(data: Uint8Array): Uint8Array[] {
  const cuts = [0, 0, 1, 18, 18, 150, Infinity];
  return cuts.map((cut, i) => data.subarray(cut, cuts[i + 1]));
}

export function contains(bytes: Uint8Array, part: Uint8Array): boolean {
  return bytes.some((_, at) => equalBytes(bytes.subarray(at, at + part.length), part));
}
