// AES key wrap from node:crypto.
import { createCipheriv, createDecipheriv } from 'node:crypto';
import { concatBytes, withCipherFallback } from '@x/cose-core/toolkit';
import { BLOCK, type AesParameters } from '../../parameters.ts';
import { withHandles } from '../handles.ts';
import type { Cipher, SyncCipher } from '../primitives.ts';
import { webKeyWrap } from '../webcrypto/key-wrap.ts';
import { bitsOf, decryptWith, keyObjectOf } from './cipher.ts';

/** Each byte of the initial value of RFC 3394 section 2.2.3.1. */
const WRAP_IV_BYTE = 0xa6;

/** AES key wrap with one size of key. */
export function nodeKeyWrap(parameters: AesParameters): Cipher<[]> {
  const { keyLength } = parameters;
  const name = `id-aes${bitsOf(keyLength)}-wrap`;
  const iv = new Uint8Array(8).fill(WRAP_IV_BYTE);
  const native: SyncCipher<[]> = {
    seal(key, plaintext) {
      const cipher = createCipheriv(name, key.derive(keyObjectOf), iv);
      return concatBytes([cipher.update(plaintext), cipher.final()]);
    },
    open: (key, sealed) =>
      decryptWith(createDecipheriv(name, key.derive(keyObjectOf), iv), [sealed]),
  };
  const load = async () => (await import('../noble/key-wrap.ts')).nobleKeyWrap();
  const cipher = withCipherFallback<[]>(
    native,
    { name: parameters.name, keyLength, plaintextLengths: [BLOCK], extra: [] },
    load,
  );
  return withHandles(cipher, webKeyWrap(parameters));
}
