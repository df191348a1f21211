// The primitives that an engine supplies.
import type { Awaitable, CoseKey, HashAlgorithm, Incremental } from '@x/cose-core';
import type { HashParameters } from '../parameters.ts';

/** One hash. */
export type Digests = Pick<HashAlgorithm, 'digest' | 'createHasher'>;

/** With one hash, the first `length` bytes of the HMAC of some chunks. */
export type Hmac = (
  key: CoseKey,
  chunks: readonly Uint8Array[],
  length: number,
) => Awaitable<Uint8Array>;

/** An HMAC that also takes a stream, under some keys. Its result is not cut short. */
export type StreamingHmac = Hmac & {
  readonly start: (key: CoseKey) => Incremental<Uint8Array> | undefined;
};

/** The inputs of HKDF beside the secret. */
export interface Derivation {
  readonly hash: HashParameters;
  readonly salt: Uint8Array;
  readonly info: Uint8Array;
  readonly length: number;
}
