// The algorithms that crypto.subtle has.
import type { EncryptionAlgorithm, KeyWrapAlgorithm } from '@x/cose-core';
import { aeadAlgorithm } from './algorithms/aead.ts';
import { webGcm, webKeyWrap } from './engines/webcrypto/cipher.ts';
import { keyWrapAlgorithm } from './algorithms/key-wrap.ts';
import * as table from './parameters.ts';

/**
 * AES-GCM with a 128-bit key.
 *
 * @example
 * const message = await createEncrypt0(payload, key, { registry: createRegistry(A128GCM) });
 */
export const A128GCM: EncryptionAlgorithm = /* @__PURE__ */ aeadAlgorithm(table.A128GCM, webGcm);
/** AES-GCM with a 192-bit key. */
export const A192GCM: EncryptionAlgorithm = /* @__PURE__ */ aeadAlgorithm(table.A192GCM, webGcm);
/** AES-GCM with a 256-bit key. */
export const A256GCM: EncryptionAlgorithm = /* @__PURE__ */ aeadAlgorithm(table.A256GCM, webGcm);

/** Wraps each message's key under a shared 128-bit key. */
export const A128KW: KeyWrapAlgorithm = /* @__PURE__ */ keyWrapAlgorithm(table.A128KW, webKeyWrap);
/** Wraps each message's key under a shared 192-bit key. */
export const A192KW: KeyWrapAlgorithm = /* @__PURE__ */ keyWrapAlgorithm(table.A192KW, webKeyWrap);
/** Wraps each message's key under a shared 256-bit key. */
export const A256KW: KeyWrapAlgorithm = /* @__PURE__ */ keyWrapAlgorithm(table.A256KW, webKeyWrap);
