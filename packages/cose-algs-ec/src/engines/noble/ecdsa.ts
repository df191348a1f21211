import { ecdsa, type ECDSA } from '@noble/curves/abstract/weierstrass.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { CHash } from '@noble/hashes/utils.js';
import type { CoseKey } from '@x/cose-core';
import type { Curve } from '../../keys/curves.ts';
import { pointOf, scalarOf, validated } from '../../keys/material.ts';
import type { Signer } from '../primitives.ts';

export const HASHES = { 'SHA-256': sha256, 'SHA-384': sha384, 'SHA-512': sha512 };

/** COSE allows a high S, and RFC 6979 does not lower it. */
const OPTIONS = { prehash: false, lowS: false };

/** Deterministic ECDSA on one of noble's curves. */
export function nobleEcdsa(curve: Curve, { Point }: ECDSA, hash: CHash): Signer {
  // RFC 6979 draws its nonce with the message's hash, which need not be the curve's usual one.
  const scheme = ecdsa(Point, hash);
  const digest = (chunks: readonly Uint8Array[]) => {
    const hasher = hash.create();
    for (const chunk of chunks) hasher.update(chunk);
    return hasher.digest();
  };
  const derivePoint = (key: CoseKey) =>
    validated(curve, () => scheme.getPublicKey(scalarOf(key, curve), false));
  const checkedPoint = (key: CoseKey) =>
    validated(curve, () => Point.fromBytes(pointOf(key, curve, derivePoint)).toBytes(false));
  return {
    derivePoint,
    sign: (key, chunks) =>
      validated(curve, () => scheme.sign(digest(chunks), scalarOf(key, curve), OPTIONS)),
    verify: (key, chunks, signature) =>
      scheme.verify(signature, digest(chunks), key.derive(checkedPoint), OPTIONS),
  };
}
