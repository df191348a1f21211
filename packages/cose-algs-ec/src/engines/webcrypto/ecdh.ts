import { CoseError, CoseKey } from '@x/cose-core';
import type { Agreement, EcdhEngine, KeyWrap } from '../primitives.ts';
import { isEc2, type Curve } from '../../keys/curves.ts';
import { parametersOf } from '../../keys/generation.ts';
import { invalidKey } from '../../keys/material.ts';
import { unsupported, webKeys } from './keys.ts';

function nameOf(curve: Curve): string {
  return isEc2(curve) ? 'ECDH' : curve.name;
}

/** ECDH on `crypto.subtle`. */
export function webAgreement(curve: Curve): Agreement {
  const name = nameOf(curve);
  const { privateKey, publicKey, derivePoint } = webKeys(curve, name, 'deriveBits', []);
  return {
    derivePoint,
    async agree(own, peer) {
      const algorithm = { name, public: await publicKey(peer) };
      const base = await privateKey(own);
      if (base.algorithm.name !== name || !base.usages.includes('deriveBits')) {
        throw new CoseError(
          'ERR_KEY_MISMATCH',
          `the CryptoKey must be for ${name} and allow deriveBits`,
        );
      }
      try {
        return new Uint8Array(await crypto.subtle.deriveBits(algorithm, base, 8 * curve.size));
      } catch {
        throw invalidKey(curve);
      }
    },
  };
}

async function ephemeralKey(curve: Curve): Promise<CoseKey> {
  const algorithm = { name: nameOf(curve), namedCurve: curve.name };
  try {
    const pair = await crypto.subtle.generateKey(algorithm, false, ['deriveBits']);
    const point = new Uint8Array(await crypto.subtle.exportKey('raw', pair.publicKey));
    return new CoseKey(parametersOf(curve, point), { handle: pair.privateKey });
  } catch {
    throw unsupported(curve.name);
  }
}

function hmacKey(bytes: Uint8Array, hash: string): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', new Uint8Array(bytes), { name: 'HMAC', hash }, true, [
    'sign',
  ]);
}

export const webEcdh: EcdhEngine = {
  agreement: webAgreement,
  ephemeralKey,
  hmac: async (hash, key, data) =>
    new Uint8Array(
      await crypto.subtle.sign('HMAC', await hmacKey(key, hash), new Uint8Array(data)),
    ),
};

async function wrappingKey(kek: Uint8Array, use: KeyUsage): Promise<CryptoKey> {
  try {
    return await crypto.subtle.importKey('raw', new Uint8Array(kek), 'AES-KW', false, [use]);
  } catch {
    // Chromium has no AES-192.
    throw unsupported(`AES-${8 * kek.length} key wrap`);
  }
}

/** WebCrypto wraps keys and not bytes, so the bytes travel as an HMAC key, which has any length. */
export const webKeyWrap: KeyWrap = {
  async wrap(kek, key) {
    const carrier = await hmacKey(key, 'SHA-256');
    return new Uint8Array(
      await crypto.subtle.wrapKey('raw', carrier, await wrappingKey(kek, 'wrapKey'), 'AES-KW'),
    );
  },
  async unwrap(kek, wrapped) {
    const carrier = await crypto.subtle.unwrapKey(
      'raw',
      new Uint8Array(wrapped),
      await wrappingKey(kek, 'unwrapKey'),
      'AES-KW',
      { name: 'HMAC', hash: 'SHA-256' },
      true,
      ['sign'],
    );
    return new Uint8Array(await crypto.subtle.exportKey('raw', carrier));
  },
};
