// Reading the cnf claim: RFC 8747 section 3, and RFC 9679 section 5.6 for thumbprints.
import { CborTag, type CborValue } from '@x/cbor-canonical';
import type { Label } from '@x/cose-core';
import { CLAIM_CNF, TAG_ENCRYPT, TAG_ENCRYPT0 } from '@x/cose-core/iana';
import {
  encodeCbor,
  isArray,
  isBytes,
  isLabelMap,
  isMap,
  isPlain,
  unshared,
  type Bytes,
} from '@x/cose-core/toolkit';
import { toClaimValue, toLabelMap } from '@x/cose-core/toolkit';
import { CwtClaimError } from './errors.ts';

export const CONFIRMATION_LABELS = { key: 1, encryptedKey: 2, kid: 3, thumbprint: 5 };

/** The key that a token's presenter must prove to hold. */
export interface Confirmation {
  /** An encoded COSE_Key, for `decodeKey`. */
  readonly key: Bytes | undefined;
  /** An encoded COSE_Encrypt0 or COSE_Encrypt, whose plaintext is a COSE_Key. */
  readonly encryptedKey: Bytes | undefined;
  readonly kid: Bytes | undefined;
  /** The key's SHA-256 COSE Key Thumbprint. */
  readonly thumbprint: Bytes | undefined;
}

export function invalidCnf(problem: string): CwtClaimError {
  return new CwtClaimError('ERR_CWT_CLAIM_INVALID', CLAIM_CNF, problem);
}

/** The members of a `cnf` claim by label, from a `Map` or an object. */
export function confirmationMembers(cnf: unknown): Map<Label, unknown> {
  if (isMap(cnf) || isPlain(cnf)) return toLabelMap(cnf, CONFIRMATION_LABELS, 'cnf');
  throw invalidCnf('has the wrong type');
}

function isEncrypted(value: CborValue): value is CborValue {
  return value instanceof CborTag
    ? (value.tag === TAG_ENCRYPT0 || value.tag === TAG_ENCRYPT) && isArray(value.value)
    : isArray(value);
}

function member<T extends CborValue>(
  cnf: ReadonlyMap<Label, unknown>,
  name: keyof Confirmation,
  isValid: (value: CborValue) => value is T,
): T | undefined {
  const value = toClaimValue(CLAIM_CNF, cnf.get(CONFIRMATION_LABELS[name]), invalidCnf);
  if (isValid(value)) return value;
  if (cnf.has(CONFIRMATION_LABELS[name])) throw invalidCnf(`has a ${name} of the wrong type`);
  return undefined;
}

/**
 * The members of a token's `cnf` claim, if it has one. Checking the proof is up to the caller.
 *
 * @example
 * const encoded = getConfirmation(claims)?.key;
 * const presenterKey = encoded && decodeKey(encoded);
 */
export function getConfirmation(
  claims: { readonly cnf?: unknown } | ReadonlyMap<Label, unknown>,
): Confirmation | undefined {
  // The clone of a `Map` has its entries, and none of its properties.
  const given = 'cnf' in claims || !isMap(claims) ? claims.cnf : claims.get(CLAIM_CNF);
  if (!given) return undefined;
  const cnf = confirmationMembers(given);
  const key = member(cnf, 'key', isLabelMap);
  const encryptedKey = member(cnf, 'encryptedKey', isEncrypted);
  // RFC 8747 section 3.1.
  if (key && encryptedKey) throw invalidCnf('has both a key and an encryptedKey');
  const [kid, thumbprint] = [member(cnf, 'kid', isBytes), member(cnf, 'thumbprint', isBytes)];
  return {
    key: key && encodeCbor(key),
    encryptedKey: encryptedKey === undefined ? undefined : encodeCbor(encryptedKey),
    kid: kid && unshared(kid),
    thumbprint: thumbprint && unshared(thumbprint),
  };
}
