import { createHmac, diffieHellman } from 'node:crypto';
import type { CoseKey } from '@x/cose-core';
import type { Agreement, EcdhEngine } from '../primitives.ts';
import { ECDH_CURVES, isEc2, type Curve, type EcdhName } from '../../keys/curves.ts';
import { pointOf, validated } from '../../keys/material.ts';
import { agreeingWithHandles } from '../handles.ts';
import { derivePoint, ecdhOf, privateKeyOf, publicKeyOf } from './keys.ts';
import { passes, trialKeys } from './trial.ts';

/** ECDH on node:crypto, if that can do the curve. */
export function triedAgreement(curve: Curve): Agreement | undefined {
  const pointFor = (key: CoseKey) => derivePoint(key, curve);
  const agree = (own: CoseKey, peer: CoseKey): Uint8Array =>
    validated(curve, () =>
      isEc2(curve)
        ? ecdhOf(own, curve).computeSecret(pointOf(peer, curve, pointFor))
        : diffieHellman({
            privateKey: privateKeyOf(own, curve),
            publicKey: publicKeyOf(peer, curve),
          }),
    );
  const works = passes(() => agree(...trialKeys(curve)).length === curve.size);
  return works ? { derivePoint: pointFor, agree } : undefined;
}

function deferredAgreement(curve: Curve<EcdhName>): Agreement {
  const noble = import('../noble/ecdh.ts').then(({ nobleAgreement }) => nobleAgreement(curve));
  return {
    derivePoint: async (key) => (await noble).derivePoint(key),
    agree: async (own, peer) => (await noble).agree(own, peer),
  };
}

export const nodeHmac: EcdhEngine['hmac'] = (hash, key, data) =>
  createHmac(hash.replace('SHA-', 'sha'), key).update(data).digest();

export const nodeEcdh: EcdhEngine = {
  curves: ECDH_CURVES,
  agreement: (curve) =>
    agreeingWithHandles(curve, triedAgreement(curve) ?? deferredAgreement(curve)),
  hmac: nodeHmac,
};
