import type { ECDSA } from '@noble/curves/abstract/weierstrass.js';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { CoseError, type CoseKey } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import {
  concatBytes,
  P256,
  P384,
  P521,
  padStart,
  quote,
  type Curve as CoseCurve,
} from '@x/cose-core/toolkit';
import { unknownAlgorithm } from '../call.ts';

/** A named curve, with its arithmetic. */
export interface Curve extends CoseCurve {
  readonly noble: ECDSA;
}

/** The curves of RFC 6090. */
export const CURVES: readonly Curve[] = [
  { ...P256, noble: p256 },
  { ...P384, noble: p384 },
  { ...P521, noble: p521 },
];

/** SEC 1 section 2.3.3: the first byte of a compressed point is this plus the parity of y. */
const COMPRESSED = 2;

/** The curve that an algorithm names. */
export function curveNamed(name: string | undefined): Curve {
  const curve = CURVES.find((each) => each.name === name);
  if (curve) return curve;
  throw unknownAlgorithm('curve', name);
}

/** The curve of a key. */
export function curveOf(key: CoseKey): Curve {
  const curve = CURVES.find(({ crv }) => crv === key.crv);
  if (curve) return curve;
  throw new CoseError(
    'ERR_KEY_MISMATCH',
    `the key does not fit JSMS: its crv is ${quote(key.crv)}`,
  );
}

/** A key's point as section 4.6.2.2 states it. */
export function coordinatesOf(key: CoseKey): { x: Uint8Array; y: number } {
  const y = key.get(iana.EC_Y);
  const last = typeof y === 'boolean' ? Number(y) : (key.bytes(iana.EC_Y).reverse()[0] ?? 0);
  return { x: padStart(key.bytes(iana.EC_X), curveOf(key).size), y: last % 2 };
}

/** Such a point in the compressed form of SEC 1. */
export function compress(curve: Curve, { x, y }: { x: Uint8Array; y: number }): Uint8Array {
  return concatBytes([Uint8Array.of(COMPRESSED + y), padStart(x, curve.size)]);
}
