// The default entry under the `node` condition: node:crypto, noble for what that lacks, and
// WebCrypto for keys that it holds.
import { aeadAlgorithm } from './algorithms/aead.ts';
import { macAlgorithm } from './algorithms/cbc-mac.ts';
import { hkdfAlgorithm } from './algorithms/hkdf.ts';
import { keyWrapAlgorithm } from './algorithms/key-wrap.ts';
import { nodeCcm, nodeGcm } from './engines/node/aead.ts';
import { nodeCbc } from './engines/node/cbc.ts';
import { nodeKeyWrap } from './engines/node/key-wrap.ts';
import * as table from './parameters.ts';

/**
 * AES-GCM with a 128-bit key.
 *
 * @example
 * const message = await createEncrypt0(payload, key, { registry: createRegistry(A128GCM) });
 */
export const A128GCM = /* @__PURE__ */ aeadAlgorithm(table.A128GCM, nodeGcm);
/** AES-GCM with a 192-bit key. */
export const A192GCM = /* @__PURE__ */ aeadAlgorithm(table.A192GCM, nodeGcm);
/** AES-GCM with a 256-bit key. */
export const A256GCM = /* @__PURE__ */ aeadAlgorithm(table.A256GCM, nodeGcm);

/** Wraps each message's key under a shared 128-bit key. */
export const A128KW = /* @__PURE__ */ keyWrapAlgorithm(table.A128KW, nodeKeyWrap);
/** Wraps each message's key under a shared 192-bit key. */
export const A192KW = /* @__PURE__ */ keyWrapAlgorithm(table.A192KW, nodeKeyWrap);
/** Wraps each message's key under a shared 256-bit key. */
export const A256KW = /* @__PURE__ */ keyWrapAlgorithm(table.A256KW, nodeKeyWrap);

/** AES-CCM with a 128-bit key, a 64-bit tag and a 13-byte nonce, for up to 65,535 bytes. */
export const AES_CCM_16_64_128 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_16_64_128, nodeCcm);
/** AES-CCM with a 256-bit key, a 64-bit tag and a 13-byte nonce, for up to 65,535 bytes. */
export const AES_CCM_16_64_256 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_16_64_256, nodeCcm);
/** AES-CCM with a 128-bit key, a 64-bit tag and a 7-byte nonce. */
export const AES_CCM_64_64_128 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_64_64_128, nodeCcm);
/** AES-CCM with a 256-bit key, a 64-bit tag and a 7-byte nonce. */
export const AES_CCM_64_64_256 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_64_64_256, nodeCcm);
/** AES-CCM with a 128-bit key, a 128-bit tag and a 13-byte nonce, for up to 65,535 bytes. */
export const AES_CCM_16_128_128 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_16_128_128, nodeCcm);
/** AES-CCM with a 256-bit key, a 128-bit tag and a 13-byte nonce, for up to 65,535 bytes. */
export const AES_CCM_16_128_256 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_16_128_256, nodeCcm);
/** AES-CCM with a 128-bit key, a 128-bit tag and a 7-byte nonce. */
export const AES_CCM_64_128_128 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_64_128_128, nodeCcm);
/** AES-CCM with a 256-bit key, a 128-bit tag and a 7-byte nonce. */
export const AES_CCM_64_128_256 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_64_128_256, nodeCcm);

/** AES-CBC-MAC with a 128-bit key and a 64-bit tag. */
export const AES_MAC_128_64 = /* @__PURE__ */ macAlgorithm(table.AES_MAC_128_64, nodeCbc);
/** AES-CBC-MAC with a 256-bit key and a 64-bit tag. */
export const AES_MAC_256_64 = /* @__PURE__ */ macAlgorithm(table.AES_MAC_256_64, nodeCbc);
/** AES-CBC-MAC with a 128-bit key and a 128-bit tag. */
export const AES_MAC_128_128 = /* @__PURE__ */ macAlgorithm(table.AES_MAC_128_128, nodeCbc);
/** AES-CBC-MAC with a 256-bit key and a 128-bit tag. */
export const AES_MAC_256_128 = /* @__PURE__ */ macAlgorithm(table.AES_MAC_256_128, nodeCbc);

/** Derives each message's key from a shared, uniformly random 128-bit key. */
export const direct_HKDF_AES_128 = /* @__PURE__ */ hkdfAlgorithm(
  table.direct_HKDF_AES_128,
  nodeCbc,
);
/** Derives each message's key from a shared, uniformly random 256-bit key. */
export const direct_HKDF_AES_256 = /* @__PURE__ */ hkdfAlgorithm(
  table.direct_HKDF_AES_256,
  nodeCbc,
);
