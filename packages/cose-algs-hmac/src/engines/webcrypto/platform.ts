// The checks that come before a call of crypto.subtle.
import { CoseError, type CoseKey } from '@x/cose-core';
import { isCryptoKey } from '@x/cose-core/toolkit';

/** "HMAC SHA-256", or "HKDF". */
function purposeOf({ algorithm }: CryptoKey): string {
  const hash = 'hash' in algorithm && algorithm.hash;
  return hash && typeof hash === 'object' && 'name' in hash
    ? `${algorithm.name} ${String(hash.name)}`
    : algorithm.name;
}

/** A `CryptoKey` brings its own hash, which must not stand in for the one that the message names. */
export function requireHandle({ handle }: CoseKey, purpose: string, usage: KeyUsage): CryptoKey {
  if (isCryptoKey(handle) && purposeOf(handle) === purpose && handle.usages.includes(usage))
    return handle;
  throw new CoseError(
    'ERR_KEY_MISMATCH',
    `the CryptoKey must be for ${purpose}, with the usage "${usage}"`,
  );
}
