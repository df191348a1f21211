// ChaCha20/Poly1305 as a COSE algorithm: RFC 9053 section 4.3.
import type { EncryptionAlgorithm } from '@x/cose-core';
import { KTY_SYMMETRIC } from '@x/cose-core/iana';
import type { AeadInputs, Cipher } from '../engines/primitives.ts';
import type { AeadParameters } from '../parameters.ts';

/** The algorithm on one engine. */
export function aeadAlgorithm(
  parameters: AeadParameters,
  engine: (parameters: AeadParameters) => Cipher<AeadInputs>,
): EncryptionAlgorithm {
  const cipher = engine(parameters);
  return {
    kind: 'encryption',
    ...parameters,
    keys: [{ kty: KTY_SYMMETRIC }],
    encrypt: (key, nonce, plaintext, aad) => cipher.seal(key, plaintext, nonce, aad),
    decrypt: (key, nonce, ciphertext, aad) =>
      ciphertext.length < parameters.tagLength
        ? undefined
        : cipher.open(key, ciphertext, nonce, aad),
  };
}
