// From a caller's claims to CBOR, for the payload of a token and for the cwtClaims header.
import { CborFloat, CborSimple, CborTag, type CborValue } from '@x/cbor-canonical';
import { isBytes } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import { CLAIM_CNF, CLAIM_EXP, CLAIM_IAT, CLAIM_NBF } from '../iana/claims.ts';
import { TAG_EPOCH_DATE } from '../iana/tags.ts';
import { isMap, labelOfName, quote, toLabelMap, type Label, type LabelMap } from '../labels.ts';
import { createBudget } from '../limits.ts';
import { isPlain } from '../members.ts';
import { CLAIM_LABELS, claimKey, unquoted } from './names.ts';

/** The value of a claim. A plain object becomes a map, and a `Date` a tag 1. */
export type ClaimValue =
  | CborValue
  | Date
  | readonly ClaimValue[]
  | ReadonlyMap<CborValue, ClaimValue>
  | { readonly [label: string]: ClaimValue };

/** Claims by label, or an object with the registered ones by name. */
export type ClaimsOf<Value> =
  ReadonlyMap<Label, Value> | Readonly<Record<string, Value | undefined>>;

const NO_NAMES = {};

// Unlike instanceof, this holds for a date from another realm.
const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === '[object Date]';
const isList: (value: unknown) => value is readonly unknown[] = Array.isArray;

function isCbor(value: unknown): value is CborValue {
  return typeof value === 'object' && value !== null
    ? isBytes(value) || [CborTag, CborFloat, CborSimple].some((type) => value instanceof type)
    : typeof value !== 'function' && typeof value !== 'symbol';
}

/** The properties of a `Map` are claims too, and win over its entries. A subclass's are its own. */
function entriesOfMap(claims: ReadonlyMap<Label, unknown>): Map<Label, unknown> {
  const entries = toLabelMap(claims, NO_NAMES, 'the claims');
  if (claims.constructor.name !== 'Map') return entries;
  for (const [key, value] of Object.entries(claims)) {
    const named = labelOfName(key, CLAIM_LABELS);
    const label = typeof named === 'string' ? unquoted(named) : named;
    if (value !== undefined) entries.set(label, value);
    // An entry may hold CBOR's own `undefined`.
    else if (entries.get(label) !== undefined) entries.delete(label);
  }
  return entries;
}

/** A caller's claims by label, with their values as they were given. */
export function toClaimEntries(claims: ClaimsOf<unknown>): Map<Label, unknown> {
  if (isMap(claims)) return entriesOfMap(claims);
  const given = toLabelMap(claims, CLAIM_LABELS, 'the claims');
  const entries = new Map<Label, unknown>();
  for (const [key, value] of given) {
    const label = typeof key === 'string' ? unquoted(key) : key;
    // In `{ ...claims, size: 3 }` the caller's `size` replaces the `"size"` of the spread.
    if (label === key || !isOverridden(claims, label)) entries.set(label, value);
  }
  return entries;
}

function isOverridden(claims: object, label: Label): boolean {
  return claimKey(label) === label && Object.hasOwn(claims, label);
}

/** The value of one claim as CBOR. `invalid` makes the error for one that has no such form. */
export function toClaimValue(
  claim: Label,
  given: unknown,
  invalid: (problem: string) => CoseError,
): CborValue {
  const convert = (value: unknown, depth: number): CborValue => {
    if (isCbor(value)) return value;
    if (depth <= 0) throw invalid('is nested too deeply, or circular');
    const inner = (item: unknown): CborValue => convert(item, depth - 1);
    if (isList(value)) return Array.from(value, inner);
    if (isMap(value) || isPlain(value)) {
      const entries = isMap(value) ? value : toLabelMap(value, NO_NAMES, 'a claim');
      return new Map(Array.from(entries, ([key, item]) => [inner(key), inner(item)]));
    }
    if (isDate(value) && !Number.isNaN(value.getTime())) {
      const seconds = value.getTime() / 1000;
      return claim === CLAIM_EXP || claim === CLAIM_NBF || claim === CLAIM_IAT
        ? seconds
        : new CborTag(TAG_EPOCH_DATE, seconds);
    }
    throw invalid('holds a value that has no CBOR form');
  };
  // The claims set itself is one level.
  return convert(given, createBudget().limits.maxDepth - 1);
}

/** The value of a cwtClaims header, which is a map (RFC 9597 section 2). */
export function toHeaderClaims(claims: unknown): LabelMap {
  if (!isMap(claims) && !isPlain(claims)) {
    throw new CoseError(
      'ERR_HEADER_INVALID',
      'cwtClaims takes a Map or an object, not its encoding',
    );
  }
  const map = new Map<Label, CborValue>();
  for (const [label, given] of toClaimEntries(claims)) {
    const invalid = (problem: string): CoseError =>
      new CoseError('ERR_HEADER_INVALID', `in cwtClaims, ${quote(claimKey(label))} ${problem}`);
    const value = toClaimValue(label, given, invalid);
    if (label === CLAIM_CNF && !isMap(given) && hasTextKey(value)) {
      throw invalid('takes its members by label, not by name');
    }
    map.set(label, value);
  }
  return map;
}

function hasTextKey(value: CborValue): boolean {
  return isMap(value) && [...value.keys()].some((key) => typeof key === 'string');
}
