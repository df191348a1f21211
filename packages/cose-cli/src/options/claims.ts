// What `cwt issue` adds to the claims that it is given, and what it warns of.
import type { CborValue } from '@x/cbor-canonical';
import type { Label, LabelMap } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { isLabelMap } from '@x/cose-core/toolkit';
import { secondsOf } from '@x/cose-inspect';
import { CLAIM_LABELS } from '@x/cwt';
import { isMilliseconds, toSeconds } from '@x/cwt/toolkit';
import { Failure } from '../failure.ts';

/** The seconds that a flag gives, as a number or with a unit. */
export function secondsIn(flag: string, text: string): number {
  const seconds = toSeconds(/^\d+(\.\d+)?$/.test(text) ? Number(text) : text);
  if (!Number.isNaN(seconds)) return seconds;
  throw new Failure(`${flag} takes seconds, or a number with a unit: 90s, 15m, 2h or 7d`);
}

/** The seconds that `--expires-in` gives. */
export function lifetimeIn(expiresIn: string): number {
  const lifetime = Math.floor(secondsIn('--expires-in', expiresIn));
  if (lifetime >= 1 && lifetime < Math.floor(Date.now() / 1000)) return lifetime;
  throw new Failure('--expires-in takes a lifetime of a second or more, and not a date');
}

/** Adds the `exp` that `--expires-in` asks for, and an `iat` unless the claims have one. */
export function addExpiry(claims: Map<Label, CborValue>, expiresIn: string): void {
  const now = Math.floor(Date.now() / 1000);
  const lifetime = lifetimeIn(expiresIn);
  if (claims.has(iana.CLAIM_EXP)) {
    throw new Failure('the claims have an exp: take it out, or leave out --expires-in');
  }
  claims.set(iana.CLAIM_EXP, now + lifetime);
  if (!claims.has(iana.CLAIM_IAT)) claims.set(iana.CLAIM_IAT, now);
}

function hasSymmetricKey(cnf: CborValue): boolean {
  const key = isLabelMap(cnf) ? cnf.get(iana.CNF_COSE_KEY) : undefined;
  return isLabelMap(key) && key.get(iana.KEY_KTY) === iana.KTY_SYMMETRIC;
}

/** What is probably wrong with claims that can be written. */
export function claimCautions(claims: LabelMap, encrypted: boolean): string[] {
  const cautions = (['exp', 'nbf', 'iat'] as const)
    .filter((name) => isMilliseconds(secondsOf(claims.get(CLAIM_LABELS[name])) ?? 0))
    .map((name) => `${name} looks like milliseconds: as seconds it is beyond the year 33,000`);
  const status = claims.get('status');
  if (isLabelMap(status) && status.has('status_list')) {
    cautions.push(
      `"status" is a text label, which no status check reads: write "${iana.CLAIM_STATUS}"`,
    );
  }
  if (!encrypted && hasSymmetricKey(claims.get(iana.CLAIM_CNF))) {
    cautions.push(
      'cnf holds a symmetric key that anyone can read: pipe the token into "cose encrypt"',
    );
  }
  return cautions;
}
