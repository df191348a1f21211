// HMAC as a COSE algorithm: RFC 9053 section 3.1.
import type { Awaitable, CoseKey, MacAlgorithm } from '@x/cose-core';
import { KTY_SYMMETRIC } from '@x/cose-core/iana';
import { MIN_KEY_LENGTH, type HmacParameters } from '../parameters.ts';

/** What an engine supplies for one hash: the first `length` bytes of the HMAC of some chunks. */
export type Hmac = (
  key: CoseKey,
  chunks: readonly Uint8Array[],
  length: number,
) => Awaitable<Uint8Array>;

/** An HMAC algorithm on one engine. */
export function hmacAlgorithm(
  { id, name, hash, tagLength }: HmacParameters,
  hmac: Hmac,
): MacAlgorithm {
  return {
    kind: 'mac',
    id,
    name,
    keys: [{ kty: KTY_SYMMETRIC }],
    keyLength: hash.digestLength,
    minKeyLength: MIN_KEY_LENGTH,
    tagLength,
    mac: (key, data) => hmac(key, [data], tagLength),
    macChunks: (key, chunks) => hmac(key, chunks, tagLength),
  };
}
