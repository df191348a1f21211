// What the modes on @noble/ciphers share. Each has its own module, since a bundler keeps the whole
// of a module that is loaded on demand.
import type { CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { inThisRealm } from '@x/cose-core/toolkit';

/** A key's bytes, for `key.derive`. */
export function secretOf(key: CoseKey): Uint8Array {
  return key.bytes(SYMMETRIC_K);
}

/** The plaintext, or `undefined` where noble throws because the data is not authentic. */
export function decryptOrRefuse(
  cipher: { decrypt(sealed: Uint8Array): Uint8Array },
  sealed: Uint8Array,
): Uint8Array | undefined {
  try {
    return cipher.decrypt(inThisRealm(sealed));
  } catch {
    return undefined;
  }
}
