// What can be told of a signature without verifying it.
import { isArray } from '../cbor.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import type { Limits } from '../limits.ts';
import type { SignatureAlgorithm } from '../plugins/types.ts';
import { countOf } from '../wording.ts';

const SEQUENCE = 0x30;
const INTEGER = 2;
const ONE_LENGTH_BYTE = 0x81;

/** Says so if the algorithm declares that no signature, or none by this key, has this length. */
export function lengthProblem(
  algorithm: SignatureAlgorithm,
  length: number,
  key: CoseKey | undefined,
  limits: Limits,
): string | undefined {
  const lengths = algorithm.signatureLengths?.(key, limits);
  if (!lengths) return undefined;
  const problem = (expected: string): string =>
    `has ${countOf(length, 'byte')}, where ${algorithm.name} has ${expected}`;
  if (isArray(lengths)) return lengths.includes(length) ? undefined : problem(lengths.join(' or '));
  const { min, max } = lengths;
  return length >= min && length <= max ? undefined : problem(`${min} to ${max}`);
}

/** Base64 or hex, as 64 random bytes are once in 2^118. One repeated byte is a placeholder. */
function isText(bytes: Uint8Array): boolean {
  return (
    bytes.every((byte) => /[\w+/=\r\n-]/.test(String.fromCharCode(byte))) &&
    bytes.some((byte) => byte !== bytes[0])
  );
}

/** Where the INTEGER at this offset ends, if there is one. */
function afterInteger(bytes: Uint8Array, at: number): number | undefined {
  const length = bytes[at + 1];
  return bytes[at] === INTEGER && length !== undefined ? at + 2 + length : undefined;
}

/** A SEQUENCE of two INTEGERs whose lengths add up, as random bytes are less than once in 2^40. */
function isDer(bytes: Uint8Array): boolean {
  const start = bytes[1] === ONE_LENGTH_BYTE ? 3 : 2;
  if (bytes[0] !== SEQUENCE || bytes[start - 1] !== bytes.length - start) return false;
  const afterR = afterInteger(bytes, start);
  return afterR !== undefined && afterInteger(bytes, afterR) === bytes.length;
}

/** Why a signature that did not verify could not have, where its form tells. */
export function readingProblem(
  algorithm: SignatureAlgorithm,
  signature: Uint8Array,
  key: CoseKey,
  limits: Limits,
): string | undefined {
  if (!algorithm.signatureLengths?.(key, limits)) return undefined;
  if (isDer(signature)) return 'is DER, not r and s side by side';
  const wrongLength = lengthProblem(algorithm, signature.length, key, limits);
  return wrongLength && `${wrongLength} with this key`;
}

/** Why a new signature is not in its algorithm's form. Text and DER can have a legal length. */
export function formProblem(
  algorithm: SignatureAlgorithm,
  signature: Uint8Array,
  key: CoseKey | undefined,
  limits: Limits,
): string | undefined {
  if (!algorithm.signatureLengths?.(key, limits)) return undefined;
  const wrongLength = lengthProblem(algorithm, signature.length, key, limits);
  if (wrongLength) return wrongLength;
  if (isText(signature)) return 'is text';
  return isDer(signature) ? 'is DER' : undefined;
}
