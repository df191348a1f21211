// AES-CTR, and AES-CBC with the padding of RFC 5652 section 6.3, from node:crypto.
import { createCipheriv, createDecipheriv } from 'node:crypto';
import type { CoseKey } from '@x/cose-core';
import { concatBytes, slicesOf } from '@x/cose-core/toolkit';
import type { PlainModeParameters } from '../../parameters.ts';
import { noblePlainMode } from '../noble/unauthenticated.ts';
import type { SyncCipher } from '../primitives.ts';
import { bitsOf, decryptWith, keyObjectOf } from './cipher.ts';

/** Deno has no AES-192-CBC. */
function ifKnown<Stream>(create: () => Stream): Stream | undefined {
  try {
    return create();
  } catch {
    return undefined;
  }
}

/** One of the two modes, with noble for a size of key that the runtime lacks. */
export function nodePlainMode(mode: PlainModeParameters['mode']): SyncCipher<[iv: Uint8Array]> {
  const nameFor = (key: CoseKey) => `aes-${bitsOf(key.length)}-${mode}`;
  const noble = noblePlainMode(mode);
  return {
    seal(key, plaintext, iv) {
      const cipher = ifKnown(() => createCipheriv(nameFor(key), key.derive(keyObjectOf), iv));
      if (!cipher) return noble.seal(key, plaintext, iv);
      const parts = slicesOf(plaintext).map((slice) => cipher.update(slice));
      return concatBytes([...parts, cipher.final()]);
    },
    open(key, sealed, iv) {
      const cipher = ifKnown(() => createDecipheriv(nameFor(key), key.derive(keyObjectOf), iv));
      return cipher ? decryptWith(cipher, slicesOf(sealed)) : noble.open(key, sealed, iv);
    },
  };
}
