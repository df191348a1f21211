// The default entry under the `node` condition.
import type { EncryptionAlgorithm } from '@x/cose-core';
import { chachaAlgorithm } from './algorithms/aead.ts';
import { nodeEngine } from './engines/node/aead.ts';

/**
 * ChaCha20/Poly1305 with a 256-bit key, a 12-byte nonce and a 128-bit tag.
 *
 * @example
 * const registry = createRegistry(ChaCha20_Poly1305);
 * const message = await createEncrypt0(payload, key, { registry });
 */
export const ChaCha20_Poly1305: EncryptionAlgorithm = /* @__PURE__ */ chachaAlgorithm(
  /* @__PURE__ */ nodeEngine(),
);
