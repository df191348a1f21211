import { aeskw } from '@noble/ciphers/aes.js';
import { inThisRealm } from '@x/cose-core/toolkit';
import type { SyncCipher } from '../primitives.ts';
import { decryptOrRefuse, secretOf } from './cipher.ts';

/** AES key wrap from @noble/ciphers. */
export function nobleKeyWrap(): SyncCipher<[]> {
  return {
    seal: (key, plaintext) => aeskw(key.derive(secretOf)).encrypt(inThisRealm(plaintext)),
    // noble unwraps to a view into a larger buffer.
    open: (key, sealed) => decryptOrRefuse(aeskw(key.derive(secretOf)), sealed)?.slice(),
  };
}
