// The claims that a verifier gives: a plain object, from which an issuer writes the same claims again.
import { CborTag } from '@x/cbor-canonical';
import type { Label, LabelMap } from '@x/cose-core';
import { TAG_EPOCH_DATE } from '@x/cose-core/iana';
import { claimKey, isArray, isBytes, isLabel, isMap, spellsInteger } from '@x/cose-core/toolkit';
import type { Bytes, ClaimValue } from '@x/cose-core/toolkit';
import { isText, type RegisteredClaims } from './claims.ts';
import { showInJson } from './json.ts';

/**
 * Every claim of a token: the registered ones by name, with dates in seconds since 1970, and other
 * integer labels by their digits.
 */
export interface PlainClaims {
  iss?: string;
  sub?: string;
  aud?: string | string[];
  exp?: number;
  nbf?: number;
  iat?: number;
  cti?: Bytes;
  /** Its members by label. `getConfirmation` reads them. */
  cnf?: { [label: string]: ClaimValue } | Map<string | number, ClaimValue>;
  scope?: string | Uint8Array;
  [label: string]: ClaimValue;
}

/** Whether a map is written again as it was, once it has been an object. */
function fitsObject(map: ReadonlyMap<unknown, unknown>): boolean {
  for (const [key, value] of map) {
    if (value === undefined || !isLabel(key) || (isText(key) && spellsInteger(key))) return false;
  }
  return true;
}

/** An object of a map's entries. `Object.fromEntries` would cost a verifier a third of its speed. */
function toObject(map: ReadonlyMap<Label, unknown>, keyOf: (label: Label) => string) {
  let object: Record<string, unknown> = {};
  let hasBigint = false;
  for (const [label, value] of map) {
    const key = keyOf(label);
    // An assignment to this key would set the prototype.
    if (key === '__proto__') object = { ...object, [key]: undefined };
    object[key] = toPlainValue(value);
    hasBigint ||= isBigint(value);
  }
  return hasBigint ? showInJson(object) : object;
}

/** JSON throws on a big integer, which has no `toJSON` of its own, so its container needs one. */
function isBigint(value: unknown): boolean {
  return typeof value === 'bigint';
}

/** A decoded value with its maps as objects and its tag 1 as dates, wherever that loses nothing. */
export function toPlainValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  // A copy, since a clone of a view would take along all of the buffer that the token came in.
  if (isBytes(value)) return showInJson(new Uint8Array(value));
  if (isArray(value)) {
    const items = value.map(toPlainValue);
    return items.some(isBigint) ? showInJson(items) : items;
  }
  if (isMap(value)) {
    if (fitsObject(value)) return toObject(value, String);
    return showInJson(new Map(Array.from(value, ([key, item]) => [key, toPlainValue(item)])));
  }
  if (!(value instanceof CborTag)) return value;
  if (value.tag === TAG_EPOCH_DATE && typeof value.value === 'number') {
    const date = new Date(value.value * 1000);
    if (date.getTime() / 1000 === value.value) return date;
  }
  return showInJson(value);
}

/** A claims set as a plain object. */
export function toPlainClaims(map: LabelMap, registered: RegisteredClaims): PlainClaims;
export function toPlainClaims(map: LabelMap, { exp, nbf, iat, cnf }: RegisteredClaims): object {
  const claims = toObject(map, claimKey);
  // These are seconds, however they were sent.
  if (exp !== undefined) claims.exp = exp;
  if (nbf !== undefined) claims.nbf = nbf;
  if (iat !== undefined) claims.iat = iat;
  // In an object, a text label of cnf could pass for the name of one of its members.
  if (cnf && [...cnf.keys()].some(isText)) claims.cnf = showInJson(cnf);
  return claims;
}
