import { gcm } from '@noble/ciphers/aes.js';
import type { AeadInputs, SyncCipher } from '../primitives.ts';
import { decryptOrRefuse, secretOf } from './cipher.ts';

/** AES-GCM from @noble/ciphers. */
export function nobleGcm(): SyncCipher<AeadInputs> {
  return {
    seal: (key, plaintext, nonce, aad) => gcm(key.derive(secretOf), nonce, aad).encrypt(plaintext),
    open: (key, sealed, nonce, aad) =>
      decryptOrRefuse(gcm(key.derive(secretOf), nonce, aad), sealed),
  };
}
