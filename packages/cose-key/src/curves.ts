// The curves of the IANA registry. Both tables are in its order: a curve's `crv` is its index plus one.
import * as iana from '@x/cose-core/iana';
import { padStart, stripLeadingZeros } from '@x/cose-core/toolkit';

/** The names, which COSE, JOSE and WebCrypto share. */
export const CURVE_NAMES: readonly string[] = [
  'P-256',
  'P-384',
  'P-521',
  'X25519',
  'X448',
  'Ed25519',
  'Ed448',
  'secp256k1',
];

const CURVE_SIZES = [32, 48, 66, 32, 56, 32, 57, 32];

/** A curve that this package knows. */
export interface Curve {
  readonly crv: number;
  readonly kty: number;
  readonly name: string;
  /** Bytes in a coordinate, and in a private key. */
  readonly size: number;
}

/** The key type that a curve belongs to (RFC 9053 section 7.1). */
export function keyTypeOf(crv: number): number {
  return crv > iana.CRV_P521 && crv < iana.CRV_SECP256K1 ? iana.KTY_OKP : iana.KTY_EC2;
}

/** The curve with this identifier. */
export function curveOf(crv: unknown): Curve | undefined {
  if (typeof crv !== 'number') return undefined;
  const name = CURVE_NAMES[crv - 1];
  const size = CURVE_SIZES[crv - 1];
  return name && size ? { crv, kty: keyTypeOf(crv), name, size } : undefined;
}

/** The curve with this name. */
export function curveNamed(name: unknown): Curve | undefined {
  return curveOf(CURVE_NAMES.findIndex((known) => known === name) + 1);
}

/**
 * x, y or d at the curve's width, or `undefined` if it does not fit. EC2 values are integers, whose
 * leading zeros many producers lose; OKP values are strings of a fixed length.
 */
export function fullWidth(value: Uint8Array, crv: number): Uint8Array | undefined {
  const size = CURVE_SIZES[crv - 1] ?? 0;
  const wide = keyTypeOf(crv) === iana.KTY_EC2 ? padStart(stripLeadingZeros(value), size) : value;
  return wide.length === size ? wide : undefined;
}
