// Which of the core's curves each kind of algorithm takes, and the look-up of a key's curve.
import { CoseError, type KeyShape, type Label } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { P256, P384, P521, X25519, X448, type Curve } from '@x/cose-core/toolkit';

export { ED25519, ED448, P256, P384, P521, SECP256K1, X25519, X448 } from '@x/cose-core/toolkit';
export type { Curve };

export type NistName = 'P-256' | 'P-384' | 'P-521';
export type EcdsaName = NistName | 'secp256k1';
export type EddsaName = 'Ed25519' | 'Ed448';
export type EcdhName = NistName | 'X25519' | 'X448';

export const ECDH_CURVES: readonly Curve<EcdhName>[] = [P256, P384, P521, X25519, X448];

/** Whether its points have two coordinates. The others are OKP curves. */
export function isEc2(curve: Curve): boolean {
  return curve.kty === iana.KTY_EC2;
}

/** The `keys` of a plugin. */
export function shapesOf(curves: readonly Curve[]): KeyShape[] {
  return curves.map(({ kty, crv }) => ({ kty, crv }));
}

/** Finds what `make` gives for a key's curve. A curve costs nothing until its first use. */
export function byCurve<C extends Curve, T>(
  curves: readonly C[],
  make: (curve: C) => T,
): (key: { readonly kty: Label; readonly crv?: Label | undefined }) => readonly [C, T] {
  const made: (readonly [C, T])[] = [];
  return (key) => {
    const curve = curves.find(({ kty, crv }) => kty === key.kty && crv === key.crv);
    if (curve) return (made[curve.crv] ??= [curve, make(curve)]);
    throw new CoseError('ERR_KEY_MISMATCH', 'the key does not fit the algorithm');
  };
}
