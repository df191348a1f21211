// AES key wrap from crypto.subtle. Inputs are copied, as it takes no shared memory.
import { subtle } from '@x/cose-core/toolkit';
import type { AesParameters } from '../../parameters.ts';
import type { Cipher } from '../primitives.ts';
import { bytesOrRefusal, keysFor } from './cipher.ts';

/** WebCrypto wraps only a `CryptoKey`, and an HMAC key is the kind that may have any length. */
const CARRIER = { name: 'HMAC', hash: 'SHA-256' };

/** AES key wrap with one size of key. */
export function webKeyWrap(parameters: AesParameters): Cipher<[]> {
  const keyFor = keysFor(parameters, 'AES-KW', ['wrapKey', 'unwrapKey']);
  return {
    async seal(key, plaintext) {
      const handle = await keyFor(key, 'wrapKey');
      const carrier = await subtle().importKey('raw', new Uint8Array(plaintext), CARRIER, true, [
        'sign',
      ]);
      return new Uint8Array(await subtle().wrapKey('raw', carrier, handle, 'AES-KW'));
    },
    async open(key, sealed) {
      const handle = await keyFor(key, 'unwrapKey');
      return bytesOrRefusal(
        subtle()
          .unwrapKey('raw', new Uint8Array(sealed), handle, 'AES-KW', CARRIER, true, ['sign'])
          .then((carrier) => subtle().exportKey('raw', carrier)),
      );
    },
  };
}
