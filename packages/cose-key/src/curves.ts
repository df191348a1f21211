// Finds a built-in curve by what each form of a key calls it.
import { KTY_EC2 } from '@x/cose-core/iana';
import { CURVES, padStart, stripLeadingZeros, type Curve } from '@x/cose-core/toolkit';

export type { Curve };

/** The curve with this identifier. */
export function curveOf(crv: unknown): Curve | undefined {
  return CURVES.find((curve) => curve.crv === crv);
}

/** The curve with this name. */
export function curveNamed(name: unknown): Curve | undefined {
  return CURVES.find((curve) => curve.name === name);
}

/**
 * x, y or d at the curve's width, or `undefined` if it does not fit. EC2 values are integers, whose
 * leading zeros many producers lose; OKP values are strings of a fixed length.
 */
export function fullWidth(value: Uint8Array, { kty, size }: Curve): Uint8Array | undefined {
  const wide = kty === KTY_EC2 ? padStart(stripLeadingZeros(value), size) : value;
  return wide.length === size ? wide : undefined;
}
