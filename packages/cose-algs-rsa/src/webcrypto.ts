// The algorithms on crypto.subtle.
import { oaepAlgorithm } from './algorithms/oaep.ts';
import { signatureAlgorithm } from './algorithms/signature.ts';
import { webOaep } from './engines/webcrypto/oaep.ts';
import { webSigner } from './engines/webcrypto/signature.ts';
import * as table from './parameters.ts';

/** RSASSA-PSS with SHA-256 (RFC 8230). */
export const PS256 = /* @__PURE__ */ signatureAlgorithm(table.PS256, webSigner);
/** RSASSA-PSS with SHA-384 (RFC 8230). */
export const PS384 = /* @__PURE__ */ signatureAlgorithm(table.PS384, webSigner);
/** RSASSA-PSS with SHA-512 (RFC 8230). */
export const PS512 = /* @__PURE__ */ signatureAlgorithm(table.PS512, webSigner);
/** RSASSA-PKCS1-v1_5 with SHA-256 (RFC 8812). */
export const RS256 = /* @__PURE__ */ signatureAlgorithm(table.RS256, webSigner);
/** RSASSA-PKCS1-v1_5 with SHA-384 (RFC 8812). */
export const RS384 = /* @__PURE__ */ signatureAlgorithm(table.RS384, webSigner);
/** RSASSA-PKCS1-v1_5 with SHA-512 (RFC 8812). */
export const RS512 = /* @__PURE__ */ signatureAlgorithm(table.RS512, webSigner);

/** RSAES-OAEP with SHA-1, the default of RFC 8017 (RFC 8230). */
export const RSAES_OAEP_SHA_1 = /* @__PURE__ */ oaepAlgorithm(table.RSAES_OAEP_SHA_1, webOaep);
/** RSAES-OAEP with SHA-256 (RFC 8230). */
export const RSAES_OAEP_SHA_256 = /* @__PURE__ */ oaepAlgorithm(table.RSAES_OAEP_SHA_256, webOaep);
/** RSAES-OAEP with SHA-512 (RFC 8230). */
export const RSAES_OAEP_SHA_512 = /* @__PURE__ */ oaepAlgorithm(table.RSAES_OAEP_SHA_512, webOaep);
