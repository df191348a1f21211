import { CoseError, CoseKey } from '@x/cose-core';
import { subtle } from '@x/cose-core/toolkit';
import type { Agreement, EcdhEngine } from '../primitives.ts';
import { ECDH_CURVES, isEc2, type Curve } from '../../keys/curves.ts';
import { parametersOf } from '../../keys/generation.ts';
import { invalidKey } from '../../keys/material.ts';
import { hmacKey, unsupported, webKeys } from './keys.ts';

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
          `the CryptoKey must be for ${name}, with the usage "deriveBits"`,
        );
      }
      const web = subtle();
      try {
        return new Uint8Array(await web.deriveBits(algorithm, base, 8 * curve.size));
      } catch {
        throw invalidKey(curve);
      }
    },
  };
}

async function ephemeralKey(curve: Curve): Promise<CoseKey> {
  const algorithm = { name: nameOf(curve), namedCurve: curve.name };
  const web = subtle();
  try {
    const pair = await web.generateKey(algorithm, false, ['deriveBits']);
    const point = new Uint8Array(await web.exportKey('raw', pair.publicKey));
    return new CoseKey(parametersOf(curve, point), { handle: pair.privateKey });
  } catch {
    throw unsupported(curve.name);
  }
}

export const webEcdh: EcdhEngine = {
  curves: ECDH_CURVES,
  agreement: webAgreement,
  ephemeralKey,
  hmac: async (hash, key, data) =>
    new Uint8Array(await subtle().sign('HMAC', await hmacKey(key, hash), new Uint8Array(data))),
};
