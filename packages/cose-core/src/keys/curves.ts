// The curves of RFC 9053 section 7.1 and RFC 8812 section 3.1, with the object identifiers of RFC 5480,
// RFC 8410 and SEC 2. Each is an export of its own, so that a bundle holds only those that it uses.
import * as iana from '../iana/keys.ts';

/** What every form of a key says about its curve. */
export interface Curve<Name extends string = string> {
  /** The name that COSE, JWK and WebCrypto share. */
  readonly name: Name;
  /** Its number in COSE. */
  readonly crv: number;
  /** The type of its keys: EC2 if a point has two coordinates, or else OKP. */
  readonly kty: number;
  /** Bytes in a coordinate, in a private key and in half a signature. */
  readonly size: number;
  /** Its object identifier in DER keys and certificates, such as `'1.3.132.0.34'`. */
  readonly oid: string;
}

/** NIST P-256, or secp256r1. */
export const P256: Curve<'P-256'> = {
  name: 'P-256',
  crv: iana.CRV_P256,
  kty: iana.KTY_EC2,
  size: 32,
  oid: '1.2.840.10045.3.1.7',
};

/** NIST P-384, or secp384r1. */
export const P384: Curve<'P-384'> = {
  name: 'P-384',
  crv: iana.CRV_P384,
  kty: iana.KTY_EC2,
  size: 48,
  oid: '1.3.132.0.34',
};

/** NIST P-521, or secp521r1. */
export const P521: Curve<'P-521'> = {
  name: 'P-521',
  crv: iana.CRV_P521,
  kty: iana.KTY_EC2,
  size: 66,
  oid: '1.3.132.0.35',
};

/** Curve25519, for key agreement. */
export const X25519: Curve<'X25519'> = {
  name: 'X25519',
  crv: iana.CRV_X25519,
  kty: iana.KTY_OKP,
  size: 32,
  oid: '1.3.101.110',
};

/** Curve448, for key agreement. */
export const X448: Curve<'X448'> = {
  name: 'X448',
  crv: iana.CRV_X448,
  kty: iana.KTY_OKP,
  size: 56,
  oid: '1.3.101.111',
};

/** Edwards25519, for signatures. */
export const ED25519: Curve<'Ed25519'> = {
  name: 'Ed25519',
  crv: iana.CRV_ED25519,
  kty: iana.KTY_OKP,
  size: 32,
  oid: '1.3.101.112',
};

/** Edwards448, for signatures. */
export const ED448: Curve<'Ed448'> = {
  name: 'Ed448',
  crv: iana.CRV_ED448,
  kty: iana.KTY_OKP,
  size: 57,
  oid: '1.3.101.113',
};

/** The curve of ES256K. */
export const SECP256K1: Curve<'secp256k1'> = {
  name: 'secp256k1',
  crv: iana.CRV_SECP256K1,
  kty: iana.KTY_EC2,
  size: 32,
  oid: '1.3.132.0.10',
};

/** All the built-in curves. */
export const CURVES: readonly Curve[] = [P256, P384, P521, X25519, X448, ED25519, ED448, SECP256K1];
