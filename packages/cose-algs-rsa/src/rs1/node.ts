// RS1 under the `node` condition: node:crypto, and WebCrypto for keys that it holds.
import { verifyingAlgorithm } from '../algorithms/signature.ts';
import { nodeSigner } from '../engines/node/signature.ts';
import * as table from '../parameters.ts';

/**
 * RSASSA-PKCS1-v1_5 with SHA-1 (RFC 8812), for TPM attestations. It is weak, and only verifies.
 *
 * @example
 * await verifySignature(certInfo, sig, key, { registry: createRegistry(RS1) });
 */
export const RS1 = /* @__PURE__ */ verifyingAlgorithm(table.RS1, nodeSigner);
