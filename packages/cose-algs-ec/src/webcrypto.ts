// The algorithms on `crypto.subtle`: the smallest bundles. WebCrypto has no secp256k1.
import { ecdhAlgorithm, ecdhWrapAlgorithm } from './algorithms/ecdh.ts';
import { signatureAlgorithm } from './algorithms/signature.ts';
import { webEcdh } from './engines/webcrypto/ecdh.ts';
import { webKeyWrap } from './engines/webcrypto/key-wrap.ts';
import { webSigner } from './engines/webcrypto/signature.ts';
import * as table from './parameters.ts';

const wrapping = (parameters: table.EcdhWrapParameters) =>
  ecdhWrapAlgorithm(parameters, webEcdh, webKeyWrap);

/**
 * ECDSA with SHA-256 (-7), on P-256, P-384 or P-521.
 *
 * @example
 * const { payload } = await verifySign1(message, key, { registry: createRegistry(ES256) });
 */
export const ES256 = /* @__PURE__ */ signatureAlgorithm(table.ES256, webSigner);
/** ECDSA with SHA-384 (-35), on P-384, P-256 or P-521. */
export const ES384 = /* @__PURE__ */ signatureAlgorithm(table.ES384, webSigner);
/** ECDSA with SHA-512 (-36), on P-521, P-256 or P-384. */
export const ES512 = /* @__PURE__ */ signatureAlgorithm(table.ES512, webSigner);
/** ECDSA with SHA-256 on P-256 alone (-9). */
export const ESP256 = /* @__PURE__ */ signatureAlgorithm(table.ESP256, webSigner);
/** ECDSA with SHA-384 on P-384 alone (-51). */
export const ESP384 = /* @__PURE__ */ signatureAlgorithm(table.ESP384, webSigner);
/** ECDSA with SHA-512 on P-521 alone (-52). */
export const ESP512 = /* @__PURE__ */ signatureAlgorithm(table.ESP512, webSigner);
/** EdDSA (-8), on Ed25519 or Ed448. */
export const EdDSA = /* @__PURE__ */ signatureAlgorithm(table.EdDSA, webSigner);
/** EdDSA on Ed25519 alone (-19). */
export const Ed25519 = /* @__PURE__ */ signatureAlgorithm(table.Ed25519, webSigner);
/** EdDSA on Ed448 alone (-53). */
export const Ed448 = /* @__PURE__ */ signatureAlgorithm(table.Ed448, webSigner);

/** ECDH from an ephemeral sender key, with HKDF-SHA-256 (-25). */
export const ECDH_ES_HKDF_256 = /* @__PURE__ */ ecdhAlgorithm(table.ECDH_ES_HKDF_256, webEcdh);
/** ECDH from an ephemeral sender key, with HKDF-SHA-512 (-26). */
export const ECDH_ES_HKDF_512 = /* @__PURE__ */ ecdhAlgorithm(table.ECDH_ES_HKDF_512, webEcdh);
/** ECDH from a static sender key, with HKDF-SHA-256 (-27). */
export const ECDH_SS_HKDF_256 = /* @__PURE__ */ ecdhAlgorithm(table.ECDH_SS_HKDF_256, webEcdh);
/** ECDH from a static sender key, with HKDF-SHA-512 (-28). */
export const ECDH_SS_HKDF_512 = /* @__PURE__ */ ecdhAlgorithm(table.ECDH_SS_HKDF_512, webEcdh);
/** ECDH from an ephemeral sender key, with AES-128 key wrap (-29). */
export const ECDH_ES_A128KW = /* @__PURE__ */ wrapping(table.ECDH_ES_A128KW);
/** ECDH from an ephemeral sender key, with AES-192 key wrap (-30). */
export const ECDH_ES_A192KW = /* @__PURE__ */ wrapping(table.ECDH_ES_A192KW);
/** ECDH from an ephemeral sender key, with AES-256 key wrap (-31). */
export const ECDH_ES_A256KW = /* @__PURE__ */ wrapping(table.ECDH_ES_A256KW);
/** ECDH from a static sender key, with AES-128 key wrap (-32). */
export const ECDH_SS_A128KW = /* @__PURE__ */ wrapping(table.ECDH_SS_A128KW);
/** ECDH from a static sender key, with AES-192 key wrap (-33). */
export const ECDH_SS_A192KW = /* @__PURE__ */ wrapping(table.ECDH_SS_A192KW);
/** ECDH from a static sender key, with AES-256 key wrap (-34). */
export const ECDH_SS_A256KW = /* @__PURE__ */ wrapping(table.ECDH_SS_A256KW);
