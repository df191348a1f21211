// Between x and y, and the octet string that holds them (SEC 1 sections 2.3.3 and 2.3.4, RFC 8410).
import type { CoseKey } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { concatBytes } from '@x/cose-core/toolkit';
import type { Curve } from './curves.ts';
import { invalidKey } from './errors.ts';
import type { Parameters } from './parameters.ts';
import type { Point } from './platform/types.ts';

const EVEN_Y = 2;
const ODD_Y = 3;
const UNCOMPRESSED = 4;

function compressed(x: Uint8Array, odd: boolean): Point {
  return concatBytes([Uint8Array.of(odd ? ODD_Y : EVEN_Y), x]);
}

/** The public value of a key that has one. */
export function pointOf(key: CoseKey): Point {
  const x = key.bytes(iana.EC_X);
  if (key.kty === iana.KTY_OKP) return x;
  const y = key.get(iana.EC_Y);
  if (typeof y === 'boolean') return compressed(x, y);
  return concatBytes([Uint8Array.of(UNCOMPRESSED), x, key.bytes(iana.EC_Y)]);
}

/** Whether the y of an uncompressed point is odd: the sign bit of RFC 9053 section 7.1.1. */
export function signOf(point: Point): boolean {
  return point.subarray(-1).some((byte) => byte & 1);
}

/** The compressed form of an uncompressed point. */
export function compress({ size }: Curve, point: Point): Point {
  return compressed(point.subarray(1, 1 + size), signOf(point));
}

/** The parameters for a point. */
export function coordinatesOf({ kty, size, name }: Curve, point: Point): Parameters {
  const parameters: Parameters = new Map();
  if (kty === iana.KTY_OKP) return parameters.set(iana.EC_X, point);
  const [form] = point;
  parameters.set(iana.EC_X, point.subarray(1, 1 + size));
  if (form === UNCOMPRESSED && point.length === 1 + 2 * size) {
    return parameters.set(iana.EC_Y, point.subarray(1 + size));
  }
  if ((form === EVEN_Y || form === ODD_Y) && point.length === 1 + size) {
    return parameters.set(iana.EC_Y, form === ODD_Y);
  }
  throw invalidKey(`the public key is no compressed or uncompressed point of ${name}`);
}
