// ChaCha20/Poly1305 from @noble/ciphers.
import { chacha20poly1305 } from '@noble/ciphers/chacha.js';
import type { CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { inThisRealm } from '@x/cose-core/toolkit';
import type { AeadInputs, SyncCipher } from '../primitives.ts';

function secretOf(key: CoseKey): Uint8Array {
  return key.bytes(SYMMETRIC_K);
}

/** noble's cipher. */
export function nobleChaCha(): SyncCipher<AeadInputs> {
  const keyed = (key: CoseKey, nonce: Uint8Array, aad: Uint8Array) =>
    chacha20poly1305(key.derive(secretOf), inThisRealm(nonce), inThisRealm(aad));
  return {
    seal: (key, plaintext, nonce, aad) => keyed(key, nonce, aad).encrypt(inThisRealm(plaintext)),
    open(key, sealed, nonce, aad) {
      const cipher = keyed(key, nonce, aad);
      try {
        return cipher.decrypt(inThisRealm(sealed));
      } catch {
        return undefined;
      }
    },
  };
}
