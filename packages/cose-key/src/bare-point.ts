// A public key that is nothing but its point (SEC 1 section 2.3.4, RFC 8032 section 5.1.5).
import type { CoseKey, Label } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { CURVES, quote, requireBytes } from '@x/cose-core/toolkit';
import { complete } from './completion.ts';
import { curveNamed, curveOf, isNamed, pluginCurve } from './curves.ts';
import type { ImportKeyOptions } from './import/import-key.ts';
import { missingCurve } from './missing-curves.ts';
import { normalizedKey } from './parameters.ts';
import { coordinatesOf } from './points.ts';
import { withParameters } from './with-parameters.ts';

/**
 * The public key for a bare point: an EC point, compressed or not, or the bytes of an OKP key such
 * as Ed25519. `crv` is the curve's name or number, and a plugin's curve needs `options.registry`.
 *
 * @example
 * const key = await keyFromPoint(point, 'P-256', { kid: 'device-7' });
 */
export async function keyFromPoint(
  point: Uint8Array,
  crv: Label,
  options?: ImportKeyOptions,
): Promise<CoseKey> {
  const bytes = new Uint8Array(requireBytes(point, 'the point'));
  const builtIn = curveNamed(crv) ?? curveOf(crv);
  const declared = builtIn
    ? undefined
    : pluginCurve(options?.registry, (each) => each.crv === crv || isNamed(each, crv));
  const curve = builtIn ?? declared;
  if (!curve) {
    const known = CURVES.map(({ name }) => name).join(', ');
    throw missingCurve(
      (each) => each.crv === crv || each.name === crv,
      `the curve ${quote(crv)} is none of ${known}, nor one of a plugin in options.registry`,
    );
  }
  const parameters = coordinatesOf(curve, bytes);
  parameters.set(iana.KEY_KTY, curve.kty).set(iana.EC_CRV, curve.crv);
  return withParameters(await complete(normalizedKey(parameters, { curve: declared })), options);
}
