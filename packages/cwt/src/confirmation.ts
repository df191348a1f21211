// The cnf claim: RFC 8747 section 3, and RFC 9679 section 5.6 for thumbprints.
import { CborTag, type CborValue } from '@x/cbor-canonical';
import { CoseKey, type Label, type LabelMap } from '@x/cose-core';
import {
  createBudget,
  decodeCbor,
  encodeCbor,
  isArray,
  isBytes,
  isLabelMap,
} from '@x/cose-core/toolkit';
import {
  EC_D,
  KEY_KTY,
  KTY_EC2,
  KTY_OKP,
  KTY_RSA,
  RSA_D,
  TAG_ENCRYPT,
  TAG_ENCRYPT0,
} from '@x/cose-core/iana';
import type { Claims } from './claims.ts';
import { CwtClaimError } from './errors.ts';
import { CNF } from './labels.ts';

const KEY = 1;
const ENCRYPTED_KEY = 2;
const KID = 3;
const THUMBPRINT = 5;

export const CONFIRMATION_LABELS = {
  key: KEY,
  encryptedKey: ENCRYPTED_KEY,
  kid: KID,
  thumbprint: THUMBPRINT,
};

/** The key that a token's presenter must prove to hold. */
export interface Confirmation {
  /** An encoded COSE_Key, for `decodeKey`. */
  readonly key: Uint8Array | undefined;
  /** An encoded COSE_Encrypt0 or COSE_Encrypt, whose plaintext is a COSE_Key. */
  readonly encryptedKey: Uint8Array | undefined;
  readonly kid: Uint8Array | undefined;
  /** The key's SHA-256 COSE Key Thumbprint. */
  readonly thumbprint: Uint8Array | undefined;
}

function invalid(problem: string): CwtClaimError {
  return new CwtClaimError('ERR_CWT_CLAIM_INVALID', CNF, problem);
}

const notPublic = (): CwtClaimError => invalid('takes a public key: see toPublicKey');

function isEncrypted(value: CborValue): value is CborValue {
  return value instanceof CborTag
    ? (value.tag === TAG_ENCRYPT0 || value.tag === TAG_ENCRYPT) && isArray(value.value)
    : isArray(value);
}

function member<T extends CborValue>(
  cnf: LabelMap,
  name: keyof Confirmation,
  isValid: (value: CborValue) => value is T,
): T | undefined {
  const value = cnf.get(CONFIRMATION_LABELS[name]);
  if (isValid(value)) return value;
  if (cnf.has(CONFIRMATION_LABELS[name])) throw invalid(`has a ${name} of the wrong type`);
  return undefined;
}

/**
 * The members of a token's `cnf` claim, if it has one. Checking the proof is up to the caller.
 *
 * @example
 * const encoded = getConfirmation(claims)?.key;
 * const presenterKey = encoded && decodeKey(encoded);
 */
export function getConfirmation({ cnf }: Pick<Claims, 'cnf'>): Confirmation | undefined {
  if (!cnf) return undefined;
  const key = member(cnf, 'key', isLabelMap);
  const encryptedKey = member(cnf, 'encryptedKey', isEncrypted);
  // RFC 8747 section 3.1.
  if (key && encryptedKey) throw invalid('has both a key and an encryptedKey');
  return {
    key: key && encodeCbor(key),
    encryptedKey: encryptedKey === undefined ? undefined : encodeCbor(encryptedKey),
    kid: member(cnf, 'kid', isBytes),
    thumbprint: member(cnf, 'thumbprint', isBytes),
  };
}

/** Refuses a `cnf` claim that must not be written. A JWK is no COSE_Key, and may hold a secret. */
export function checkConfirmation(claims: Pick<Claims, 'cnf'>): void {
  getConfirmation(claims);
  const key = claims.cnf?.get(KEY);
  if (!isLabelMap(key)) return;
  const kty = key.get(KEY_KTY);
  if (kty === undefined) throw invalid('takes a COSE_Key: for a JWK, see keyFromJwk');
  // RFC 8747 section 3.2: of an asymmetric key, it holds the public part.
  const isPrivate =
    kty === KTY_RSA ? key.has(RSA_D) : (kty === KTY_EC2 || kty === KTY_OKP) && key.has(EC_D);
  if (isPrivate) throw notPublic();
}

/** A member of `cnf` as it is sent: a key or an encoded structure becomes the structure itself. */
export function confirmationMember(label: Label, value: unknown): unknown {
  if (label === KEY && value instanceof CoseKey) {
    if (value.type !== 'public') throw notPublic();
    return new Map(value.labels().map((each) => [each, value.get(each)]));
  }
  return label === ENCRYPTED_KEY && isBytes(value) ? decodeCbor(value, createBudget()) : value;
}
