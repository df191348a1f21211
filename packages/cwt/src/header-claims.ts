// CWT claims in a header: RFC 9597.
import type { CborValue } from '@x/cbor-canonical';
import { getHeader, type HeaderBuckets, type Label, type LabelMap } from '@x/cose-core';
import { HEADER_CWT_CLAIMS } from '@x/cose-core/iana';
import { equalBytes, isArray, isBytes } from '@x/cose-core/toolkit';
import { nameClaims, requireClaimsSet, type Claims } from './claims.ts';
import { CwtClaimError } from './errors.ts';

/** Options of `getHeaderClaims`. */
export interface HeaderClaimsOptions {
  /** Also reads the unprotected bucket, which anyone can change. */
  readonly allowUnprotected?: boolean | undefined;
  /** Accepts a date under tag 1. */
  readonly allowTaggedDates?: boolean | undefined;
}

/**
 * The claims in the protected headers of any COSE message, if it has some. Their types are checked,
 * their values are not. In a key resolver they are still unverified.
 *
 * @example
 * const resolver = (headers) => keysByIssuer.get(getHeaderClaims(headers)?.iss);
 */
export function getHeaderClaims(
  headers: HeaderBuckets,
  { allowUnprotected, allowTaggedDates }: HeaderClaimsOptions = {},
): Claims | undefined {
  const found = allowUnprotected === true || headers.protectedHeaders.has(HEADER_CWT_CLAIMS);
  const claims = found ? claimsIn(headers) : undefined;
  return claims && nameClaims(new Map(claims), allowTaggedDates === true);
}

function claimsIn(headers: HeaderBuckets): LabelMap | undefined {
  return headers.protectedHeaders.has(HEADER_CWT_CLAIMS) ||
    headers.unprotectedHeaders.has(HEADER_CWT_CLAIMS)
    ? requireClaimsSet(getHeader(headers, HEADER_CWT_CLAIMS))
    : undefined;
}

const isMap = (value: unknown): value is ReadonlyMap<CborValue, CborValue> => value instanceof Map;

/** Whether two decoded values are the same, however each was spelt. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  if (isBytes(a) && isBytes(b)) return equalBytes(a, b);
  if (isArray(a) && isArray(b)) {
    return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  }
  if (isMap(a) && isMap(b)) {
    // A key that is an object must stand at the same place in both: a search would be quadratic.
    const others = [...b];
    return (
      a.size === b.size &&
      [...a].every((entry, i) =>
        b.has(entry[0]) ? isSame(entry[1], b.get(entry[0])) : isSame(entry, others[i]),
      )
    );
  }
  // A tag, a simple value or a whole float.
  return a.constructor === b.constructor && isSame(Object.values(a), Object.values(b));
}

/**
 * Adds the claims in a layer's headers to `merged`, which starts as a copy of `claims` once a header
 * has any. A claim that is given twice must have one value (section 2).
 */
export function mergeHeaderClaims(
  claims: LabelMap,
  merged: Map<Label, CborValue> | undefined,
  headers: HeaderBuckets,
): Map<Label, CborValue> | undefined {
  const added = claimsIn(headers);
  if (!added) return merged;
  const all = merged ?? new Map(claims);
  for (const [label, value] of added) {
    if (all.has(label) && !isSame(all.get(label), value)) {
      throw new CwtClaimError('ERR_CWT_CLAIM_CONFLICT', label, 'has another value in a header');
    }
    all.set(label, value);
  }
  return all;
}
