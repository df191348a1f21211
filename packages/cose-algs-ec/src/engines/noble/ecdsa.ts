import { ecdsa, type ECDSA } from '@noble/curves/abstract/weierstrass.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { CHash } from '@noble/hashes/utils.js';
import type { Awaitable, CoseKey, Incremental } from '@x/cose-core';
import { inThisRealm } from '@x/cose-core/toolkit';
import type { Curve } from '../../keys/curves.ts';
import { pointOf, scalarOf, validated } from '../../keys/material.ts';
import type { Signer } from '../primitives.ts';

export const HASHES = { 'SHA-256': sha256, 'SHA-384': sha384, 'SHA-512': sha512 };

/** COSE allows a high S, and RFC 6979 does not lower it. */
const OPTIONS = { prehash: false, lowS: false };

function over<Result>(
  chunks: readonly Uint8Array[],
  steps: Incremental<Result>,
): Awaitable<Result> {
  for (const chunk of chunks) steps.update(chunk);
  return steps.finish();
}

/** Deterministic ECDSA on one of noble's curves. */
export function nobleEcdsa(curve: Curve, { Point }: ECDSA, hash: CHash): Signer {
  // RFC 6979 draws its nonce with the message's hash, which need not be the curve's usual one.
  const scheme = ecdsa(Point, hash);
  const hashing = <Result>(use: (digest: Uint8Array) => Result) => {
    const hasher = hash.create();
    return {
      update: (chunk: Uint8Array) => hasher.update(inThisRealm(chunk)),
      finish: () => use(hasher.digest()),
    };
  };
  const derivePoint = (key: CoseKey) =>
    validated(curve, () => scheme.getPublicKey(scalarOf(key, curve), false));
  const checkedPoint = (key: CoseKey) =>
    validated(curve, () => Point.fromBytes(pointOf(key, curve, derivePoint)).toBytes(false));
  const startSign = (key: CoseKey) =>
    hashing((digest) => validated(curve, () => scheme.sign(digest, scalarOf(key, curve), OPTIONS)));
  const startVerify = (key: CoseKey, signature: Uint8Array) =>
    hashing((digest) =>
      scheme.verify(inThisRealm(signature), digest, key.derive(checkedPoint), OPTIONS),
    );
  return {
    derivePoint,
    startSign,
    startVerify,
    sign: (key, chunks) => over(chunks, startSign(key)),
    verify: (key, chunks, signature) => over(chunks, startVerify(key, signature)),
  };
}
