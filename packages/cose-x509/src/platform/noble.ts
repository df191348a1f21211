// ECDSA and Ed25519 in JavaScript, for a runtime whose WebCrypto is missing or lacks them.
import { ed25519 } from '@noble/curves/ed25519.js';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { DerReader, Tag } from '../der/reader.ts';
import { readAlgorithm } from '../fields.ts';
import type { VerifierMaker } from './types.ts';

const EC_PUBLIC_KEY = '1.2.840.10045.2.1';
const ED25519 = '1.3.101.112';

/** noble's equation has the cofactor, and the platforms' has not. They agree on points of prime order. */
function verifyEd25519(signature: Uint8Array, data: Uint8Array, point: Uint8Array): boolean {
  const points = [point, signature.subarray(0, point.length)];
  return (
    ed25519.verify(signature, data, point, { zip215: false }) &&
    points.every((each) => ed25519.Point.fromBytes(each).isTorsionFree())
  );
}

export const nobleVerifierFor: VerifierMaker = (spki) => (scheme, signature, data) => {
  const fields = new DerReader(spki).last(Tag.SEQUENCE);
  const { id, parameters } = readAlgorithm(fields.take(Tag.SEQUENCE));
  const point = fields.last(Tag.BIT_STRING).content.subarray(1);
  if (scheme.name === 'Ed25519') {
    return id === ED25519 && !parameters && verifyEd25519(signature, data, point);
  }
  const curve = new Map([
    ['P-256', p256],
    ['P-384', p384],
    ['P-521', p521],
  ]).get(scheme.namedCurve ?? '');
  if (id !== EC_PUBLIC_KEY || !curve || !scheme.hash) return false;
  const hash = { 'SHA-256': sha256, 'SHA-384': sha384, 'SHA-512': sha512 }[scheme.hash];
  return curve.verify(signature, hash(data), point, { prehash: false, lowS: false });
};
