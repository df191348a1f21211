// The default entry under the `node` condition: node:crypto, and noble for what that lacks.
import type { SignatureAlgorithm } from '@x/cose-core';
import { withBackground } from '@x/cose-core/toolkit';
import { ecdhAlgorithm, ecdhWrapAlgorithm } from './algorithms/ecdh.ts';
import { generatingSignatureAlgorithm, signatureAlgorithm } from './algorithms/signature.ts';
import { nodeEcdh } from './engines/node/ecdh.ts';
import { nodeKeyWrap } from './engines/node/key-wrap.ts';
import { nodeSigner, type NobleFallback } from './engines/node/signature.ts';
import { triedPoolingSigner, triedSigner } from './engines/node/signature.ts';
import * as table from './parameters.ts';

function signature<Name extends string>(
  parameters: table.SignatureParameters<Name>,
  fallback: NobleFallback<NoInfer<Name>>,
): SignatureAlgorithm {
  return withBackground(
    generatingSignatureAlgorithm(parameters, nodeSigner(fallback, triedSigner)),
    signatureAlgorithm(parameters, nodeSigner(fallback, triedPoolingSigner)),
  );
}

const wrapping = (parameters: table.EcdhWrapParameters) =>
  ecdhWrapAlgorithm(parameters, nodeEcdh, nodeKeyWrap(parameters.keyWrap));

/**
 * ECDSA with SHA-256 (-7), on P-256, P-384 or P-521.
 *
 * @example
 * const { payload } = await verifySign1(message, key, { registry: createRegistry(ES256) });
 */
export const ES256 = /* @__PURE__ */ signature(table.ES256, (noble) => noble.nobleNist);
/** ECDSA with SHA-384 (-35), on P-384, P-256 or P-521. */
export const ES384 = /* @__PURE__ */ signature(table.ES384, (noble) => noble.nobleNist);
/** ECDSA with SHA-512 (-36), on P-521, P-256 or P-384. */
export const ES512 = /* @__PURE__ */ signature(table.ES512, (noble) => noble.nobleNist);
/** ECDSA with SHA-256 on P-256 alone (-9). */
export const ESP256 = /* @__PURE__ */ signature(table.ESP256, (noble) => noble.nobleP256);
/** ECDSA with SHA-384 on P-384 alone (-51). */
export const ESP384 = /* @__PURE__ */ signature(table.ESP384, (noble) => noble.nobleP384);
/** ECDSA with SHA-512 on P-521 alone (-52). */
export const ESP512 = /* @__PURE__ */ signature(table.ESP512, (noble) => noble.nobleP521);
/** ECDSA with SHA-256 on secp256k1 (-47). */
export const ES256K = /* @__PURE__ */ signature(table.ES256K, (noble) => noble.nobleSecp256k1);
/** EdDSA (-8), on Ed25519 or Ed448. */
export const EdDSA = /* @__PURE__ */ signature(table.EdDSA, (noble) => noble.nobleEddsa);
/** EdDSA on Ed25519 alone (-19). */
export const Ed25519 = /* @__PURE__ */ signature(table.Ed25519, (noble) => noble.nobleEd25519);
/** EdDSA on Ed448 alone (-53). */
export const Ed448 = /* @__PURE__ */ signature(table.Ed448, (noble) => noble.nobleEd448);

/** ECDH from an ephemeral sender key, with HKDF-SHA-256 (-25). */
export const ECDH_ES_HKDF_256 = /* @__PURE__ */ ecdhAlgorithm(table.ECDH_ES_HKDF_256, nodeEcdh);
/** ECDH from an ephemeral sender key, with HKDF-SHA-512 (-26). */
export const ECDH_ES_HKDF_512 = /* @__PURE__ */ ecdhAlgorithm(table.ECDH_ES_HKDF_512, nodeEcdh);
/** ECDH from a static sender key, with HKDF-SHA-256 (-27). */
export const ECDH_SS_HKDF_256 = /* @__PURE__ */ ecdhAlgorithm(table.ECDH_SS_HKDF_256, nodeEcdh);
/** ECDH from a static sender key, with HKDF-SHA-512 (-28). */
export const ECDH_SS_HKDF_512 = /* @__PURE__ */ ecdhAlgorithm(table.ECDH_SS_HKDF_512, nodeEcdh);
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
