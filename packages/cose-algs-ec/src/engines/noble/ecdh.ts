import { x25519 } from '@noble/curves/ed25519.js';
import { x448 } from '@noble/curves/ed448.js';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { hmac } from '@noble/hashes/hmac.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import type { CoseKey } from '@x/cose-core';
import type { Agreement, EcdhEngine } from '../primitives.ts';
import type { Curve, EcdhName } from '../../keys/curves.ts';
import { pointOf, scalarOf, validated } from '../../keys/material.ts';

interface Scheme {
  getPublicKey(scalar: Uint8Array, compressed: boolean): Uint8Array;
  getSharedSecret(scalar: Uint8Array, point: Uint8Array): Uint8Array;
}

const SCHEMES: Readonly<Record<EcdhName, Scheme>> = {
  'P-256': p256,
  'P-384': p384,
  'P-521': p521,
  X25519: x25519,
  X448: x448,
};

/** ECDH on noble. */
export function nobleAgreement(curve: Curve<EcdhName>): Agreement {
  const scheme = SCHEMES[curve.name];
  const derivePoint = (key: CoseKey) =>
    validated(curve, () => scheme.getPublicKey(scalarOf(key, curve), false));
  return {
    derivePoint,
    // On the NIST curves noble gives a compressed point, which ends in the secret x.
    agree: (own, peer) =>
      validated(curve, () =>
        scheme
          .getSharedSecret(scalarOf(own, curve), pointOf(peer, curve, derivePoint))
          .slice(-curve.size),
      ),
  };
}

export const nobleHmac: EcdhEngine['hmac'] = (hash, key, data) =>
  hmac(hash === 'SHA-256' ? sha256 : sha512, key, data);

export const nobleEcdh: EcdhEngine = { agreement: nobleAgreement, hmac: nobleHmac };
