import type { EdDSA } from '@noble/curves/abstract/edwards.js';
import { ed25519 } from '@noble/curves/ed25519.js';
import { ed448 } from '@noble/curves/ed448.js';
import { bytesToNumberLE, equalBytes } from '@noble/curves/utils.js';
import { sha512 } from '@noble/hashes/sha2.js';
import type { CoseKey } from '@x/cose-core';
import { concatBytes, inThisRealm } from '@x/cose-core/toolkit';
import type { Curve, EddsaName } from '../../keys/curves.ts';
import { pointOf, scalarOf } from '../../keys/material.ts';
import type { Signer } from '../primitives.ts';

type Check = (signature: Uint8Array, chunks: readonly Uint8Array[], point: Uint8Array) => boolean;

function signer(curve: Curve, scheme: EdDSA, check: Check): Signer {
  const derivePoint = (key: CoseKey) => scheme.getPublicKey(scalarOf(key, curve));
  const pointIfOnCurve = (key: CoseKey) => {
    const point = pointOf(key, curve, derivePoint);
    return scheme.utils.isValidPublicKey(point, false) ? point : undefined;
  };
  return {
    derivePoint,
    sign: (key, chunks) => scheme.sign(concatBytes(chunks), scalarOf(key, curve)),
    verify(key, chunks, signature) {
      // Platforms import any bytes as an EdDSA key, and find no signature valid under a bad one.
      const point = key.derive(pointIfOnCurve);
      return point !== undefined && check(inThisRealm(signature), chunks.map(inThisRealm), point);
    },
  };
}

/**
 * RFC 8032 section 5.1.7 allows two equations, which differ on points of mixed order. OpenSSL and
 * WebCrypto check [S]B = R + [k]A. noble's `verify` multiplies that by the cofactor, and so
 * accepts signatures that they refuse.
 */
const checkCofactorless: Check = (signature, chunks, point) => {
  const { Point } = ed25519;
  const r = signature.subarray(0, point.length);
  const s = bytesToNumberLE(signature.subarray(point.length));
  const hasher = sha512.create();
  for (const chunk of [r, point, ...chunks]) hasher.update(chunk);
  const k = Point.Fn.create(bytesToNumberLE(hasher.digest()));
  const expected = Point.BASE.multiplyUnsafe(s).subtract(Point.fromBytes(point).multiplyUnsafe(k));
  return equalBytes(expected.toBytes(), r);
};

export function nobleEd25519(curve: Curve): Signer {
  return signer(curve, ed25519, checkCofactorless);
}

/** On Ed448, OpenSSL's equation is the cofactored one, as noble's is. */
export function nobleEd448(curve: Curve): Signer {
  return signer(curve, ed448, (signature, chunks, point) =>
    ed448.verify(signature, concatBytes(chunks), point, { zip215: false }),
  );
}

export function nobleEddsa(curve: Curve<EddsaName>): Signer {
  return curve.name === 'Ed25519' ? nobleEd25519(curve) : nobleEd448(curve);
}
