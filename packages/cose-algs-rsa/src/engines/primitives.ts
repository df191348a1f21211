// The primitives that an engine supplies.
import type { KeyWrapAlgorithm, SignatureAlgorithm } from '@x/cose-core';
import type { Scheme } from '../parameters.ts';

/** The primitive calls of one signature scheme. They get only keys that `checkRsaKey` passed. */
export type SignatureCalls = Required<Pick<SignatureAlgorithm, 'sign' | 'verify'>> &
  Pick<SignatureAlgorithm, 'signChunks' | 'verifyChunks'>;

/** All that the signature algorithms need of an engine. */
export type SignatureEngine = (scheme: Scheme) => SignatureCalls;

/** All that the OAEP algorithms need of an engine. */
export type OaepEngine = (scheme: Scheme) => Pick<KeyWrapAlgorithm, 'wrap' | 'unwrap'>;
