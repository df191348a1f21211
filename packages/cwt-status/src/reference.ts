// Where a token's status is kept: section 6.3.
import { CoseError } from '@x/cose-core';
import { CLAIM_STATUS } from '@x/cose-core/iana';
import type { ClaimValue } from '@x/cwt';
import { checkSettings, type Rules } from '@x/cwt/toolkit';
import { memberOf } from './members.ts';
import { isUnsigned, isUri, URI } from './settings.ts';

/** An entry of a list. */
export interface StatusReference {
  readonly idx: number;
  readonly uri: string;
}

const RULES: Rules<StatusReference> = { idx: ['a whole number, 0 or more', isUnsigned], uri: URI };

/**
 * The `status` claim that points to an entry, to be spread into a token's claims.
 *
 * @example
 * const token = await issue({ sub: 'alice', ...statusClaim({ idx: 7, uri }) });
 */
export function statusClaim(reference: StatusReference): Record<number, ClaimValue> {
  const { idx, uri } = checkSettings(reference, RULES, ['idx', 'uri']);
  return { [CLAIM_STATUS]: { status_list: { idx, uri } } };
}

function missing(problem: string): CoseError {
  return new CoseError('ERR_STATUS_MISSING', `the status cannot be checked: ${problem}`);
}

function referenceInClaims(claims: unknown): unknown {
  const status = memberOf(claims, CLAIM_STATUS);
  if (status === undefined) {
    throw missing(`the token's payload has no status claim, whose label is ${CLAIM_STATUS}`);
  }
  const reference = memberOf(status, 'status_list');
  if (reference === undefined) throw missing('the status claim has no status_list');
  return reference;
}

/** The entry that a verified token points to, or a bare reference. Section 8.3, step 1. */
export function referenceOf(subject: unknown): StatusReference {
  const claims = memberOf(subject, 'claims');
  const isBare = memberOf(subject, 'uri') !== undefined || memberOf(subject, 'idx') !== undefined;
  if (claims === undefined && !isBare) {
    throw missing("pass a verifier's whole result, or { idx, uri }");
  }
  const reference = isBare ? subject : referenceInClaims(claims);
  const idx = memberOf(reference, 'idx');
  const uri = memberOf(reference, 'uri');
  if (!isUnsigned(idx)) throw missing('idx is not a whole number from 0 to 2^53 - 1');
  if (!isUri(uri)) throw missing('uri is not a URI');
  return { idx, uri };
}
