import { gcm } from '@noble/ciphers/aes.js';
import type { CoseKey } from '@x/cose-core';
import { inThisRealm } from '@x/cose-core/toolkit';
import type { AeadInputs, SyncCipher } from '../primitives.ts';
import { decryptOrRefuse, secretOf } from './cipher.ts';

/** AES-GCM from @noble/ciphers. */
export function nobleGcm(): SyncCipher<AeadInputs> {
  const keyed = (key: CoseKey, nonce: Uint8Array, aad: Uint8Array) =>
    gcm(key.derive(secretOf), inThisRealm(nonce), inThisRealm(aad));
  return {
    seal: (key, plaintext, nonce, aad) => keyed(key, nonce, aad).encrypt(inThisRealm(plaintext)),
    open: (key, sealed, nonce, aad) => decryptOrRefuse(keyed(key, nonce, aad), sealed),
  };
}
