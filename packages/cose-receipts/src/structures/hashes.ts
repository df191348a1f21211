import { sha256 } from '@noble/hashes/sha2.js';
import type { CborValue } from '@x/cose-core';
import { concatBytes, isArray, isBytes } from '@x/cose-core/toolkit';
import { malformed } from '../errors.ts';

export const HASH_BYTES = 32;

/** A tree of 2^64 entries is 64 deep, and a consistency proof has one hash more. */
const MAX_PATH = 65;

/** SHA-256 of some parts, joined. */
export function hashOf(...parts: readonly Uint8Array[]): Uint8Array {
  return sha256(concatBytes(parts));
}

export function isHash(value: unknown): value is Uint8Array {
  return isBytes(value) && value.length === HASH_BYTES;
}

/** The steps of a proof's path. */
export function stepsOf(path: CborValue): readonly CborValue[] {
  if (isArray(path) && path.length <= MAX_PATH) return path;
  throw malformed(`a path must be an array of at most ${MAX_PATH} steps`);
}
