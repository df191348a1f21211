// CWT claims in a header: RFC 9597.
import type { CborValue } from '@x/cbor-canonical';
import { getHeader, type HeaderBuckets, type Label, type LabelMap } from '@x/cose-core';
import { HEADER_CWT_CLAIMS } from '@x/cose-core/iana';
import { equalBytes, isArray, isBytes, isMap } from '@x/cose-core/toolkit';
import { toClaimsMap, type Claims } from './claims-map.ts';
import { registeredClaims, requireClaimsSet } from './claims.ts';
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
  return claims && toClaimsMap(claims, registeredClaims(claims, allowTaggedDates === true));
}

function claimsIn(headers: HeaderBuckets): LabelMap | undefined {
  return headers.protectedHeaders.has(HEADER_CWT_CLAIMS) ||
    headers.unprotectedHeaders.has(HEADER_CWT_CLAIMS)
    ? requireClaimsSet(getHeader(headers, HEADER_CWT_CLAIMS))
    : undefined;
}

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
 * The claims of a payload together with those in these headers, if they have any. A claim that is
 * given twice must have one value (section 2).
 */
export function mergeHeaderClaims(
  claims: LabelMap,
  layers: readonly HeaderBuckets[],
): LabelMap | undefined {
  let merged: Map<Label, CborValue> | undefined;
  for (const layer of layers) {
    for (const [label, value] of claimsIn(layer) ?? []) {
      merged ??= new Map(claims);
      if (merged.has(label) && !isSame(merged.get(label), value)) {
        throw new CwtClaimError('ERR_CWT_CLAIM_CONFLICT', label, 'has another value in a header');
      }
      merged.set(label, value);
    }
  }
  return merged;
}
