// IEEE 754 half precision, which DataView lacks before Node 24.
import { HALF_NAN } from './format.ts';

const SIGN = 0x8000;
const INFINITY = 0x7c00;

/** The value of a half-precision float. */
export function fromHalf(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  let magnitude = exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction / 2 ** 24;
  if (exponent === 31) magnitude = fraction ? NaN : Infinity;
  return bits & SIGN ? -magnitude : magnitude;
}

/** Whether half precision holds `value` exactly. NaN counts as held. */
export function fitsHalf(value: number): boolean {
  if (!Number.isFinite(value)) return true;
  // A half is below 2^16, a multiple of 2^-24, and has at most 11 significant bits.
  let significand = Math.abs(value) * 2 ** 24;
  while (significand >= 2048 && significand < 2 ** 40) significand /= 2;
  return significand < 2048 && Number.isInteger(significand);
}

/** The bits of a value that {@link fitsHalf}. */
export function toHalf(value: number): number {
  if (Number.isNaN(value)) return HALF_NAN;
  const sign = value < 0 || Object.is(value, -0) ? SIGN : 0;
  let significand = Math.abs(value) * 2 ** 24;
  if (significand === Infinity) return sign | INFINITY;
  let exponent = 0;
  for (; significand >= 2048; significand /= 2) exponent++;
  // The leading bit of a normal number carries into the exponent.
  return sign | ((exponent << 10) + significand);
}
