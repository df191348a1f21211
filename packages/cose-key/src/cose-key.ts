// COSE_Key and COSE_KeySet: RFC 9052 section 7.
import type { CborValue } from '@x/cbor-canonical';
import type { CoseKey, Registry } from '@x/cose-core';
import { createBudget, decodeCbor, encodeCbor, isArray, type Bytes } from '@x/cose-core/toolkit';
import { isLabelMap, requireBytes } from '@x/cose-core/toolkit';
import { completeSync } from './completion.ts';
import { invalidArgument, invalidKey } from './errors.ts';
import { keyFromParameters, parametersOf, type ReadKeyOptions } from './parameters.ts';
import { exportable, requireKeyList, type ExportKeyOptions } from './public-key.ts';

/** Decodes a copy, so that nothing in a key is a view of the caller's bytes. */
export function decodeDetached(bytes: Uint8Array): CborValue {
  return decodeCbor(new Uint8Array(bytes), createBudget());
}

/** The key for a decoded COSE_Key, with its form checked. */
export function keyFromCbor(value: CborValue, registry: Registry | undefined): CoseKey {
  if (isLabelMap(value)) return keyFromParameters(new Map(value), registry);
  throw invalidKey(
    `a COSE_Key is a map with integer or text labels${isArray(value) ? ': for a key set, use importKeySet' : ''}`,
  );
}

/**
 * Reads a COSE_Key, and keeps the labels that it does not know. On Node it also checks and completes
 * the point of an EC2 or OKP key; elsewhere that takes `importKey`.
 *
 * @example
 * const key = decodeKey(credentialPublicKey);
 */
export function decodeKey(bytes: Uint8Array, options?: ReadKeyOptions): CoseKey {
  const value = decodeDetached(requireBytes(bytes, 'a COSE_Key'));
  return completeSync(keyFromCbor(value, options?.registry));
}

/**
 * Writes a COSE_Key, deterministically: the public part, unless `includePrivate` is set.
 *
 * @example
 * const backup = encodeKey(key, { includePrivate: true });
 */
export function encodeKey(key: CoseKey, options?: ExportKeyOptions): Bytes {
  return encodeCbor(parametersOf(exportable(key, options)));
}

/** Writes a COSE_KeySet, each key as `encodeKey` does. */
export function encodeKeySet(keys: readonly CoseKey[], options?: ExportKeyOptions): Bytes {
  // RFC 9052 section 7: a COSE_KeySet has at least one element.
  if (requireKeyList(keys).length === 0) throw invalidArgument('a COSE_KeySet cannot be empty');
  return encodeCbor(keys.map((key) => parametersOf(exportable(key, options))));
}
