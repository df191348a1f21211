import { CoseError } from '@x/cose-core';

/** The input claims to be a key of a known kind, and is not. */
export function invalidKey(reason: string): CoseError {
  return new CoseError('ERR_KEY_INVALID', reason);
}

/** The input may well be a key, but of a kind that this package does not handle. */
export function unsupportedKey(reason: string): CoseError {
  return new CoseError('ERR_KEY_UNSUPPORTED', reason);
}

/** The caller's mistake. */
export function invalidArgument(reason: string): CoseError {
  return new CoseError('ERR_INVALID_ARGUMENT', reason);
}

/** Shared by every format that can hold such a key. */
export function multiPrimeKey(): CoseError {
  return unsupportedKey('RSA keys with more than two primes are not supported: make a new key');
}

/** Shared by PEM and DER. */
export function encryptedKey(): CoseError {
  return new CoseError(
    'ERR_KEY_ENCRYPTED',
    'the key is encrypted: decrypt it first, with `openssl pkey -in FILE` or createPrivateKey of node:crypto',
  );
}
