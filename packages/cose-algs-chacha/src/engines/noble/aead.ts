// ChaCha20/Poly1305 from @noble/ciphers.
import { chacha20poly1305 } from '@noble/ciphers/chacha.js';
import type { CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import type { AeadInputs, SyncCipher } from '../primitives.ts';

function secretOf(key: CoseKey): Uint8Array {
  return key.bytes(SYMMETRIC_K);
}

/** noble's cipher. */
export function nobleChaCha(): SyncCipher<AeadInputs> {
  return {
    seal: (key, plaintext, nonce, aad) =>
      chacha20poly1305(key.derive(secretOf), nonce, aad).encrypt(plaintext),
    open(key, sealed, nonce, aad) {
      const cipher = chacha20poly1305(key.derive(secretOf), nonce, aad);
      try {
        return cipher.decrypt(sealed);
      } catch {
        return undefined;
      }
    },
  };
}
