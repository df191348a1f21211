import type { CoseKey } from '@x/cose-core';
import type { Curve } from '../../keys/curves.ts';
import { pointOf, scalarOf, validated } from '../../keys/material.ts';
import type { Agreement } from '../primitives.ts';

/** What noble's curves of both key types have in common. */
export interface Scheme {
  getPublicKey(scalar: Uint8Array, compressed: boolean): Uint8Array;
  getSharedSecret(scalar: Uint8Array, point: Uint8Array): Uint8Array;
}

/** ECDH on one of noble's curves. */
export function nobleSchemeAgreement(curve: Curve, scheme: Scheme): Agreement {
  const derivePoint = (key: CoseKey) =>
    validated(curve, () => scheme.getPublicKey(scalarOf(key, curve), false));
  return {
    derivePoint,
    // On an EC2 curve noble gives a compressed point, which ends in the secret x.
    agree: (own, peer) =>
      validated(curve, () =>
        scheme
          .getSharedSecret(scalarOf(own, curve), pointOf(peer, curve, derivePoint))
          .slice(-curve.size),
      ),
  };
}
