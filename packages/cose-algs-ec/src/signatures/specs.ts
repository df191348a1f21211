// The signature algorithms: RFC 9053 section 2, RFC 9864 section 2 and RFC 8812 section 3.2.
import {
  ED25519,
  ED448,
  P256,
  P384,
  P521,
  SECP256K1,
  type EddsaName,
  type NistName,
} from '../keys/curves.ts';
import type { SignatureSpec } from '../algorithms/signature.ts';
import { admitsEd25519, admitsEd448, admitsEddsa } from '../algorithms/eddsa-encoding.ts';

export const ES256: SignatureSpec<NistName> = {
  id: -7,
  name: 'ES256',
  hash: 'SHA-256',
  curves: [P256, P384, P521],
};
export const ES384: SignatureSpec<NistName> = {
  id: -35,
  name: 'ES384',
  hash: 'SHA-384',
  curves: [P384, P256, P521],
};
export const ES512: SignatureSpec<NistName> = {
  id: -36,
  name: 'ES512',
  hash: 'SHA-512',
  curves: [P521, P256, P384],
};
export const ESP256: SignatureSpec<'P-256'> = {
  id: -9,
  name: 'ESP256',
  hash: 'SHA-256',
  curves: [P256],
};
export const ESP384: SignatureSpec<'P-384'> = {
  id: -51,
  name: 'ESP384',
  hash: 'SHA-384',
  curves: [P384],
};
export const ESP512: SignatureSpec<'P-521'> = {
  id: -52,
  name: 'ESP512',
  hash: 'SHA-512',
  curves: [P521],
};
export const ES256K: SignatureSpec<'secp256k1'> = {
  id: -47,
  name: 'ES256K',
  hash: 'SHA-256',
  curves: [SECP256K1],
};
export const EdDSA: SignatureSpec<EddsaName> = {
  id: -8,
  name: 'EdDSA',
  curves: [ED25519, ED448],
  admits: admitsEddsa,
};
export const Ed25519: SignatureSpec<'Ed25519'> = {
  id: -19,
  name: 'Ed25519',
  curves: [ED25519],
  admits: admitsEd25519,
};
export const Ed448: SignatureSpec<'Ed448'> = {
  id: -53,
  name: 'Ed448',
  curves: [ED448],
  admits: admitsEd448,
};
