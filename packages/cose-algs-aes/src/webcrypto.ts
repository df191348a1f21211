// The algorithms that crypto.subtle has.
import { aeadAlgorithm } from './algorithms/aead.ts';
import { keyWrapAlgorithm } from './algorithms/key-wrap.ts';
import { webGcm } from './engines/webcrypto/gcm.ts';
import { webKeyWrap } from './engines/webcrypto/key-wrap.ts';
import * as table from './parameters.ts';

/**
 * AES-GCM with a 128-bit key.
 *
 * @example
 * const message = await createEncrypt0(payload, key, { registry: createRegistry(A128GCM) });
 */
export const A128GCM = /* @__PURE__ */ aeadAlgorithm(table.A128GCM, webGcm);
/** AES-GCM with a 192-bit key. */
export const A192GCM = /* @__PURE__ */ aeadAlgorithm(table.A192GCM, webGcm);
/** AES-GCM with a 256-bit key. */
export const A256GCM = /* @__PURE__ */ aeadAlgorithm(table.A256GCM, webGcm);

/** Wraps each message's key under a shared 128-bit key. */
export const A128KW = /* @__PURE__ */ keyWrapAlgorithm(table.A128KW, webKeyWrap);
/** Wraps each message's key under a shared 192-bit key. */
export const A192KW = /* @__PURE__ */ keyWrapAlgorithm(table.A192KW, webKeyWrap);
/** Wraps each message's key under a shared 256-bit key. */
export const A256KW = /* @__PURE__ */ keyWrapAlgorithm(table.A256KW, webKeyWrap);
