// The algorithms on noble, for any runtime.
import { aeadAlgorithm } from './algorithms/aead.ts';
import { macAlgorithm } from './algorithms/cbc-mac.ts';
import { hkdfAlgorithm } from './algorithms/hkdf.ts';
import { keyWrapAlgorithm } from './algorithms/key-wrap.ts';
import { nobleCbc } from './engines/noble/cbc.ts';
import { nobleCcm } from './engines/noble/ccm.ts';
import { nobleGcm } from './engines/noble/gcm.ts';
import { nobleKeyWrap } from './engines/noble/key-wrap.ts';
import * as table from './parameters.ts';

/**
 * AES-GCM with a 128-bit key.
 *
 * @example
 * const message = await createEncrypt0(payload, key, { registry: createRegistry(A128GCM) });
 */
export const A128GCM = /* @__PURE__ */ aeadAlgorithm(table.A128GCM, nobleGcm);
/** AES-GCM with a 192-bit key. */
export const A192GCM = /* @__PURE__ */ aeadAlgorithm(table.A192GCM, nobleGcm);
/** AES-GCM with a 256-bit key. */
export const A256GCM = /* @__PURE__ */ aeadAlgorithm(table.A256GCM, nobleGcm);

/** Wraps each message's key under a shared 128-bit key. */
export const A128KW = /* @__PURE__ */ keyWrapAlgorithm(table.A128KW, nobleKeyWrap);
/** Wraps each message's key under a shared 192-bit key. */
export const A192KW = /* @__PURE__ */ keyWrapAlgorithm(table.A192KW, nobleKeyWrap);
/** Wraps each message's key under a shared 256-bit key. */
export const A256KW = /* @__PURE__ */ keyWrapAlgorithm(table.A256KW, nobleKeyWrap);

/** AES-CCM with a 128-bit key, a 64-bit tag and a 13-byte nonce, for up to 65,535 bytes. */
export const AES_CCM_16_64_128 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_16_64_128, nobleCcm);
/** AES-CCM with a 256-bit key, a 64-bit tag and a 13-byte nonce, for up to 65,535 bytes. */
export const AES_CCM_16_64_256 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_16_64_256, nobleCcm);
/** AES-CCM with a 128-bit key, a 64-bit tag and a 7-byte nonce. */
export const AES_CCM_64_64_128 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_64_64_128, nobleCcm);
/** AES-CCM with a 256-bit key, a 64-bit tag and a 7-byte nonce. */
export const AES_CCM_64_64_256 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_64_64_256, nobleCcm);
/** AES-CCM with a 128-bit key, a 128-bit tag and a 13-byte nonce, for up to 65,535 bytes. */
export const AES_CCM_16_128_128 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_16_128_128, nobleCcm);
/** AES-CCM with a 256-bit key, a 128-bit tag and a 13-byte nonce, for up to 65,535 bytes. */
export const AES_CCM_16_128_256 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_16_128_256, nobleCcm);
/** AES-CCM with a 128-bit key, a 128-bit tag and a 7-byte nonce. */
export const AES_CCM_64_128_128 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_64_128_128, nobleCcm);
/** AES-CCM with a 256-bit key, a 128-bit tag and a 7-byte nonce. */
export const AES_CCM_64_128_256 = /* @__PURE__ */ aeadAlgorithm(table.AES_CCM_64_128_256, nobleCcm);

/** AES-CBC-MAC with a 128-bit key and a 64-bit tag. */
export const AES_MAC_128_64 = /* @__PURE__ */ macAlgorithm(table.AES_MAC_128_64, nobleCbc);
/** AES-CBC-MAC with a 256-bit key and a 64-bit tag. */
export const AES_MAC_256_64 = /* @__PURE__ */ macAlgorithm(table.AES_MAC_256_64, nobleCbc);
/** AES-CBC-MAC with a 128-bit key and a 128-bit tag. */
export const AES_MAC_128_128 = /* @__PURE__ */ macAlgorithm(table.AES_MAC_128_128, nobleCbc);
/** AES-CBC-MAC with a 256-bit key and a 128-bit tag. */
export const AES_MAC_256_128 = /* @__PURE__ */ macAlgorithm(table.AES_MAC_256_128, nobleCbc);

/** Derives each message's key from a shared, uniformly random 128-bit key. */
export const direct_HKDF_AES_128 = /* @__PURE__ */ hkdfAlgorithm(
  table.direct_HKDF_AES_128,
  nobleCbc,
);
/** Derives each message's key from a shared, uniformly random 256-bit key. */
export const direct_HKDF_AES_256 = /* @__PURE__ */ hkdfAlgorithm(
  table.direct_HKDF_AES_256,
  nobleCbc,
);
