// AES-CTR, and AES-CBC with the padding of RFC 5652 section 6.3, from @noble/ciphers.
import { cbc, ctr } from '@noble/ciphers/aes.js';
import { inThisRealm } from '@x/cose-core/toolkit';
import type { PlainModeParameters } from '../../parameters.ts';
import type { SyncCipher } from '../primitives.ts';
import { decryptOrRefuse, secretOf } from './cipher.ts';

/** One of the two modes. */
export function noblePlainMode(mode: PlainModeParameters['mode']): SyncCipher<[iv: Uint8Array]> {
  const cipher = mode === 'ctr' ? ctr : cbc;
  return {
    seal: (key, plaintext, iv) =>
      cipher(key.derive(secretOf), inThisRealm(iv)).encrypt(inThisRealm(plaintext)),
    open: (key, sealed, iv) =>
      decryptOrRefuse(cipher(key.derive(secretOf), inThisRealm(iv)), sealed),
  };
}
