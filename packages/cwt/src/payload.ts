// The payload of a token's innermost message: RFC 8392 section 7.2, steps 6 and 7.
import type { HeaderBuckets, LabelMap } from '@x/cose-core';
import { HEADER_CWT_CLAIMS } from '@x/cose-core/iana';
import { decodeCbor, type Budget } from '@x/cose-core/toolkit';
import { requireClaimsSet, type RegisteredClaims } from './claims.ts';
import { mergeHeaderClaims } from './header-claims.ts';
import { validateClaims, type ClaimChecks } from './validation.ts';

/** The headers that a reader of tokens processes, which `crit` may therefore name. */
export const FORMAT_LABELS = [HEADER_CWT_CLAIMS];

/** RFC 8949 section 3.1: the top three bits of an item's first byte. */
const MAJOR_TYPE_TAG = 6;

/** Whether a payload is a further token, which begins with a tag. */
export function isNested(payload: Uint8Array): boolean {
  return (payload[0] ?? 0) >> 5 === MAJOR_TYPE_TAG;
}

/** Decodes the claims of a verified payload, and validates them with those in its headers. */
export function readClaims(
  budget: Budget,
  payload: Uint8Array,
  headers: readonly HeaderBuckets[],
  checks: ClaimChecks,
): { readonly map: LabelMap; readonly registered: RegisteredClaims } {
  const map = requireClaimsSet(decodeCbor(payload, budget));
  const merged = mergeHeaderClaims(map, headers);
  const registered = validateClaims(map, checks);
  // A claim that only a header has, such as an exp, can fail a check but never meet one.
  if (merged) validateClaims(merged, checks);
  return { map, registered };
}
