import type { SignatureAlgorithm } from '@x/cose-core';

/** A padding and a hash, under their WebCrypto names. */
export interface Scheme {
  readonly name: 'RSA-PSS' | 'RSASSA-PKCS1-v1_5' | 'RSA-OAEP';
  readonly hash: string;
  /** Bytes in a PSS salt: as many as in the hash (RFC 8230 section 2). */
  readonly saltLength?: number;
}

/** The primitive calls of one signature scheme. They get only keys that `checkRsaKey` passed. */
export type SignatureCalls = Required<Pick<SignatureAlgorithm, 'sign' | 'verify'>> &
  Pick<SignatureAlgorithm, 'signChunks' | 'verifyChunks'>;

/** What differs between platforms. */
export type Engine = (scheme: Scheme) => SignatureCalls;
