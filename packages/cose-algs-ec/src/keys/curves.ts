// The curves of RFC 9053 section 7.1 and RFC 8812 section 3.1, as data that every engine shares.
import { CoseError, type KeyShape, type Label } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';

/** A curve, under the name that JWK and WebCrypto give it. */
export interface Curve<Name extends string = string> {
  readonly name: Name;
  readonly kty: number;
  readonly crv: number;
  /** Bytes in a coordinate, in a private key and in half a signature. */
  readonly size: number;
  /** The content of its object identifier in DER. */
  readonly oid: readonly number[];
}

export type NistName = 'P-256' | 'P-384' | 'P-521';
export type EcdsaName = NistName | 'secp256k1';
export type EddsaName = 'Ed25519' | 'Ed448';
export type EcdhName = NistName | 'X25519' | 'X448';

export const P256: Curve<'P-256'> = {
  name: 'P-256',
  kty: iana.KTY_EC2,
  crv: iana.CRV_P256,
  size: 32,
  oid: [42, 134, 72, 206, 61, 3, 1, 7],
};
export const P384: Curve<'P-384'> = {
  name: 'P-384',
  kty: iana.KTY_EC2,
  crv: iana.CRV_P384,
  size: 48,
  oid: [43, 129, 4, 0, 34],
};
export const P521: Curve<'P-521'> = {
  name: 'P-521',
  kty: iana.KTY_EC2,
  crv: iana.CRV_P521,
  size: 66,
  oid: [43, 129, 4, 0, 35],
};
export const SECP256K1: Curve<'secp256k1'> = {
  name: 'secp256k1',
  kty: iana.KTY_EC2,
  crv: iana.CRV_SECP256K1,
  size: 32,
  oid: [43, 129, 4, 0, 10],
};
export const X25519: Curve<'X25519'> = {
  name: 'X25519',
  kty: iana.KTY_OKP,
  crv: iana.CRV_X25519,
  size: 32,
  oid: [43, 101, 110],
};
export const X448: Curve<'X448'> = {
  name: 'X448',
  kty: iana.KTY_OKP,
  crv: iana.CRV_X448,
  size: 56,
  oid: [43, 101, 111],
};
export const ED25519: Curve<'Ed25519'> = {
  name: 'Ed25519',
  kty: iana.KTY_OKP,
  crv: iana.CRV_ED25519,
  size: 32,
  oid: [43, 101, 112],
};
export const ED448: Curve<'Ed448'> = {
  name: 'Ed448',
  kty: iana.KTY_OKP,
  crv: iana.CRV_ED448,
  size: 57,
  oid: [43, 101, 113],
};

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
