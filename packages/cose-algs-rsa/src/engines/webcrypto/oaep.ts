// RSAES-OAEP from crypto.subtle.
import { subtle, unshared } from '@x/cose-core/toolkit';
import { hasModulusLength, refuseNumbers } from '../../keys/material.ts';
import type { OaepEngine } from '../primitives.ts';
import { keyFor } from './platform.ts';

/** WebCrypto wraps only its own keys, and an HMAC key may be any bytes. */
const CARRIER = { name: 'HMAC', hash: 'SHA-256' };

/** OAEP by `crypto.subtle`, with an empty label (RFC 8230 section 3). */
export const webOaep: OaepEngine = (scheme) => {
  const wrappingKey = keyFor(scheme, 'public', 'encrypt', 'wrapKey');
  const unwrappingKey = keyFor(scheme, 'private', 'decrypt', 'unwrapKey');

  async function encrypt(native: CryptoKey, bytes: BufferSource): Promise<ArrayBuffer> {
    if (native.usages.includes('encrypt')) return await subtle().encrypt(scheme, native, bytes);
    const carrier = await subtle().importKey('raw', bytes, CARRIER, true, ['sign']);
    return await subtle().wrapKey('raw', carrier, native, scheme);
  }

  async function decrypt(native: CryptoKey, bytes: BufferSource): Promise<ArrayBuffer> {
    if (native.usages.includes('decrypt')) return await subtle().decrypt(scheme, native, bytes);
    const carrier = await subtle().unwrapKey('raw', bytes, native, scheme, CARRIER, true, ['sign']);
    return await subtle().exportKey('raw', carrier);
  }

  return {
    wrap: async (key, contentKey) =>
      new Uint8Array(
        await encrypt(await wrappingKey(key), unshared(contentKey)).catch(refuseNumbers),
      ),
    async unwrap(key, wrapped) {
      const native = await unwrappingKey(key);
      if (!hasModulusLength(key, wrapped)) return undefined;
      return await decrypt(native, unshared(wrapped)).then(
        (contentKey) => new Uint8Array(contentKey),
        () => undefined,
      );
    },
  };
};
