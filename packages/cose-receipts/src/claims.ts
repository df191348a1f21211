// The claims in the protected header of a receipt or a statement: RFC 9597, RFC 9943 section 6.
import { CborFloat, CborTag } from '@x/cbor-canonical';
import { CoseError, type CborValue, type HeaderBuckets } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { isLabelMap } from '@x/cose-core/toolkit';
import { CwtClaimError } from '@x/cwt';
import { checkTimes } from '@x/cwt/toolkit';
import { invalidArgument } from './errors.ts';

/** Checks on the claims in a protected header. An `exp` or `nbf` there is always checked. */
export interface HeaderClaimChecks {
  /** The value that `iss` must have, or those of which it must have one. */
  readonly issuer?: string | readonly string[] | undefined;
  /** The same for `sub`. */
  readonly subject?: string | readonly string[] | undefined;
  /** The time for `exp` and `nbf`. Default: the clock. */
  readonly now?: Date | undefined;
}

/** What other libraries call these checks, and checks of tokens that are not made here. */
export const CLAIM_OPTIONS = {
  issuer: ['iss', 'allowedIss'],
  subject: ['sub', 'allowedSub'],
  now: ['currentDate', 'clockTimestamp'],
  'your own check of protectedHeaders': [
    'audience',
    'aud',
    'maxAge',
    'maxTokenAge',
    'requiredClaims',
  ],
};

function secondsIn(claim: CborValue, label: number): number | undefined {
  // Azure's service writes its dates under tag 1.
  const plain = claim instanceof CborTag && claim.tag === iana.TAG_EPOCH_DATE ? claim.value : claim;
  const seconds = plain instanceof CborFloat ? plain.value : plain;
  if (seconds === undefined || (typeof seconds === 'number' && Number.isFinite(seconds)))
    return seconds;
  throw new CwtClaimError('ERR_CWT_CLAIM_INVALID', label, 'must be a number');
}

function matches(expected: HeaderClaimChecks['issuer'], claim: CborValue): boolean {
  return expected === undefined || (typeof claim === 'string' && [expected].flat().includes(claim));
}

/** Refuses a verified message whose claims fail the checks. */
export function checkClaims({ protectedHeaders }: HeaderBuckets, checks: HeaderClaimChecks): void {
  const { issuer, subject, now } = checks;
  if (now !== undefined && !Number.isFinite(now?.getTime?.())) {
    throw invalidArgument('now must be a valid Date');
  }
  const claims = protectedHeaders.get(iana.HEADER_CWT_CLAIMS) ?? new Map<number, CborValue>();
  if (!isLabelMap(claims))
    throw new CoseError('ERR_HEADER_INVALID', 'header 15 must be a map of claims');
  if (!matches(issuer, claims.get(iana.CLAIM_ISS))) {
    throw new CwtClaimError('ERR_CWT_ISSUER', iana.CLAIM_ISS, 'is not the expected issuer');
  }
  if (!matches(subject, claims.get(iana.CLAIM_SUB))) {
    throw new CwtClaimError('ERR_CWT_SUBJECT', iana.CLAIM_SUB, 'is not the expected subject');
  }
  const [exp, nbf] = [iana.CLAIM_EXP, iana.CLAIM_NBF].map((at) => secondsIn(claims.get(at), at));
  checkTimes({ exp, nbf, iat: undefined }, { now });
}
