// ChaCha20/Poly1305 from @noble/ciphers.
import { chacha20poly1305 } from '@noble/ciphers/chacha.js';
import type { CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import type { Engine } from '../../algorithms/aead.ts';

function secretOf(key: CoseKey): Uint8Array {
  return key.bytes(SYMMETRIC_K);
}

/** noble's cipher. */
export const nobleEngine: Engine = {
  encrypt: (key, nonce, plaintext, aad) =>
    chacha20poly1305(key.derive(secretOf), nonce, aad).encrypt(plaintext),
  decrypt(key, nonce, ciphertext, aad) {
    const cipher = chacha20poly1305(key.derive(secretOf), nonce, aad);
    try {
      return cipher.decrypt(ciphertext);
    } catch {
      return undefined;
    }
  },
};
