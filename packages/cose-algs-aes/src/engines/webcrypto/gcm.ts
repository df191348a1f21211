// AES-GCM from crypto.subtle. Inputs are copied, as it takes no shared memory.
import { CoseError } from '@x/cose-core';
import { subtle } from '@x/cose-core/toolkit';
import type { AesParameters } from '../../parameters.ts';
import type { AeadInputs, Cipher } from '../primitives.ts';
import { bytesOrRefusal, keysFor } from './cipher.ts';

/** The tag has 128 bits by default. */
function gcmMode(nonce: Uint8Array, aad: Uint8Array): AesGcmParams {
  return { name: 'AES-GCM', iv: new Uint8Array(nonce), additionalData: new Uint8Array(aad) };
}

/** AES-GCM with one size of key. */
export function webGcm(parameters: AesParameters): Cipher<AeadInputs> {
  const keyFor = keysFor(parameters, 'AES-GCM', ['encrypt', 'decrypt']);
  return {
    async seal(key, plaintext, nonce, aad) {
      const handle = await keyFor(key, 'encrypt');
      return new Uint8Array(
        await subtle().encrypt(gcmMode(nonce, aad), handle, new Uint8Array(plaintext)),
      );
    },
    async open(key, sealed, nonce, aad) {
      // Node refuses this much with the error of a wrong tag.
      if (Math.max(sealed.length, aad.length) >= 2 ** 31) {
        throw new CoseError(
          'ERR_UNSUPPORTED',
          'WebCrypto decrypts less than 2 GiB at once: import the algorithm from @x/cose-algs-aes/noble',
        );
      }
      const handle = await keyFor(key, 'decrypt');
      return bytesOrRefusal(subtle().decrypt(gcmMode(nonce, aad), handle, new Uint8Array(sealed)));
    },
  };
}
