import { aeskw } from '@noble/ciphers/aes.js';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { inThisRealm } from '@x/cose-core/toolkit';
import type { KeyWrap } from '../primitives.ts';

/** AES key wrap on noble. */
export const nobleKeyWrap: KeyWrap = {
  seal: (kek, key) => aeskw(kek.bytes(SYMMETRIC_K)).encrypt(inThisRealm(key)),
  open(kek, wrapped) {
    const cipher = aeskw(kek.bytes(SYMMETRIC_K));
    try {
      return cipher.decrypt(inThisRealm(wrapped));
    } catch {
      return undefined;
    }
  },
};
