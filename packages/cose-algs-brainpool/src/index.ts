// The default entry: node:crypto where the runtime has the curve, and noble elsewhere.
import { curveExtension, ecdsaOnCurve } from '@x/cose-algs-ec/curves';
import * as table from './parameters.ts';

/** ECDSA with SHA-256 on brainpoolP256r1 (-265). */
export const ESB256 = /* @__PURE__ */ ecdsaOnCurve(table.ESB256);
/** ECDSA with SHA-384 on brainpoolP384r1 (-267). */
export const ESB384 = /* @__PURE__ */ ecdsaOnCurve(table.ESB384);
/** ECDSA with SHA-512 on brainpoolP512r1 (-268). */
export const ESB512 = /* @__PURE__ */ ecdsaOnCurve(table.ESB512);

/**
 * A copy of a registry in which ES256, ES384, ES512 and the ECDH algorithms, where it has them, take
 * brainpool keys too, and which has ESB256, ESB384 and ESB512. Given one of the former, a copy of that.
 *
 * @example
 * const registry = withBrainpool(createFullRegistry());
 * const key = await importKey(pem, { registry });
 */
export const withBrainpool = /* @__PURE__ */ curveExtension(table.CURVES, [ESB256, ESB384, ESB512]);
