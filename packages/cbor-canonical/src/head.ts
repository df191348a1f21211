// The head of a data item: its first byte and its argument (RFC 8949 section 3).
import {
  BYTES,
  DATE_EPOCH,
  DATE_TEXT,
  FLOAT16,
  NEGATIVE,
  NEGATIVE_BIGNUM,
  ONE_BYTE,
  TEXT,
} from './format.ts';

/** How many bytes follow the first byte in the shortest head for `argument`. */
export function argumentSize(argument: number): number {
  if (argument < ONE_BYTE) return 0;
  return argument < 2 ** 8 ? 1 : argument < 2 ** 16 ? 2 : argument < 2 ** 32 ? 4 : 8;
}

/** Reads a big-endian unsigned integer. From 2^53 on the result is rounded. */
export function readUnsigned(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  while (start < end) value = value * 256 + (bytes[start++] ?? 0);
  return value;
}

/** Whether an item with this first byte may be the content of `tag` (sections 3.4.1 to 3.4.3). */
export function fitsTag(tag: number | bigint, initial: number): boolean {
  const major = initial >> 5;
  if (tag === DATE_TEXT) return major === TEXT;
  if (tag === DATE_EPOCH) return major <= NEGATIVE || initial >= FLOAT16;
  return tag > NEGATIVE_BIGNUM || major === BYTES;
}
