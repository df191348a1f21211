// The one entry, which is also /noble.
import { hssLmsAlgorithm } from './algorithms/hss-lms.ts';
import { mlDsaAlgorithm } from './algorithms/ml-dsa.ts';
import { akpKeyType } from './keys/akp.ts';
import * as table from './parameters.ts';

/** ML-DSA-44 (RFC 9964), with signatures of 2,420 bytes. */
export const ML_DSA_44 = /* @__PURE__ */ mlDsaAlgorithm(table.ML_DSA_44);
/** ML-DSA-65 (RFC 9964), with signatures of 3,309 bytes. */
export const ML_DSA_65 = /* @__PURE__ */ mlDsaAlgorithm(table.ML_DSA_65);
/** ML-DSA-87 (RFC 9964), with signatures of 4,627 bytes. */
export const ML_DSA_87 = /* @__PURE__ */ mlDsaAlgorithm(table.ML_DSA_87);

/**
 * The key type of ML-DSA, and of later algorithms whose keys are two byte strings. Register it to
 * import such keys.
 *
 * @example
 * const key = await importKey(jwk, { registry: createRegistry(AKP, ML_DSA_65) });
 */
export const AKP = /* @__PURE__ */ akpKeyType([table.ML_DSA_44, table.ML_DSA_65, table.ML_DSA_87]);

/** HSS/LMS (RFC 8778). It only verifies: a signer must keep durable state, or its key is lost. */
export const HSS_LMS = /* @__PURE__ */ hssLmsAlgorithm(table.HSS_LMS);

export { HSS_LMS_KEY } from './keys/hss-lms.ts';
