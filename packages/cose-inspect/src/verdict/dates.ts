// Dates that no check has looked at, but that a reader must not miss.
import type { CoseKey } from '@x/cose-core';
import { CLAIM_LABELS as CLAIMS } from '@x/cwt';
import { certificateOf } from '../input/key-certificates.ts';
import { formatDate } from '../json/dates.ts';
import { claimsIn, claimsOf, isTaggedMessage, secondsOf } from '../tokens.ts';
import type { JudgeOptions } from './options.ts';

const secondsAt = (date = new Date()): number => date.getTime() / 1000;

const dated = (seconds: number): string => formatDate(seconds) ?? String(seconds);

/** The caution for a payload that is an expired or early token, where it was not judged as one. */
export function tokenDateCautions(payload: Uint8Array, options: JudgeOptions): string[] {
  const { limits } = options;
  const claims = isTaggedMessage(payload, options)
    ? claimsIn(payload, { limits })
    : claimsOf(payload, options);
  const [exp, nbf] = [CLAIMS.exp, CLAIMS.nbf].map((label) => secondsOf(claims?.get(label)));
  const now = secondsAt(options.now);
  const unchecked = 'the payload looks like a token, whose claims were not checked';
  if (exp !== undefined && now >= exp) return [`${unchecked}: it expired at ${dated(exp)}`];
  if (nbf !== undefined && now < nbf) return [`${unchecked}: it is not valid until ${dated(nbf)}`];
  return [];
}

/** The caution for a key that was read out of a certificate, which nothing has validated. */
export function certificateCautions(key: CoseKey, options: JudgeOptions): string[] {
  const certificate = certificateOf(key);
  if (!certificate) return [];
  const unchecked = 'the certificate served only as a key, and was not checked';
  const [from, until] = [secondsAt(certificate.notBefore), secondsAt(certificate.notAfter)];
  const now = secondsAt(options.now);
  if (now > until) return [`${unchecked}: it expired at ${dated(until)}`];
  return [now < from ? `${unchecked}: it is not valid until ${dated(from)}` : unchecked];
}
