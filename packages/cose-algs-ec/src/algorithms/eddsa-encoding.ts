// Platforms differ on EdDSA points that are of small order or not canonical, and a key of small
// order lets anyone sign. These comparisons of bytes refuse them all, whatever the engine.
import type { CoseKey } from '@x/cose-core';
import { CRV_ED25519 } from '@x/cose-core/iana';
import { ED25519, ED448, type Curve } from '../keys/curves.ts';
import { hasPoint, invalidKey, statedPoint } from '../keys/material.ts';

/** Integers in little-endian bytes, as RFC 8032 encodes them. */
interface Bounds {
  readonly curve: Curve;
  readonly prime: Uint8Array;
  readonly order: Uint8Array;
  /** The y coordinate of every point of small order. */
  readonly smallOrder: readonly Uint8Array[];
}

function bounds(curve: Curve, prime: bigint, order: bigint, orderEight: readonly bigint[]): Bounds {
  const encode = (value: bigint) =>
    new Uint8Array(curve.size).map((_, i) => Number((value >> BigInt(8 * i)) & 0xffn));
  return {
    curve,
    prime: encode(prime),
    order: encode(order),
    smallOrder: [0n, 1n, prime - 1n, ...orderEight].map(encode),
  };
}

// RFC 8032 sections 5.1 and 5.2.
const BOUNDS_25519 = /* @__PURE__ */ (() =>
  bounds(ED25519, 2n ** 255n - 19n, 2n ** 252n + 27742317777372353535851937790883648493n, [
    0x7a03ac9277fdc74ec6cc392cfa53202a0f67100d760b3cba4fd84d3d706a17c7n,
    0x05fc536d880238b13933c6d305acdfd5f098eff289f4c345b027b2c28f95e826n,
  ]))();
const BOUNDS_448 = /* @__PURE__ */ (() =>
  bounds(
    ED448,
    2n ** 448n - 2n ** 224n - 1n,
    2n ** 446n - 13818066809895115352007386748515426880336692474882178609894547503885n,
    [],
  ))();

const ALL_BITS = 0xff;
const WITHOUT_SIGN_OF_X = 0x7f;

/** Compares the integer at `start`, whose last byte counts under `topMask`, with another. */
function compare(bytes: Uint8Array, start: number, topMask: number, other: Uint8Array): number {
  for (let i = other.length - 1, mask = topMask; i >= 0; i--, mask = ALL_BITS) {
    const difference = ((bytes[start + i] ?? 0) & mask) - (other[i] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Whether the point that these bytes start with is canonical and not of small order. */
function isSound(bytes: Uint8Array, { prime, smallOrder }: Bounds): boolean {
  return (
    compare(bytes, 0, WITHOUT_SIGN_OF_X, prime) < 0 &&
    smallOrder.every((y) => compare(bytes, 0, WITHOUT_SIGN_OF_X, y) !== 0)
  );
}

type Admits = (key: CoseKey, signature: Uint8Array) => boolean;

/** Refuses an unsound key, and says whether R and S are sound (sections 5.1.7 and 5.2.7). */
function admitsWithin(own: Bounds): Admits {
  const { curve, order } = own;
  const isSoundKey = (key: CoseKey) =>
    !hasPoint(key, curve) || isSound(statedPoint(key, curve), own);
  return (key, signature) => {
    if (!key.derive(isSoundKey)) throw invalidKey(curve);
    return isSound(signature, own) && compare(signature, curve.size, ALL_BITS, order) < 0;
  };
}

export const admitsEd25519 = /* @__PURE__ */ admitsWithin(BOUNDS_25519);
export const admitsEd448 = /* @__PURE__ */ admitsWithin(BOUNDS_448);
export const admitsEddsa: Admits = (key, signature) =>
  (key.crv === CRV_ED25519 ? admitsEd25519 : admitsEd448)(key, signature);
