// A list in CBOR: section 4.3.
import { CoseError } from '@x/cose-core';
import {
  createBudget,
  decodeCbor,
  encodeCbor,
  isBytes,
  requireBytes,
  type Bytes,
} from '@x/cose-core/toolkit';
import { checkSettings } from '@x/cwt/toolkit';
import { deflate } from 'pako';
import { inflate } from './inflate.ts';
import { DEFAULT_MAX_LIST_BYTES, isBits, PackedList, type StatusList } from './list.ts';
import { memberOf } from './members.ts';
import { COUNT } from './settings.ts';

/** Section 4.1 recommends the highest level. With zlib's own hash, the bytes are zlib's. */
const COMPRESSION = { level: 9, legacyHash: true };

function malformed(problem: string): CoseError {
  return new CoseError('ERR_STATUS_LIST_MALFORMED', `the status list ${problem}`);
}

/** A list as the map that a token's claim holds. */
export function toListMap(list: StatusList): Map<string, number | string | Uint8Array> {
  if (!(list instanceof PackedList)) {
    throw new CoseError(
      'ERR_INVALID_ARGUMENT',
      'the list must come from createStatusList or a reader',
    );
  }
  const map = new Map<string, number | string | Uint8Array>();
  map.set('bits', list.bits).set('lst', deflate(list.bytes, COMPRESSION));
  if (list.aggregationUri !== undefined) map.set('aggregation_uri', list.aggregationUri);
  return map;
}

/** The list in a decoded map. */
export function fromListMap(map: unknown, maxListBytes: number): StatusList {
  const bits = memberOf(map, 'bits');
  const compressed = memberOf(map, 'lst');
  const aggregationUri = memberOf(map, 'aggregation_uri');
  if (!isBits(bits)) throw malformed('is no map with bits of 1, 2, 4 or 8');
  if (!isBytes(compressed)) throw malformed('has no lst of bytes');
  if (aggregationUri !== undefined && typeof aggregationUri !== 'string') {
    throw malformed('has an aggregation_uri that is not text');
  }
  return new PackedList(bits, inflate(compressed, maxListBytes), aggregationUri);
}

/** A list as compressed CBOR, for the issuer's own storage. It is not signed. */
export function encodeStatusList(list: StatusList): Bytes {
  return encodeCbor(toListMap(list));
}

/** Reads what `encodeStatusList` writes. For a list's token, see `createStatusListVerifier`. */
export function decodeStatusList(
  encoded: Uint8Array,
  options: { readonly maxListBytes?: number } = {},
): StatusList {
  const { maxListBytes = DEFAULT_MAX_LIST_BYTES } = checkSettings(options, { maxListBytes: COUNT });
  return fromListMap(decodeCbor(requireBytes(encoded, 'the list'), createBudget()), maxListBytes);
}
