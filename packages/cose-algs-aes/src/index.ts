// The default entry where there is no node:crypto: noble, and WebCrypto for keys that it holds.
import { aeadAlgorithm } from './algorithms/aead.ts';
import { keyWrapAlgorithm } from './algorithms/key-wrap.ts';
import { withHandles } from './engines/handles.ts';
import { nobleGcm } from './engines/noble/gcm.ts';
import { nobleKeyWrap } from './engines/noble/key-wrap.ts';
import { webGcm } from './engines/webcrypto/gcm.ts';
import { webKeyWrap } from './engines/webcrypto/key-wrap.ts';
import * as table from './parameters.ts';

const gcm = (parameters: table.AesParameters) => withHandles(nobleGcm(), webGcm(parameters));
const keyWrap = (parameters: table.AesParameters) =>
  withHandles(nobleKeyWrap(), webKeyWrap(parameters));

/**
 * AES-GCM with a 128-bit key.
 *
 * @example
 * const message = await createEncrypt0(payload, key, { registry: createRegistry(A128GCM) });
 */
export const A128GCM = /* @__PURE__ */ aeadAlgorithm(table.A128GCM, gcm);
/** AES-GCM with a 192-bit key. */
export const A192GCM = /* @__PURE__ */ aeadAlgorithm(table.A192GCM, gcm);
/** AES-GCM with a 256-bit key. */
export const A256GCM = /* @__PURE__ */ aeadAlgorithm(table.A256GCM, gcm);

/** Wraps each message's key under a shared 128-bit key. */
export const A128KW = /* @__PURE__ */ keyWrapAlgorithm(table.A128KW, keyWrap);
/** Wraps each message's key under a shared 192-bit key. */
export const A192KW = /* @__PURE__ */ keyWrapAlgorithm(table.A192KW, keyWrap);
/** Wraps each message's key under a shared 256-bit key. */
export const A256KW = /* @__PURE__ */ keyWrapAlgorithm(table.A256KW, keyWrap);

export {
  AES_CCM_16_64_128,
  AES_CCM_16_64_256,
  AES_CCM_64_64_128,
  AES_CCM_64_64_256,
  AES_CCM_16_128_128,
  AES_CCM_16_128_256,
  AES_CCM_64_128_128,
  AES_CCM_64_128_256,
  AES_MAC_128_64,
  AES_MAC_256_64,
  AES_MAC_128_128,
  AES_MAC_256_128,
  direct_HKDF_AES_128,
  direct_HKDF_AES_256,
} from './noble.ts';
