import type { SignatureAlgorithm } from '@x/cose-core';
import { subtleEngine } from './engines/webcrypto/signature.ts';
import * as rows from './algorithms/signature.ts';
import { defineSignature } from './algorithms/signature.ts';

export * from './algorithms/oaep.ts';

/** RSASSA-PSS with SHA-256 (RFC 8230). */
export const PS256: SignatureAlgorithm = /* @__PURE__ */ defineSignature(subtleEngine, rows.PS256);
/** RSASSA-PSS with SHA-384 (RFC 8230). */
export const PS384: SignatureAlgorithm = /* @__PURE__ */ defineSignature(subtleEngine, rows.PS384);
/** RSASSA-PSS with SHA-512 (RFC 8230). */
export const PS512: SignatureAlgorithm = /* @__PURE__ */ defineSignature(subtleEngine, rows.PS512);
/** RSASSA-PKCS1-v1_5 with SHA-256 (RFC 8812). */
export const RS256: SignatureAlgorithm = /* @__PURE__ */ defineSignature(subtleEngine, rows.RS256);
/** RSASSA-PKCS1-v1_5 with SHA-384 (RFC 8812). */
export const RS384: SignatureAlgorithm = /* @__PURE__ */ defineSignature(subtleEngine, rows.RS384);
/** RSASSA-PKCS1-v1_5 with SHA-512 (RFC 8812). */
export const RS512: SignatureAlgorithm = /* @__PURE__ */ defineSignature(subtleEngine, rows.RS512);
