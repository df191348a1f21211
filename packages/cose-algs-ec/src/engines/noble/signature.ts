// noble's curves and hashes by algorithm, apart, so that a bundle holds only those that it uses.
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { NistName } from '../../keys/curves.ts';
import type { SignatureEngine } from '../primitives.ts';
import { HASHES, nobleEcdsa } from './ecdsa.ts';

export { nobleEd25519, nobleEd448, nobleEddsa } from './eddsa.ts';

const NIST = { 'P-256': p256, 'P-384': p384, 'P-521': p521 };

export const nobleNist: SignatureEngine<NistName> = (curve, hash = 'SHA-256') =>
  nobleEcdsa(curve, NIST[curve.name], HASHES[hash]);
export const nobleP256: SignatureEngine<NistName> = (curve) => nobleEcdsa(curve, p256, sha256);
export const nobleP384: SignatureEngine<'P-384'> = (curve) => nobleEcdsa(curve, p384, sha384);
export const nobleP521: SignatureEngine<'P-521'> = (curve) => nobleEcdsa(curve, p521, sha512);
export const nobleSecp256k1: SignatureEngine<'secp256k1'> = (curve) =>
  nobleEcdsa(curve, secp256k1, sha256);
