// IEEE 754 floats of two, four and eight bytes. DataView lacks the first before Node 24.
import { HALF_INFINITY, HALF_NAN, HALF_SIGN } from './format.ts';

/** Reads a float of two, four or eight bytes. */
export function readFloat(view: DataView, start: number, size: number): number {
  if (size > 2) return size === 4 ? view.getFloat32(start) : view.getFloat64(start);
  const bits = view.getUint16(start);
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  let magnitude = (exponent ? (1024 + fraction) * 2 ** (exponent - 1) : fraction) / 2 ** 24;
  if (exponent === 31) magnitude = fraction ? NaN : Infinity;
  return bits & HALF_SIGN ? -magnitude : magnitude;
}

/** The fewest bytes that hold `value` exactly. All NaNs count as one. */
export function floatSize(value: number): number {
  if (!Number.isFinite(value)) return 2;
  if (Math.fround(value) !== value) return 8;
  // A half is below 2^16, a multiple of 2^-24, and has at most 11 significant bits.
  let significand = Math.abs(value) * 2 ** 24;
  while (significand >= 2048) significand /= 2;
  return Math.abs(value) < 2 ** 16 && Number.isInteger(significand) ? 2 : 4;
}

/** The bits of a value whose {@link floatSize} is 2. */
export function toHalf(value: number): number {
  if (Number.isNaN(value)) return HALF_NAN;
  const sign = value < 0 || Object.is(value, -0) ? HALF_SIGN : 0;
  let significand = Math.abs(value) * 2 ** 24;
  if (significand === Infinity) return sign | HALF_INFINITY;
  let exponent = 0;
  for (; significand >= 2048; significand /= 2) exponent++;
  // The leading bit of a normal number carries into the exponent.
  return sign | ((exponent << 10) + significand);
}
