// RSA through crypto.subtle.
import { CoseError, type CoseKey, type KeyWrapAlgorithm } from '@x/cose-core';
import { RSA_N } from '@x/cose-core/iana';
import type { Engine, Scheme } from '../primitives.ts';
import { hasModulusLength, isRsaHandle, refuseNumbers, toJwk } from '../../keys/material.ts';

/** WebCrypto wraps only its own keys, and an HMAC key may be any bytes. */
const CARRIER = { name: 'HMAC', hash: 'SHA-256' };

function isUnshared(bytes: Uint8Array): bytes is Uint8Array<ArrayBuffer> {
  return bytes.buffer instanceof ArrayBuffer;
}

/** WebCrypto refuses views of shared memory. */
function source(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  return isUnshared(bytes) ? bytes : new Uint8Array(bytes);
}

/** Finds the `CryptoKey` for one operation: the key's own, or one that is imported once. */
function keyFor(
  scheme: Scheme,
  part: 'public' | 'private',
  usage: KeyUsage,
  otherUsage = usage,
): (key: CoseKey) => Promise<CryptoKey> {
  const load = async (key: CoseKey): Promise<CryptoKey> => {
    const { handle } = key;
    if (isRsaHandle(handle)) {
      if (handle.usages.includes(usage) || handle.usages.includes(otherUsage)) return handle;
      if (handle.type === part || key.get(RSA_N) === undefined) {
        throw new CoseError('ERR_KEY_MISMATCH', `the CryptoKey's usages do not include ${usage}`);
      }
    }
    return await crypto.subtle
      .importKey('jwk', toJwk(key, part), scheme, false, [usage])
      .catch(refuseNumbers);
  };
  return (key) => key.derive(load);
}

/** Signatures by `crypto.subtle`. */
export const subtleEngine: Engine = (scheme) => {
  const signingKey = keyFor(scheme, 'private', 'sign');
  const verifyingKey = keyFor(scheme, 'public', 'verify');
  return {
    sign: async (key, data) =>
      new Uint8Array(
        await crypto.subtle.sign(scheme, await signingKey(key), source(data)).catch(refuseNumbers),
      ),
    verify: async (key, data, signature) =>
      hasModulusLength(key, signature) &&
      (await crypto.subtle.verify(
        scheme,
        await verifyingKey(key),
        source(signature),
        source(data),
      )),
  };
};

/** OAEP by `crypto.subtle`, with an empty label (RFC 8230 section 3). */
export function subtleOaep(scheme: Scheme): Pick<KeyWrapAlgorithm, 'wrap' | 'unwrap'> {
  const wrappingKey = keyFor(scheme, 'public', 'encrypt', 'wrapKey');
  const unwrappingKey = keyFor(scheme, 'private', 'decrypt', 'unwrapKey');

  async function encrypt(native: CryptoKey, bytes: BufferSource): Promise<ArrayBuffer> {
    const { subtle } = crypto;
    if (native.usages.includes('encrypt')) return await subtle.encrypt(scheme, native, bytes);
    const carrier = await subtle.importKey('raw', bytes, CARRIER, true, ['sign']);
    return await subtle.wrapKey('raw', carrier, native, scheme);
  }

  async function decrypt(native: CryptoKey, bytes: BufferSource): Promise<ArrayBuffer> {
    const { subtle } = crypto;
    if (native.usages.includes('decrypt')) return await subtle.decrypt(scheme, native, bytes);
    const carrier = await subtle.unwrapKey('raw', bytes, native, scheme, CARRIER, true, ['sign']);
    return await subtle.exportKey('raw', carrier);
  }

  return {
    wrap: async (key, contentKey) =>
      new Uint8Array(
        await encrypt(await wrappingKey(key), source(contentKey)).catch(refuseNumbers),
      ),
    async unwrap(key, wrapped) {
      const native = await unwrappingKey(key);
      if (!hasModulusLength(key, wrapped)) return undefined;
      return await decrypt(native, source(wrapped)).then(
        (contentKey) => new Uint8Array(contentKey),
        () => undefined,
      );
    },
  };
}
