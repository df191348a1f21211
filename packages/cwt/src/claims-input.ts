// From a caller's claims to a claims set: RFC 8392 section 7.1, steps 1 and 2.
import { CborFloat, CborSimple, CborTag, type CborValue } from '@x/cbor-canonical';
import type { CoseKey, Label } from '@x/cose-core';
import { createBudget, encodeCbor, isBytes, toLabelMap } from '@x/cose-core/toolkit';
import { nameClaims, TAG_EPOCH_DATE, type Claims } from './claims.ts';
import { checkConfirmation, CONFIRMATION_LABELS, confirmationMember } from './confirmation.ts';
import { CwtClaimError } from './errors.ts';
import { CLAIM_LABELS, CNF, EXP, IAT, NBF } from './labels.ts';

/** The value of a claim. A plain object becomes a map, and a `Date` a tag 1. */
export type ClaimValue =
  | CborValue
  | Date
  | readonly ClaimValue[]
  | ReadonlyMap<CborValue, ClaimValue>
  | { readonly [label: string]: ClaimValue };

/** The `cnf` claim as an object. */
export type ConfirmationInput = {
  /** A public key. */
  readonly key?: CoseKey | undefined;
  /** A COSE_Encrypt0 or COSE_Encrypt, whose plaintext is a COSE_Key. */
  readonly encryptedKey?: Uint8Array | undefined;
  readonly kid?: Uint8Array | undefined;
  /** The key's SHA-256 COSE Key Thumbprint. */
  readonly thumbprint?: Uint8Array | undefined;
};

/** Claims as an object: these by name, integer labels as `{ [-70000]: … }`, others as text. */
export interface NamedClaims {
  readonly iss?: string | undefined;
  readonly sub?: string | undefined;
  readonly aud?: string | readonly string[] | undefined;
  /** A number is seconds since 1970. A `Date` keeps its milliseconds, as a fraction. */
  readonly exp?: Date | number | undefined;
  readonly nbf?: Date | number | undefined;
  readonly iat?: Date | number | undefined;
  readonly cti?: Uint8Array | undefined;
  readonly cnf?: ConfirmationInput | ReadonlyMap<Label, ClaimValue> | undefined;
  readonly scope?: string | Uint8Array | undefined;
  readonly [label: string]: ClaimValue | ConfirmationInput;
}

/** Claims to write: an object, or a `Map` by label. */
export type ClaimsInput = NamedClaims | ReadonlyMap<Label, ClaimValue>;

const NO_NAMES = {};

// Unlike instanceof, these hold for values from another realm.
const kindOf = (value: unknown): string => Object.prototype.toString.call(value);
const isDate = (value: unknown): value is Date => kindOf(value) === '[object Date]';
const isList: (value: unknown) => value is readonly unknown[] = Array.isArray;
const isMap = (value: unknown): value is ReadonlyMap<Label, unknown> =>
  kindOf(value) === '[object Map]';

function isPlain(value: unknown): value is Readonly<Record<string, unknown>> {
  if (kindOf(value) !== '[object Object]') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function isCbor(value: unknown): value is CborValue {
  return typeof value === 'object' && value !== null
    ? isBytes(value) || [CborTag, CborFloat, CborSimple].some((type) => value instanceof type)
    : typeof value !== 'function' && typeof value !== 'symbol';
}

function toCbor(claim: Label, value: unknown, depth: number): CborValue {
  if (isCbor(value)) return value;
  if (depth <= 0) {
    throw new CwtClaimError('ERR_CWT_CLAIM_INVALID', claim, 'is nested too deeply, or circular');
  }
  const inner = (item: unknown): CborValue => toCbor(claim, item, depth - 1);
  if (isList(value)) return Array.from(value, inner);
  if (isMap(value) || isPlain(value)) {
    const entries = isMap(value) ? value : toLabelMap(value, NO_NAMES, 'a claim');
    return new Map(Array.from(entries, ([key, item]) => [inner(key), inner(item)]));
  }
  if (isDate(value) && !Number.isNaN(value.getTime())) {
    const seconds = value.getTime() / 1000;
    return claim === EXP || claim === NBF || claim === IAT
      ? seconds
      : new CborTag(TAG_EPOCH_DATE, seconds);
  }
  throw new CwtClaimError('ERR_CWT_CLAIM_INVALID', claim, 'holds a value that has no CBOR form');
}

function confirmationMap(cnf: unknown): unknown {
  if (!isMap(cnf) && !isPlain(cnf)) return cnf;
  const members = toLabelMap(cnf, CONFIRMATION_LABELS, 'cnf');
  return new Map(
    Array.from(members, ([label, value]) => [label, confirmationMember(label, value)]),
  );
}

/** A caller's claims by label, held to the types that a reader demands. */
export function toClaims(input: ClaimsInput): Claims {
  // The claims set itself is one level.
  const depth = createBudget().limits.maxDepth - 1;
  const map = new Map<Label, CborValue>();
  for (const [label, value] of toLabelMap<unknown>(input, CLAIM_LABELS, 'the claims')) {
    map.set(label, toCbor(label, label === CNF ? confirmationMap(value) : value, depth));
  }
  const claims = nameClaims(map, false);
  checkConfirmation(claims);
  return claims;
}

/**
 * Encodes claims as the payload of a token, for one whose payload is detached.
 *
 * @example
 * const payload = encodeClaims({ iss: 'coap://as.example.com' });
 * const token = await createSign1(payload, key, { registry, detached: true });
 */
export function encodeClaims(claims: ClaimsInput): Uint8Array {
  return encodeCbor(toClaims(claims));
}
