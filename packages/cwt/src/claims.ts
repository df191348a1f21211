// The types of the registered claims: RFC 8392 sections 3 to 5.
import { CborFloat, CborTag, type CborValue } from '@x/cbor-canonical';
import { CoseError, type Label, type LabelMap } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import {
  isArray,
  isBytes,
  isLabel,
  isLabelMap,
  unshared,
  type Bytes,
  type CLAIM_LABELS,
} from '@x/cose-core/toolkit';
import { CwtClaimError } from './errors.ts';

/** The name of a registered claim. */
export type ClaimName = keyof typeof CLAIM_LABELS;

/** The registered claims by name. Dates are seconds since 1970, and may have a fraction. */
export interface RegisteredClaims {
  readonly iss: string | undefined;
  readonly sub: string | undefined;
  readonly aud: string | readonly string[] | undefined;
  readonly exp: number | undefined;
  readonly nbf: number | undefined;
  readonly iat: number | undefined;
  readonly cti: Bytes | undefined;
  /** `getConfirmation` reads its members. */
  readonly cnf: LabelMap | undefined;
  readonly scope: string | Uint8Array | undefined;
}

/** Whether a label is that of one of the `RegisteredClaims`. */
export function isRegistered(label: Label): boolean {
  return typeof label === 'number' && label >= iana.CLAIM_ISS && label <= iana.CLAIM_SCOPE;
}

export function isText(value: unknown): value is string {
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

function bytes(map: LabelMap, label: number): Bytes | undefined {
  const value = typed(map, label, isBytes);
  return value && unshared(value);
}

function date(map: LabelMap, label: number, allowTagged: boolean): number | undefined {
  let value = map.get(label);
  // Section 5: a date has no tag.
  if (allowTagged && value instanceof CborTag && value.tag === iana.TAG_EPOCH_DATE) {
    value = value.value;
  }
  if (value instanceof CborFloat) value = value.value;
  // An integer has the range of a label. Any other bigint was sent as a bignum, which is tagged.
  if (typeof value === 'bigint' && isLabel(value)) value = Number(value);
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (!map.has(label)) return undefined;
  throw new CwtClaimError('ERR_CWT_CLAIM_INVALID', label, 'must be a finite number without a tag');
}

/** Refuses what is no claims set (section 7.2, step 7). */
export function requireClaimsSet(value: CborValue): LabelMap {
  if (isLabelMap(value)) return value;
  throw new CoseError('ERR_CWT_MALFORMED', 'claims must be a map with integer or text labels');
}

/** The registered claims of a claims set. Refuses one of the wrong type. */
export function registeredClaims(map: LabelMap, allowTaggedDates = false): RegisteredClaims {
  return {
    iss: typed(map, iana.CLAIM_ISS, isText),
    sub: typed(map, iana.CLAIM_SUB, isText),
    aud: typed(map, iana.CLAIM_AUD, isTexts),
    exp: date(map, iana.CLAIM_EXP, allowTaggedDates),
    nbf: date(map, iana.CLAIM_NBF, allowTaggedDates),
    iat: date(map, iana.CLAIM_IAT, allowTaggedDates),
    cti: bytes(map, iana.CLAIM_CTI),
    cnf: typed(map, iana.CLAIM_CNF, isLabelMap),
    scope: typed(map, iana.CLAIM_SCOPE, isScope),
  };
}
