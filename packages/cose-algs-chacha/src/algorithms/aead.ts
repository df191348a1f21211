// ChaCha20/Poly1305 as a COSE algorithm: RFC 9053 section 4.3.
import type { EncryptionAlgorithm } from '@x/cose-core';
import { KTY_SYMMETRIC } from '@x/cose-core/iana';

export const KEY_LENGTH = 32;
export const NONCE_LENGTH = 12;
export const TAG_LENGTH = 16;

/** What an engine supplies. `decrypt` gives `undefined` where the ciphertext is not authentic. */
export type Engine = Pick<EncryptionAlgorithm, 'encrypt' | 'decrypt'>;

/** The algorithm on one engine. */
export function chachaAlgorithm(engine: Engine): EncryptionAlgorithm {
  return {
    kind: 'encryption',
    id: 24,
    name: 'ChaCha20/Poly1305',
    keys: [{ kty: KTY_SYMMETRIC }],
    keyLength: KEY_LENGTH,
    nonceLength: NONCE_LENGTH,
    tagLength: TAG_LENGTH,
    encrypt: (key, nonce, plaintext, aad) => engine.encrypt(key, nonce, plaintext, aad),
    decrypt: (key, nonce, ciphertext, aad) =>
      ciphertext.length < TAG_LENGTH ? undefined : engine.decrypt(key, nonce, ciphertext, aad),
  };
}
