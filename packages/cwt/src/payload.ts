// The payload of a token's innermost message: RFC 8392 section 7.2, steps 6 and 7.
import { CoseError, type HeaderBuckets, type LabelMap } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { decodeCbor, type Budget } from '@x/cose-core/toolkit';
import { requireClaimsSet, type RegisteredClaims } from './claims.ts';
import { mergeHeaderClaims } from './header-claims.ts';
import { validateClaims, type ClaimChecks } from './validation.ts';

/** The headers that a reader of tokens processes, which `crit` may therefore name. */
export const FORMAT_LABELS = [iana.HEADER_CWT_CLAIMS];

/** RFC 8949 section 3.1: the top three bits of an item's first byte. */
const MAJOR_TYPE_TAG = 6;

/** Section 3: from this value on, the other five bits say how many bytes hold the tag's number. */
const ONE_BYTE_FOLLOWS = 24;

/** The tags that a token may begin with. */
const TOKEN_TAGS = [
  iana.TAG_SIGN1,
  iana.TAG_SIGN,
  iana.TAG_MAC0,
  iana.TAG_MAC,
  iana.TAG_ENCRYPT0,
  iana.TAG_ENCRYPT,
  iana.TAG_CWT,
  iana.TAG_SELF_DESCRIBED,
];

/** The number of the tag that bytes begin with, if it has at most two bytes (RFC 8949 section 3). */
function leadingTag([head = 0, high = 0, low = 0]: Uint8Array): number | undefined {
  const info = head & 0x1f;
  return info < ONE_BYTE_FOLLOWS ? info : [high, (high << 8) | low][info - ONE_BYTE_FOLLOWS];
}

/** Whether a payload is a further token. Refuses one under a tag that no token has. */
export function holdsToken(payload: Uint8Array): boolean {
  if ((payload[0] ?? 0) >> 5 !== MAJOR_TYPE_TAG) return false;
  const tag = leadingTag(payload);
  if (tag === undefined || TOKEN_TAGS.includes(tag)) return true;
  throw new CoseError(
    'ERR_MESSAGE_TYPE',
    `the payload is under tag ${tag}, so is neither claims nor a token: read it as a plain message`,
  );
}

/** The claims in a payload. A fault in its CBOR is named as the payload's, not the message's. */
export function decodeClaims(payload: Uint8Array, budget: Budget): LabelMap {
  try {
    return requireClaimsSet(decodeCbor(payload, budget));
  } catch (cause) {
    if (!(cause instanceof CoseError)) throw cause;
    throw new CoseError(cause.code, `in the payload: ${cause.message}`, { cause });
  }
}

/** Decodes the claims of a verified payload, and validates them with those in its headers. */
export function readClaims(
  budget: Budget,
  payload: Uint8Array,
  headers: readonly HeaderBuckets[],
  checks: ClaimChecks,
): { readonly map: LabelMap; readonly registered: RegisteredClaims } {
  const map = decodeClaims(payload, budget);
  const merged = mergeHeaderClaims(map, headers);
  const registered = validateClaims(map, checks);
  // A claim that only a header has, such as an exp, can fail a check but never meet one.
  if (merged) validateClaims(merged, checks);
  return { map, registered };
}
