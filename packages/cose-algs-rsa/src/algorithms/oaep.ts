// RSAES-OAEP key transport: RFC 8230 section 3. Every entry runs it on crypto.subtle, which keeps
// the private-key operation off the event loop.
import type { KeyWrapAlgorithm } from '@x/cose-core';
import { KTY_RSA } from '@x/cose-core/iana';
import type { Scheme } from '../engines/primitives.ts';
import { checkRsaKey } from '../keys/material.ts';
import { subtleOaep } from '../engines/webcrypto/signature.ts';

function defineOaep(id: number, hash: string, parameters = hash): KeyWrapAlgorithm {
  const scheme: Scheme = { name: 'RSA-OAEP', hash };
  return {
    kind: 'recipient',
    method: 'keyTransport',
    authenticatesSender: false,
    id,
    name: `RSAES-OAEP w/ ${parameters}`,
    keys: [{ kty: KTY_RSA }],
    checkKey: (key, limits) => checkRsaKey(scheme, key, limits),
    ...subtleOaep(scheme),
  };
}

/** RSAES-OAEP with SHA-1, the default of RFC 8017 (RFC 8230). */
export const RSAES_OAEP_SHA_1: KeyWrapAlgorithm = /* @__PURE__ */ defineOaep(
  -40,
  'SHA-1',
  'RFC 8017 default parameters',
);
/** RSAES-OAEP with SHA-256 (RFC 8230). */
export const RSAES_OAEP_SHA_256: KeyWrapAlgorithm = /* @__PURE__ */ defineOaep(-41, 'SHA-256');
/** RSAES-OAEP with SHA-512 (RFC 8230). */
export const RSAES_OAEP_SHA_512: KeyWrapAlgorithm = /* @__PURE__ */ defineOaep(-42, 'SHA-512');
