// Finds a curve by what each form of a key calls it. A plugin never replaces a built-in one.
import type { CoseKey, PluginCurve, Registry } from '@x/cose-core';
import { KTY_EC2 } from '@x/cose-core/iana';
import { CURVES, padStart, stripLeadingZeros, type Curve } from '@x/cose-core/toolkit';

export type { Curve };

/** The built-in curve with this identifier. */
export function curveOf(crv: unknown): Curve | undefined {
  return CURVES.find((curve) => curve.crv === crv);
}

/** The built-in curve with this name. */
export function curveNamed(name: unknown): Curve | undefined {
  return CURVES.find((curve) => curve.name === name);
}

/** The first curve that passes a test, among those that the algorithms of a registry declare. */
export function pluginCurve(
  registry: Registry | undefined,
  test: (curve: PluginCurve) => boolean | undefined,
): PluginCurve | undefined {
  for (const algorithm of registry?.algorithms.values() ?? []) {
    for (const { curve } of 'keys' in algorithm ? algorithm.keys : []) {
      if (curve && !curveOf(curve.crv) && test(curve)) return curve;
    }
  }
  return undefined;
}

/** Whether a curve goes by this name. */
export function isNamed(curve: PluginCurve | undefined, name: unknown): boolean {
  return !!curve && [curve.name, ...(curve.aliases ?? [])].some((each) => each === name);
}

/** The curve of a key, be it built in or a plugin's. */
export function curveOfKey({ crv, curve }: Pick<CoseKey, 'crv' | 'curve'>): Curve | undefined {
  return curveOf(crv) ?? (curve?.crv === crv ? curve : undefined);
}

/**
 * x, y or d at the curve's width, or `undefined` if it does not fit. EC2 values are integers, whose
 * leading zeros many producers lose; OKP values are strings of a fixed length.
 */
export function fullWidth(value: Uint8Array, { kty, size }: Curve): Uint8Array | undefined {
  const wide = kty === KTY_EC2 ? padStart(stripLeadingZeros(value), size) : value;
  return wide.length === size ? wide : undefined;
}
