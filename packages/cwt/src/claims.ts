// The types of the registered claims: RFC 8392 sections 3 to 5.
import { CborFloat, CborTag, type CborValue } from '@x/cbor-canonical';
import { CoseError, type LabelMap } from '@x/cose-core';
import { isArray, isBytes, isLabel, isLabelMap } from '@x/cose-core/toolkit';
import { CwtClaimError } from './errors.ts';
import { AUD, CNF, CTI, EXP, IAT, ISS, NBF, SCOPE, SUB } from './labels.ts';

/** RFC 8949 section 3.4.2. */
export const TAG_EPOCH_DATE = 1;

/**
 * A `Map` of every claim by label, as it was sent, with the registered claims as properties.
 * Dates there are seconds since 1970, and may have a fraction.
 */
export interface Claims extends LabelMap {
  readonly iss: string | undefined;
  readonly sub: string | undefined;
  readonly aud: string | readonly string[] | undefined;
  readonly exp: number | undefined;
  readonly nbf: number | undefined;
  readonly iat: number | undefined;
  readonly cti: Uint8Array | undefined;
  /** `getConfirmation` reads its members. */
  readonly cnf: LabelMap | undefined;
  readonly scope: string | Uint8Array | undefined;
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

/** Whether a value is text, or an array of nothing but text. */
export function isTexts(value: unknown): value is string | readonly string[] {
  return isText(value) || (isArray(value) && value.every(isText));
}

function isScope(value: CborValue): value is string | Uint8Array {
  return isText(value) || isBytes(value);
}

/** A claim that, if present, must have a type. CBOR's `undefined` is present, and of no type. */
function typed<T extends CborValue>(
  map: LabelMap,
  label: number,
  isValid: (value: CborValue) => value is T,
): T | undefined {
  const value = map.get(label);
  if (isValid(value)) return value;
  if (!map.has(label)) return undefined;
  throw new CwtClaimError('ERR_CWT_CLAIM_INVALID', label, 'has the wrong type');
}

function date(map: LabelMap, label: number, allowTagged: boolean): number | undefined {
  let value = map.get(label);
  // Section 5: a date has no tag.
  if (allowTagged && value instanceof CborTag && value.tag === TAG_EPOCH_DATE) value = value.value;
  if (value instanceof CborFloat) value = value.value;
  // An integer has the range of a label. Any other bigint was sent as a bignum, which is tagged.
  if (typeof value === 'bigint' && isLabel(value)) value = Number(value);
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (!map.has(label)) return undefined;
  throw new CwtClaimError('ERR_CWT_CLAIM_INVALID', label, 'is no finite, untagged number');
}

/** Refuses what is no claims set (section 7.2, step 7). */
export function requireClaimsSet(value: CborValue): LabelMap {
  if (isLabelMap(value)) return value;
  throw new CoseError('ERR_CWT_MALFORMED', 'claims must be a map with integer or text labels');
}

/** Checks the types of the registered claims, and puts them on the map itself by name. */
export function nameClaims(map: LabelMap, allowTaggedDates: boolean): Claims {
  return Object.assign(map, {
    iss: typed(map, ISS, isText),
    sub: typed(map, SUB, isText),
    aud: typed(map, AUD, isTexts),
    exp: date(map, EXP, allowTaggedDates),
    nbf: date(map, NBF, allowTaggedDates),
    iat: date(map, IAT, allowTaggedDates),
    cti: typed(map, CTI, isBytes),
    cnf: typed(map, CNF, isLabelMap),
    scope: typed(map, SCOPE, isScope),
  });
}
