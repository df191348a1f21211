import type { CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { subtle } from '@x/cose-core/toolkit';
import type { KeyWrap } from '../primitives.ts';
import { hmacKey, unsupported } from './keys.ts';

/** WebCrypto wraps keys and not bytes, so the bytes travel as an HMAC key, which has any length. */
const CARRIER = { name: 'HMAC', hash: 'SHA-256' };

async function wrappingKey(kek: CoseKey, use: KeyUsage): Promise<CryptoKey> {
  const secret = kek.bytes(SYMMETRIC_K);
  const web = subtle();
  try {
    return await web.importKey('raw', secret, 'AES-KW', false, [use]);
  } catch {
    // Chromium has no AES-192.
    throw unsupported(`AES-${8 * secret.length} key wrap`);
  }
}

/** AES key wrap on `crypto.subtle`. */
export const webKeyWrap: KeyWrap = {
  async seal(kek, key) {
    const carrier = await hmacKey(key, CARRIER.hash);
    const handle = await wrappingKey(kek, 'wrapKey');
    return new Uint8Array(await subtle().wrapKey('raw', carrier, handle, 'AES-KW'));
  },
  async open(kek, wrapped) {
    const handle = await wrappingKey(kek, 'unwrapKey');
    const carrier = await subtle()
      .unwrapKey('raw', new Uint8Array(wrapped), handle, 'AES-KW', CARRIER, true, ['sign'])
      .catch(() => undefined);
    return carrier && new Uint8Array(await subtle().exportKey('raw', carrier));
  },
};
