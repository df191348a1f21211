// The algorithms of this package, as every engine sees them.
import type { CoseKey, KeyTarget } from '@x/cose-core';
import { admitsEd25519, admitsEd448, admitsEddsa } from './algorithms/eddsa-encoding.ts';
import {
  ED25519,
  ED448,
  P256,
  P384,
  P521,
  SECP256K1,
  type Curve,
  type EddsaName,
  type NistName,
} from './keys/curves.ts';

export type HashName = 'SHA-256' | 'SHA-384' | 'SHA-512';
export type KdfHash = 'SHA-256' | 'SHA-512';

/** A signature algorithm, apart from its engine. */
export interface SignatureParameters<Name extends string> {
  readonly id: number;
  readonly name: string;
  /** ECDSA's hash. EdDSA has none to choose. */
  readonly hash?: HashName;
  /** Its own curve first. */
  readonly curves: readonly Curve<Name>[];
  /** Rules out, before an engine sees them, the encodings on which engines differ. */
  readonly admits?: (key: CoseKey, signature: Uint8Array) => boolean;
}

/** An ECDH algorithm, apart from its engine. */
export interface EcdhParameters {
  readonly id: number;
  readonly name: string;
  readonly sender: 'ephemeral' | 'static';
  readonly hash: KdfHash;
}

/** One that derives a key for AES key wrap. */
export interface EcdhWrapParameters extends EcdhParameters {
  readonly keyWrap: KeyTarget;
}

// RFC 9053 section 2, RFC 9864 section 2 and RFC 8812 section 3.2.
export const ES256: SignatureParameters<NistName> = {
  id: -7,
  name: 'ES256',
  hash: 'SHA-256',
  curves: [P256, P384, P521],
};
export const ES384: SignatureParameters<NistName> = {
  id: -35,
  name: 'ES384',
  hash: 'SHA-384',
  curves: [P384, P256, P521],
};
export const ES512: SignatureParameters<NistName> = {
  id: -36,
  name: 'ES512',
  hash: 'SHA-512',
  curves: [P521, P256, P384],
};
export const ESP256: SignatureParameters<'P-256'> = {
  id: -9,
  name: 'ESP256',
  hash: 'SHA-256',
  curves: [P256],
};
export const ESP384: SignatureParameters<'P-384'> = {
  id: -51,
  name: 'ESP384',
  hash: 'SHA-384',
  curves: [P384],
};
export const ESP512: SignatureParameters<'P-521'> = {
  id: -52,
  name: 'ESP512',
  hash: 'SHA-512',
  curves: [P521],
};
export const ES256K: SignatureParameters<'secp256k1'> = {
  id: -47,
  name: 'ES256K',
  hash: 'SHA-256',
  curves: [SECP256K1],
};
export const EdDSA: SignatureParameters<EddsaName> = {
  id: -8,
  name: 'EdDSA',
  curves: [ED25519, ED448],
  admits: admitsEddsa,
};
export const Ed25519: SignatureParameters<'Ed25519'> = {
  id: -19,
  name: 'Ed25519',
  curves: [ED25519],
  admits: admitsEd25519,
};
export const Ed448: SignatureParameters<'Ed448'> = {
  id: -53,
  name: 'Ed448',
  curves: [ED448],
  admits: admitsEd448,
};

// The key wraps that ECDH derives keys for: RFC 9053 section 6.2.1.
const A128KW: KeyTarget = { id: -3, keyLength: 16 };
const A192KW: KeyTarget = { id: -4, keyLength: 24 };
const A256KW: KeyTarget = { id: -5, keyLength: 32 };

// RFC 9053 sections 6.3.1 and 6.4.1.
export const ECDH_ES_HKDF_256: EcdhParameters = {
  id: -25,
  name: 'ECDH-ES + HKDF-256',
  sender: 'ephemeral',
  hash: 'SHA-256',
};
export const ECDH_ES_HKDF_512: EcdhParameters = {
  id: -26,
  name: 'ECDH-ES + HKDF-512',
  sender: 'ephemeral',
  hash: 'SHA-512',
};
export const ECDH_SS_HKDF_256: EcdhParameters = {
  id: -27,
  name: 'ECDH-SS + HKDF-256',
  sender: 'static',
  hash: 'SHA-256',
};
export const ECDH_SS_HKDF_512: EcdhParameters = {
  id: -28,
  name: 'ECDH-SS + HKDF-512',
  sender: 'static',
  hash: 'SHA-512',
};
export const ECDH_ES_A128KW: EcdhWrapParameters = {
  id: -29,
  name: 'ECDH-ES + A128KW',
  sender: 'ephemeral',
  hash: 'SHA-256',
  keyWrap: A128KW,
};
export const ECDH_ES_A192KW: EcdhWrapParameters = {
  id: -30,
  name: 'ECDH-ES + A192KW',
  sender: 'ephemeral',
  hash: 'SHA-256',
  keyWrap: A192KW,
};
export const ECDH_ES_A256KW: EcdhWrapParameters = {
  id: -31,
  name: 'ECDH-ES + A256KW',
  sender: 'ephemeral',
  hash: 'SHA-256',
  keyWrap: A256KW,
};
export const ECDH_SS_A128KW: EcdhWrapParameters = {
  id: -32,
  name: 'ECDH-SS + A128KW',
  sender: 'static',
  hash: 'SHA-256',
  keyWrap: A128KW,
};
export const ECDH_SS_A192KW: EcdhWrapParameters = {
  id: -33,
  name: 'ECDH-SS + A192KW',
  sender: 'static',
  hash: 'SHA-256',
  keyWrap: A192KW,
};
export const ECDH_SS_A256KW: EcdhWrapParameters = {
  id: -34,
  name: 'ECDH-SS + A256KW',
  sender: 'static',
  hash: 'SHA-256',
  keyWrap: A256KW,
};
