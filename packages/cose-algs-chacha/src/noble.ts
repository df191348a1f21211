// ChaCha20/Poly1305 on noble, for any runtime.
import { aeadAlgorithm } from './algorithms/aead.ts';
import { nobleChaCha } from './engines/noble/aead.ts';
import * as table from './parameters.ts';

/**
 * ChaCha20/Poly1305 with a 256-bit key, a 12-byte nonce and a 128-bit tag.
 *
 * @example
 * const registry = createRegistry(ChaCha20_Poly1305);
 * const message = await createEncrypt0(payload, key, { registry });
 */
export const ChaCha20_Poly1305 = /* @__PURE__ */ aeadAlgorithm(
  table.ChaCha20_Poly1305,
  nobleChaCha,
);
