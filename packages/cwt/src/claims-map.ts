// The claims that `verifyCwt` gives: a `Map`, whose properties say the same as its entries.
import type { CborValue } from '@x/cbor-canonical';
import type { Label, LabelMap } from '@x/cose-core';
import { CLAIM_LABELS, claimKey, isBytes, isMapMember, toClaimEntries } from '@x/cose-core/toolkit';
import { isRegistered, type RegisteredClaims } from './claims.ts';
import { toJson } from './json.ts';
import { toPlainValue } from './plain-claims.ts';

/**
 * A `Map` of every claim by label, as it was sent, with the registered claims as properties. The
 * other claims are properties too, so that a spread keeps them.
 */
export interface Claims extends LabelMap, RegisteredClaims {}

/** A claim named `get` or `size` is in quotes, or it would hide that member of the `Map`. */
function propertyOf(label: Label): string {
  return typeof label === 'string' && isMapMember(label) ? `"${label}"` : claimKey(label);
}

/** A `Map` whose methods keep its properties in step with its entries. */
class ClaimsMap extends Map<Label, CborValue> {
  [property: string]: unknown;

  constructor(claims: LabelMap, registered: RegisteredClaims) {
    super();
    Object.assign(this, registered);
    for (const [label, value] of claims) {
      if (isRegistered(label)) super.set(label, value);
      else this.set(label, value);
    }
  }

  /** Encoders and test runners tell a `Map` by this. */
  override get ['constructor'](): MapConstructor {
    return Map;
  }

  override set(label: Label, value: CborValue): this {
    this[propertyOf(label)] = value;
    return super.set(label, value);
  }

  override delete(label: Label): boolean {
    Reflect.deleteProperty(this, propertyOf(label));
    return super.delete(label);
  }

  override clear(): void {
    for (const property of Object.keys(this)) Reflect.deleteProperty(this, property);
    super.clear();
  }

  toJSON(): unknown {
    const members = Object.entries(this).map(([property, value]: [string, unknown]) => {
      const inQuotes = property.slice(1, -1);
      const key = isMapMember(inQuotes) && property === propertyOf(inQuotes) ? inQuotes : property;
      // Programs rely on the form that JSON itself gives to the bytes of cti and scope.
      const asIs = isBytes(value) && Object.hasOwn(CLAIM_LABELS, key);
      return [key, asIs ? value : toJson(toPlainValue(value))];
    });
    return Object.fromEntries(members);
  }
}

/** A claims set as `Claims`. */
export function toClaimsMap(claims: LabelMap, registered: RegisteredClaims): Claims;
export function toClaimsMap(claims: LabelMap, registered: RegisteredClaims): LabelMap {
  return new ClaimsMap(claims, registered);
}

/** A caller's claims by label. Of `Claims`, one whose property has been deleted is left out. */
export function currentEntries(claims: Parameters<typeof toClaimEntries>[0]): Map<Label, unknown> {
  const entries = toClaimEntries(claims);
  if (!(claims instanceof ClaimsMap)) return entries;
  for (const label of entries.keys()) {
    if (!Object.hasOwn(claims, propertyOf(label)) && !Object.hasOwn(claims, claimKey(label))) {
      entries.delete(label);
    }
  }
  return entries;
}
