// AES-GCM and AES-CCM as COSE algorithms: RFC 9053 sections 4.1 and 4.2.
import { CoseError, type EncryptionAlgorithm } from '@x/cose-core';
import { KTY_SYMMETRIC } from '@x/cose-core/iana';
import type { AeadInputs, Cipher } from '../engines/primitives.ts';
import type { AeadParameters } from '../parameters.ts';

/** A content encryption algorithm on one engine. */
export function aeadAlgorithm(
  parameters: AeadParameters,
  engine: (parameters: AeadParameters) => Cipher<AeadInputs>,
): EncryptionAlgorithm {
  const { maxLength, ...declared } = parameters;
  const { name, tagLength } = declared;
  const cipher = engine(parameters);
  return {
    kind: 'encryption',
    ...declared,
    keys: [{ kty: KTY_SYMMETRIC }],
    encrypt(key, nonce, plaintext, aad) {
      if (plaintext.length <= maxLength) return cipher.seal(key, plaintext, nonce, aad);
      throw new CoseError(
        'ERR_PAYLOAD_TOO_LARGE',
        `${name} takes at most ${maxLength} bytes, not ${plaintext.length}: use another algorithm`,
      );
    },
    decrypt(key, nonce, ciphertext, aad) {
      const length = ciphertext.length - tagLength;
      return length < 0 || length > maxLength
        ? undefined
        : cipher.open(key, ciphertext, nonce, aad);
    },
  };
}
