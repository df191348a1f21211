// The default entry under the `node` condition: node:crypto, and WebCrypto for keys that it holds.
import { signatureAlgorithm } from './algorithms/signature.ts';
import { nodeSigner } from './engines/node/signature.ts';
import * as table from './parameters.ts';

/** RSASSA-PSS with SHA-256 (RFC 8230). */
export const PS256 = /* @__PURE__ */ signatureAlgorithm(table.PS256, nodeSigner);
/** RSASSA-PSS with SHA-384 (RFC 8230). */
export const PS384 = /* @__PURE__ */ signatureAlgorithm(table.PS384, nodeSigner);
/** RSASSA-PSS with SHA-512 (RFC 8230). */
export const PS512 = /* @__PURE__ */ signatureAlgorithm(table.PS512, nodeSigner);
/** RSASSA-PKCS1-v1_5 with SHA-256 (RFC 8812). */
export const RS256 = /* @__PURE__ */ signatureAlgorithm(table.RS256, nodeSigner);
/** RSASSA-PKCS1-v1_5 with SHA-384 (RFC 8812). */
export const RS384 = /* @__PURE__ */ signatureAlgorithm(table.RS384, nodeSigner);
/** RSASSA-PKCS1-v1_5 with SHA-512 (RFC 8812). */
export const RS512 = /* @__PURE__ */ signatureAlgorithm(table.RS512, nodeSigner);

// OAEP stays on crypto.subtle, which keeps the private-key operation off the event loop.
export { RSAES_OAEP_SHA_1, RSAES_OAEP_SHA_256, RSAES_OAEP_SHA_512 } from './webcrypto.ts';
