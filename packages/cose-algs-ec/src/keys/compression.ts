// Points whose y is one bit: RFC 9053 section 7.1.1.
import { EC_X, EC_Y } from '@x/cose-core/iana';
import { equalBytes } from '@x/cose-core/toolkit';
import { isEc2, type Curve } from './curves.ts';
import { parametersOf, type KeyParameters } from './generation.ts';
import { EVEN_Y, FULL_Y } from './format.ts';

function hasOddY(point: Uint8Array): boolean {
  return point[0] === FULL_Y ? (point[point.length - 1] ?? 0) % 2 === 1 : point[0] !== EVEN_Y;
}

function xOf(point: Uint8Array, curve: Curve): Uint8Array {
  return point.slice(1, 1 + curve.size);
}

/** The parameters of a public key at their shortest. */
export function compressedParameters(curve: Curve, point: Uint8Array): KeyParameters {
  return isEc2(curve)
    ? parametersOf(curve).set(EC_X, xOf(point, curve)).set(EC_Y, hasOddY(point))
    : parametersOf(curve, point);
}

/** Whether two points are one, though only one of them may be compressed. */
export function samePoint(a: Uint8Array, b: Uint8Array, curve: Curve): boolean {
  return a.length === b.length
    ? equalBytes(a, b)
    : equalBytes(xOf(a, curve), xOf(b, curve)) && hasOddY(a) === hasOddY(b);
}
