// What a reader demands of the claims: RFC 8392 section 3.1, which defers to RFC 7519 section 4.1.
import type { CoseError, Label, LabelMap } from '@x/cose-core';
import {
  CLAIM_AUD,
  CLAIM_EXP,
  CLAIM_IAT,
  CLAIM_ISS,
  CLAIM_NBF,
  CLAIM_SUB,
} from '@x/cose-core/iana';
import { CLAIM_LABELS, isArray } from '@x/cose-core/toolkit';
import { isTexts, registeredClaims, type ClaimName, type RegisteredClaims } from './claims.ts';
import { CwtClaimError, invalidArgument } from './errors.ts';

/** What the claims of a token must meet. */
export interface ClaimChecks {
  /** `iss` must be this, or one of these. */
  readonly issuer?: string | readonly string[] | undefined;
  /** `sub` must be this, or one of these. */
  readonly subject?: string | readonly string[] | undefined;
  /** `aud` must hold this, or one of these. */
  readonly audience?: string | readonly string[] | undefined;
  /** Accepts a token that has an `aud` although no `audience` is given. */
  readonly anyAudience?: boolean | undefined;
  /** Default: the system's clock. */
  readonly now?: Date | undefined;
  /** Seconds by which the issuer's clock may differ. Default 0. */
  readonly clockTolerance?: number | undefined;
  /** Seconds that may have passed since `iat`, which must then be present and not in the future. */
  readonly maxAge?: number | undefined;
  /** Claims that must be present: registered ones by name, any by label. */
  readonly requiredClaims?: readonly Label[] | undefined;
  /** Accepts a date under tag 1, which RFC 8392 section 5 forbids. */
  readonly allowTaggedDates?: boolean | undefined;
}

type Texts = string | readonly string[] | undefined;

function isExpectation(value: Texts): boolean {
  return value === undefined || (isTexts(value) && (!isArray(value) || value.length > 0));
}

function isDuration(value = 0): boolean {
  return Number.isFinite(value) && value >= 0;
}

function invalidOption(name: keyof ClaimChecks, expected: string): CoseError {
  return invalidArgument(`options.${name} must be ${expected}`);
}

/** Refuses options that no comparison could use: a NaN would otherwise pass every token. */
export function checkOptions(checks: ClaimChecks): void {
  const { now, requiredClaims } = checks;
  for (const name of ['issuer', 'subject', 'audience'] as const) {
    if (!isExpectation(checks[name])) throw invalidOption(name, 'text, or an array with some');
  }
  for (const name of ['clockTolerance', 'maxAge'] as const) {
    if (!isDuration(checks[name])) throw invalidOption(name, 'a number of seconds, 0 or more');
  }
  if (now !== undefined && !Number.isFinite(now?.getTime?.())) {
    throw invalidOption('now', 'a valid Date');
  }
  if (requiredClaims !== undefined && !isArray(requiredClaims)) {
    throw invalidOption('requiredClaims', 'an array of names or labels');
  }
}

function matches(expected: Texts, actual: Texts): boolean {
  if (expected === undefined) return true;
  if (typeof expected === 'object') return expected.some((each) => matches(each, actual));
  return typeof actual === 'object' ? actual.includes(expected) : actual === expected;
}

function missing(label: Label): CwtClaimError {
  return new CwtClaimError('ERR_CWT_CLAIM_MISSING', label, 'is missing');
}

/** Refuses dates by which a token has expired, is not yet valid, or is older than `maxAge`. */
export function checkTimes(
  { exp, nbf, iat }: Pick<RegisteredClaims, 'exp' | 'nbf' | 'iat'>,
  checks: ClaimChecks,
): void {
  const { clockTolerance = 0, maxAge } = checks;
  const now = (checks.now?.getTime() ?? Date.now()) / 1000;
  if (exp !== undefined && now >= exp + clockTolerance) {
    throw new CwtClaimError('ERR_CWT_EXPIRED', CLAIM_EXP, `is ${exp}: the token has expired`);
  }
  if (nbf !== undefined && now < nbf - clockTolerance) {
    throw new CwtClaimError(
      'ERR_CWT_NOT_YET_VALID',
      CLAIM_NBF,
      `is ${nbf}: the token is not yet valid`,
    );
  }
  if (maxAge === undefined) return;
  if (iat === undefined) throw missing(CLAIM_IAT);
  if (now < iat - clockTolerance) {
    throw new CwtClaimError('ERR_CWT_ISSUED_IN_FUTURE', CLAIM_IAT, `is ${iat}: in the future`);
  }
  if (now > iat + maxAge + clockTolerance) {
    throw new CwtClaimError('ERR_CWT_TOO_OLD', CLAIM_IAT, `is ${iat}: older than maxAge`);
  }
}

/** Gives the registered claims, unless they fail a check. The options have passed `checkOptions`. */
export function validateClaims(map: LabelMap, checks: ClaimChecks): RegisteredClaims {
  const claims = registeredClaims(map, checks.allowTaggedDates === true);
  const { audience, requiredClaims = [] } = checks;
  for (const required of requiredClaims) {
    const label = isClaimName(required) ? CLAIM_LABELS[required] : required;
    if (!map.has(label)) throw missing(label);
  }
  if (!matches(checks.issuer, claims.iss)) {
    throw new CwtClaimError('ERR_CWT_ISSUER', CLAIM_ISS, 'is not the expected issuer');
  }
  if (!matches(checks.subject, claims.sub)) {
    throw new CwtClaimError('ERR_CWT_SUBJECT', CLAIM_SUB, 'is not the expected subject');
  }
  if (!matches(audience, claims.aud)) {
    throw new CwtClaimError('ERR_CWT_AUDIENCE', CLAIM_AUD, 'is not the expected audience');
  }
  // RFC 7519 section 4.1.3: a reader that does not find itself in aud must refuse the token.
  if (claims.aud !== undefined && audience === undefined && checks.anyAudience !== true) {
    throw new CwtClaimError(
      'ERR_CWT_AUDIENCE_UNCHECKED',
      CLAIM_AUD,
      'is present: pass audience or anyAudience',
    );
  }
  checkTimes(claims, checks);
  return claims;
}

function isClaimName(label: Label): label is ClaimName {
  return Object.hasOwn(CLAIM_LABELS, String(label));
}
