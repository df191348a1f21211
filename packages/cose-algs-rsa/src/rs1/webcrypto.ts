// RS1 on crypto.subtle. It has entries of its own, so that it is in no registry by accident.
import { verifyingAlgorithm } from '../algorithms/signature.ts';
import { webSigner } from '../engines/webcrypto/signature.ts';
import * as table from '../parameters.ts';

/**
 * RSASSA-PKCS1-v1_5 with SHA-1 (RFC 8812), for TPM attestations. It is weak, and only verifies.
 *
 * @example
 * await verifySignature(certInfo, sig, key, { registry: createRegistry(RS1) });
 */
export const RS1 = /* @__PURE__ */ verifyingAlgorithm(table.RS1, webSigner);
