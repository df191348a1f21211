// Looking into a token without a key.
import { decodeUnverified, type Limits, type MessageHeaders } from '@x/cose-core';
import { createBudget, resolveContent } from '@x/cose-core/toolkit';
import { registeredClaims } from './claims.ts';
import { decodeClaims, holdsToken } from './payload.ts';
import { toPlainClaims, type PlainClaims } from './plain-claims.ts';
import { checkSettings, LIMITS } from './settings.ts';
import { notSimple, tokenBytes, type TokenInput } from './token-input.ts';

/** A token as it was sent. It has no `claims` and no `key`, so it cannot pass for a valid one. */
export interface UnverifiedCwt extends MessageHeaders {
  /** Anyone can have written these. */
  readonly unverifiedClaims: PlainClaims;
}

/**
 * Shows the claims and headers of a token that is signed or MACed with one key. It verifies nothing:
 * use it to choose a verifier, and for nothing else.
 *
 * @example
 * const verify = verifiers.get(decodeUnverifiedCwt(token).unverifiedClaims.iss);
 */
export function decodeUnverifiedCwt(
  token: TokenInput,
  options: { readonly limits?: Partial<Limits> } = {},
): UnverifiedCwt {
  const { limits } = checkSettings(options, { limits: LIMITS });
  const message = decodeUnverified(tokenBytes(token), { limits });
  const { possibleTypes, protectedHeaders, unprotectedHeaders, alg, kid } = message;
  if (!possibleTypes.some((type) => type === 'sign1' || type === 'mac0')) throw notSimple();
  const payload = resolveContent(message.unverifiedContent, {});
  if (holdsToken(payload)) throw notSimple();
  const map = decodeClaims(payload, createBudget(limits));
  const unverifiedClaims = toPlainClaims(map, registeredClaims(map, true));
  return { unverifiedClaims, protectedHeaders, unprotectedHeaders, alg, kid };
}
