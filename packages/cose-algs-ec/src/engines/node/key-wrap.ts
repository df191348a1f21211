import { createCipheriv, createDecipheriv } from 'node:crypto';
import type { KeyTarget } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { concatBytes, withCipherFallback, type SyncCipher } from '@x/cose-core/toolkit';
import type { KeyWrap } from '../primitives.ts';

/** Each byte of the initial value of RFC 3394 section 2.2.3.1. */
const WRAP_IV_BYTE = 0xa6;

/** AES key wrap with one size of key: on node:crypto where that has it, and else on noble. */
export function nodeKeyWrap({ keyLength }: KeyTarget): KeyWrap {
  const bits = 8 * keyLength;
  const name = `id-aes${bits}-wrap`;
  const iv = new Uint8Array(8).fill(WRAP_IV_BYTE);
  const native: SyncCipher<[]> = {
    seal(kek, key) {
      const cipher = createCipheriv(name, kek.bytes(SYMMETRIC_K), iv);
      return concatBytes([cipher.update(key), cipher.final()]);
    },
    open(kek, wrapped) {
      const decipher = createDecipheriv(name, kek.bytes(SYMMETRIC_K), iv);
      try {
        return concatBytes([decipher.update(wrapped), decipher.final()]);
      } catch {
        return undefined;
      }
    },
  };
  return withCipherFallback<[]>(
    native,
    { name: `AES-${bits} key wrap`, keyLength, plaintextLengths: [keyLength], extra: [] },
    async () => (await import('../noble/key-wrap.ts')).nobleKeyWrap,
  );
}
