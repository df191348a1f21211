// The `/curves` entry outside Node, and `/curves/noble` everywhere: a plugin's curve on noble.
import type { Algorithm, SignatureAlgorithm } from '@x/cose-core';
import { nobleCurves } from '../engines/noble/curves.ts';
import { ecdsaOn } from './algorithms.ts';
import { declareCurve } from './declaration.ts';
import { extensionOn } from './extension.ts';
import type { CurveExtension, CurveParameters, EcdsaParameters } from './types.ts';

export type { CurveExtension, CurveParameters, EcdsaParameters };

/**
 * Makes an ECDSA plugin that is tied to one curve, which it declares.
 *
 * @example
 * const ESB320 = ecdsaOnCurve({ id: -266, name: 'ESB320', hash: 'SHA-384', curve });
 */
export function ecdsaOnCurve(parameters: EcdsaParameters): SignatureAlgorithm {
  return ecdsaOn(parameters, declareCurve(parameters.curve, nobleCurves));
}

/**
 * Makes a function that adds curves to ES256, ES384, ES512 and the ECDH algorithms. To a registry it
 * also adds those of `algorithms` whose identifier is free.
 *
 * @example
 * const registry = curveExtension([curve], [ESB320])(createFullRegistry());
 */
export function curveExtension(
  curves: readonly CurveParameters[],
  algorithms: readonly Algorithm[] = [],
): CurveExtension {
  return extensionOn(nobleCurves, curves, algorithms);
}
