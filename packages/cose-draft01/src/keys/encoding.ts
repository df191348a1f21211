// COSE_Key and COSE_KeySet: section 7.
import type { CborValue } from '@x/cbor-canonical';
import { CoseError, type AlgorithmId, type CoseKey, type Label } from '@x/cose-core';
import {
  createBudget,
  decodeCbor,
  encodeCbor,
  isArray,
  isLabel,
  isLabelMap,
  requireBytes,
  requireKey,
  type Bytes,
} from '@x/cose-core/toolkit';
import { withParameters, type ExportKeyOptions, type ImportedKeySet } from '@x/cose-key';
import { nameOfValue, valueOfName } from '../algorithms/names.ts';
import { findAlgorithm } from '../algorithms/table.ts';
import { misuse } from '../call.ts';
import { KEY } from '../code-points.ts';
import { fromDraftParameters, toDraftParameters, unsupported } from './parameters.ts';

/** Each unusable member costs an error, so a set may have only so many. */
const MAX_UNUSABLE = 1024;

/** Text that names no algorithm stays, and goes on restricting the key. A number cannot stay. */
function todaysAlg(value: CborValue): AlgorithmId {
  if (!isLabel(value))
    throw new CoseError('ERR_KEY_INVALID', "the key's alg must be an integer or text");
  const known = nameOfValue(value) ?? value;
  const id = findAlgorithm(({ name }) => name === known)?.id;
  if (id !== undefined) return id;
  if (typeof value === 'string') return value;
  throw unsupported('alg', value);
}

function draftAlg(alg: Label): Label {
  const name = findAlgorithm(({ id }) => id === alg)?.name;
  if (name) return valueOfName(name);
  if (typeof alg === 'string' && todaysAlg(alg) === alg) return alg;
  throw unsupported('alg', alg);
}

function readKey(value: CborValue): CoseKey {
  if (!isLabelMap(value)) {
    throw new CoseError('ERR_KEY_INVALID', 'a key is a map, and an array of them a key set');
  }
  const alg = value.has(KEY.alg) ? todaysAlg(value.get(KEY.alg)) : undefined;
  return withParameters(fromDraftParameters(value), { alg });
}

function writeKey(key: CoseKey, options: ExportKeyOptions | undefined): CborValue {
  const parameters = toDraftParameters(requireKey(key), options);
  return key.alg === undefined ? parameters : parameters.set(KEY.alg, draftAlg(key.alg));
}

/**
 * Reads a key in the draft's form into the common key type, whose numbers are today's.
 *
 * @example
 * const { payload } = await verifySign(message, decodeKey(bytes));
 */
export function decodeKey(bytes: Uint8Array): CoseKey {
  return readKey(decodeCbor(requireBytes(bytes, 'a key'), createBudget()));
}

/** Reads a key set in the draft's form. An unusable member is passed over and reported. */
export function decodeKeySet(bytes: Uint8Array): ImportedKeySet {
  const members = decodeCbor(requireBytes(bytes, 'a key set'), createBudget());
  if (!isArray(members) || members.length === 0) {
    throw new CoseError('ERR_KEY_INVALID', 'a key set is an array of one or more keys');
  }
  const set: ImportedKeySet = { keys: [], skipped: [] };
  members.forEach((member, index) => {
    try {
      set.keys.push(readKey(member));
    } catch (error) {
      if (!(error instanceof CoseError) || set.skipped.length === MAX_UNUSABLE) throw error;
      set.skipped.push({ index, error });
    }
  });
  return set;
}

/** Writes a key in the draft's form: the public part, unless `includePrivate` is set. */
export function encodeKey(key: CoseKey, options?: ExportKeyOptions): Bytes {
  return encodeCbor(writeKey(key, options));
}

/** Writes a key set in the draft's form, each key as `encodeKey` does. */
export function encodeKeySet(keys: readonly CoseKey[], options?: ExportKeyOptions): Bytes {
  if (!isArray(keys) || keys.length === 0)
    throw misuse('a key set is an array of one or more keys');
  return encodeCbor(Array.from<CoseKey>(keys).map((key) => writeKey(key, options)));
}
