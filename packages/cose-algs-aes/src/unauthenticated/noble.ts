// AES-CTR and AES-CBC on noble. They have an entry of their own, so that they are in no registry by accident.
import { unauthenticatedAlgorithm as algorithm } from '../algorithms/unauthenticated.ts';
import { noblePlainMode } from '../engines/noble/unauthenticated.ts';
import * as table from '../parameters.ts';

/**
 * AES-CTR with a 128-bit key. It authenticates nothing: something else must cover the plaintext.
 *
 * @example
 * await decryptEncrypt(message, kek, { registry: createRegistry(A128CTR, A128KW), detachedPayload });
 */
export const A128CTR = /* @__PURE__ */ algorithm(table.A128CTR, noblePlainMode);
/** AES-CTR with a 192-bit key. It authenticates nothing. */
export const A192CTR = /* @__PURE__ */ algorithm(table.A192CTR, noblePlainMode);
/** AES-CTR with a 256-bit key. It authenticates nothing. */
export const A256CTR = /* @__PURE__ */ algorithm(table.A256CTR, noblePlainMode);
/** AES-CBC with a 128-bit key. It authenticates nothing. */
export const A128CBC = /* @__PURE__ */ algorithm(table.A128CBC, noblePlainMode);
/** AES-CBC with a 192-bit key. It authenticates nothing. */
export const A192CBC = /* @__PURE__ */ algorithm(table.A192CBC, noblePlainMode);
/** AES-CBC with a 256-bit key. It authenticates nothing. */
export const A256CBC = /* @__PURE__ */ algorithm(table.A256CBC, noblePlainMode);
