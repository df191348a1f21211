import { createCipheriv, createDecipheriv, createHmac, diffieHellman } from 'node:crypto';
import type { CoseKey } from '@x/cose-core';
import { concatBytes } from '@x/cose-core/toolkit';
import type { Agreement, EcdhEngine, KeyWrap } from '../primitives.ts';
import { isEc2, type Curve, type EcdhName } from '../../keys/curves.ts';
import { pointOf, validated } from '../../keys/material.ts';
import { agreeingWithHandles } from '../handles.ts';
import { derivePoint, ecdhOf, privateKeyOf, publicKeyOf } from './keys.ts';
import { passes, trialKeys } from './trial.ts';

const loadNoble = () => import('../noble/ecdh.ts');

function agreement(curve: Curve<EcdhName>): Agreement {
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
  if (passes(() => agree(...trialKeys(curve)).length === curve.size))
    return { derivePoint: pointFor, agree };
  const noble = loadNoble().then(({ nobleAgreement }) => nobleAgreement(curve));
  return {
    derivePoint: async (key) => (await noble).derivePoint(key),
    agree: async (own, peer) => (await noble).agree(own, peer),
  };
}

export const nodeEcdh: EcdhEngine = {
  agreement: (curve) => agreeingWithHandles(curve, agreement(curve)),
  hmac: (hash, key, data) => createHmac(hash.replace('SHA-', 'sha'), key).update(data).digest(),
};

/** RFC 3394 section 2.2.3.1. */
const WRAP_IV = /* @__PURE__ */ Uint8Array.of(0xa6, 0xa6, 0xa6, 0xa6, 0xa6, 0xa6, 0xa6, 0xa6);

function runKeyWrap(direction: keyof KeyWrap, kek: Uint8Array, input: Uint8Array): Uint8Array {
  const name = `id-aes${8 * kek.length}-wrap`;
  const cipher =
    direction === 'wrap'
      ? createCipheriv(name, kek, WRAP_IV)
      : createDecipheriv(name, kek, WRAP_IV);
  return concatBytes([cipher.update(input), cipher.final()]);
}

/** AES key wrap on node:crypto where that has it, and else on noble. */
export function nodeKeyWrap(): KeyWrap {
  let isNative: boolean | undefined;
  const step = (direction: keyof KeyWrap) => async (kek: Uint8Array, input: Uint8Array) => {
    const blank = new Uint8Array(kek.length);
    isNative ??= passes(
      () => runKeyWrap('unwrap', blank, runKeyWrap('wrap', blank, blank)).length === blank.length,
    );
    return isNative
      ? runKeyWrap(direction, kek, input)
      : (await loadNoble()).nobleKeyWrap[direction](kek, input);
  };
  return { wrap: step('wrap'), unwrap: step('unwrap') };
}
