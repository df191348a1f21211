import type { Awaitable } from '@x/cose-core';
import type { Bytes } from '@x/cose-core/toolkit';

export type Hash = 'SHA-256' | 'SHA-384' | 'SHA-512';

/** An algorithm, as WebCrypto takes it for both import and verification. */
export interface Scheme {
  readonly name: 'ECDSA' | 'Ed25519' | 'RSA-PSS' | 'RSASSA-PKCS1-v1_5';
  readonly hash?: Hash;
  readonly saltLength?: number;
  readonly namedCurve?: string;
}

/** Checks a signature with one key. That of ECDSA is r and s side by side. */
export type Verifier = (scheme: Scheme, signature: Bytes, data: Bytes) => Awaitable<boolean>;

/** Makes a SubjectPublicKeyInfo ready. Either step throws for a key that does not suit the scheme. */
export type VerifierMaker = (spki: Bytes) => Verifier;
