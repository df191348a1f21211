// AES-GCM and AES key wrap from crypto.subtle. Inputs are copied, as it takes no shared memory.
import { CoseError, type CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import type { AeadInputs, Cipher } from '../primitives.ts';
import type { AesParameters } from '../../parameters.ts';

/** WebCrypto wraps only a `CryptoKey`, and an HMAC key is the kind that may have any length. */
const CARRIER = { name: 'HMAC', hash: 'SHA-256' };

/** Gives the `CryptoKey` for a key. Its failures are errors of their own, never a bad tag. */
function keysFor({ name }: AesParameters, mode: string, usages: KeyUsage[]) {
  const importKey = async (key: CoseKey): Promise<CryptoKey> => {
    const secret = new Uint8Array(key.bytes(SYMMETRIC_K));
    try {
      return await crypto.subtle.importKey('raw', secret, mode, false, usages);
    } catch (cause) {
      // Chromium has no 192-bit AES, and an insecure context has no crypto.subtle.
      throw new CoseError('ERR_UNSUPPORTED', `WebCrypto lacks ${name} here: use /noble`, { cause });
    }
  };
  return (key: CoseKey, usage: KeyUsage): CryptoKey | Promise<CryptoKey> => {
    const { handle } = key;
    if (!handle) return key.derive(importKey);
    if (
      handle instanceof CryptoKey &&
      handle.algorithm.name === mode &&
      handle.usages.includes(usage)
    )
      return handle;
    throw new CoseError(
      'ERR_KEY_MISMATCH',
      `${name} needs a CryptoKey for ${mode}, with the usage "${usage}"`,
    );
  };
}

function bytesOrRefusal(result: Promise<ArrayBuffer>): Promise<Uint8Array | undefined> {
  return result.then(
    (buffer) => new Uint8Array(buffer),
    () => undefined,
  );
}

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
        await crypto.subtle.encrypt(gcmMode(nonce, aad), handle, new Uint8Array(plaintext)),
      );
    },
    async open(key, sealed, nonce, aad) {
      // Node refuses this much with the error of a wrong tag.
      if (Math.max(sealed.length, aad.length) >= 2 ** 31) {
        throw new CoseError('ERR_UNSUPPORTED', 'WebCrypto decrypts less than 2 GiB: use /noble');
      }
      const handle = await keyFor(key, 'decrypt');
      return bytesOrRefusal(
        crypto.subtle.decrypt(gcmMode(nonce, aad), handle, new Uint8Array(sealed)),
      );
    },
  };
}

/** AES key wrap with one size of key. */
export function webKeyWrap(parameters: AesParameters): Cipher<[]> {
  const keyFor = keysFor(parameters, 'AES-KW', ['wrapKey', 'unwrapKey']);
  return {
    async seal(key, plaintext) {
      const handle = await keyFor(key, 'wrapKey');
      const { subtle } = crypto;
      const carrier = await subtle.importKey('raw', new Uint8Array(plaintext), CARRIER, true, [
        'sign',
      ]);
      return new Uint8Array(await subtle.wrapKey('raw', carrier, handle, 'AES-KW'));
    },
    async open(key, sealed) {
      const handle = await keyFor(key, 'unwrapKey');
      return bytesOrRefusal(
        crypto.subtle
          .unwrapKey('raw', new Uint8Array(sealed), handle, 'AES-KW', CARRIER, true, ['sign'])
          .then((carrier) => crypto.subtle.exportKey('raw', carrier)),
      );
    },
  };
}

/** Another engine's cipher, but for keys that the platform holds. */
export function withHandles<Extra extends unknown[]>(
  cipher: Cipher<Extra>,
  web: Cipher<Extra>,
): Cipher<Extra> {
  return {
    seal: (key, plaintext, ...extra) => (key.handle ? web : cipher).seal(key, plaintext, ...extra),
    open: (key, sealed, ...extra) => (key.handle ? web : cipher).open(key, sealed, ...extra),
  };
}
