// What can be told of a signature without verifying it.
import { isArray } from '../cbor.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import type { Limits } from '../limits.ts';
import type { SignatureAlgorithm } from '../plugins/types.ts';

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
  const listed = isArray(lengths);
  if (listed ? lengths.includes(length) : length >= lengths.min && length <= lengths.max) {
    return undefined;
  }
  const expected = listed ? lengths.join(' or ') : `${lengths.min} to ${lengths.max}`;
  return `has ${length} bytes, where ${algorithm.name} has ${expected}`;
}

/** Base64 or hex, as 64 random bytes are once in 2^118. One repeated byte is a placeholder. */
function isText(bytes: Uint8Array): boolean {
  return (
    bytes.every((byte) => /[\w+/=\r\n-]/.test(String.fromCharCode(byte))) &&
    bytes.some((byte) => byte !== bytes[0])
  );
}

/** A SEQUENCE of two INTEGERs whose lengths add up, as random bytes are less than once in 2^40. */
function isDer(bytes: Uint8Array): boolean {
  const first = bytes[1] === ONE_LENGTH_BYTE ? 3 : 2;
  const after = (at: number) => (bytes[at] === INTEGER ? at + 2 + Number(bytes[at + 1]) : NaN);
  return (
    bytes[0] === SEQUENCE &&
    bytes[first - 1] === bytes.length - first &&
    after(after(first)) === bytes.length
  );
}

/** Why a new signature is not in its algorithm's form. Text and DER can have a legal length. */
export function formProblem(
  algorithm: SignatureAlgorithm,
  signature: Uint8Array,
  key: CoseKey | undefined,
  limits: Limits,
): string | undefined {
  if (!algorithm.signatureLengths?.(key, limits)) return undefined;
  return (
    lengthProblem(algorithm, signature.length, key, limits) ??
    (isText(signature) ? 'is text' : isDer(signature) ? 'is DER' : undefined)
  );
}
