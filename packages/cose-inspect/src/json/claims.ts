import type { CborValue } from '@x/cbor-canonical';
import type { Label, LabelMap } from '@x/cose-core';
import { CLAIM_LABELS as CLAIMS } from '@x/cwt';
import { parseDate } from './dates.ts';
import { invalidJson, isJsonObject, parseJson, type Json } from './parse.ts';
import { mapFromJson, toJson, type KeyStyle } from './values.ts';

const STYLE: KeyStyle = { integers: true, names: new Map(Object.entries(CLAIMS)) };

/** Claims from JSON text, where dates may be numbers or ISO 8601. */
export function readClaims(input: Uint8Array | string): Map<Label, CborValue> {
  const json = parseJson(input);
  if (!isJsonObject(json)) throw invalidJson('the claims must be one JSON object');
  const claims = mapFromJson(json, STYLE);
  for (const name of ['exp', 'nbf', 'iat'] as const) {
    const date = claims.get(CLAIMS[name]);
    if (typeof date === 'string') claims.set(CLAIMS[name], parseDate(date, name));
  }
  if (typeof claims.get(CLAIMS.cti) === 'string') {
    throw invalidJson('cti is bytes, and text could mean several: write {"$bytes": "<hex>"}');
  }
  return claims;
}

/** Claims as the JSON that `readClaims` reads. */
export function claimsToJson(claims: LabelMap): Json {
  return toJson(claims, STYLE);
}
