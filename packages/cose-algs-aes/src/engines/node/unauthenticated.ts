// AES-CTR, and AES-CBC with the padding of RFC 5652 section 6.3, from node:crypto.
import { createCipheriv, createDecipheriv } from 'node:crypto';
import type { CoseKey } from '@x/cose-core';
import { concatBytes, slicesOf } from '@x/cose-core/toolkit';
import type { PlainModeParameters } from '../../parameters.ts';
import type { SyncCipher } from '../primitives.ts';
import { bitsOf, decryptWith, keyObjectOf } from './cipher.ts';

/** One of the two modes. */
export function nodePlainMode(mode: PlainModeParameters['mode']): SyncCipher<[iv: Uint8Array]> {
  const nameFor = (key: CoseKey) => `aes-${bitsOf(key.length)}-${mode}`;
  return {
    seal(key, plaintext, iv) {
      const cipher = createCipheriv(nameFor(key), key.derive(keyObjectOf), iv);
      const parts = slicesOf(plaintext).map((slice) => cipher.update(slice));
      return concatBytes([...parts, cipher.final()]);
    },
    open: (key, sealed, iv) =>
      decryptWith(createDecipheriv(nameFor(key), key.derive(keyObjectOf), iv), slicesOf(sealed)),
  };
}
