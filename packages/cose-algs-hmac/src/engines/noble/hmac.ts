// SHA-2 and HMAC from @noble/hashes.
import { hmac } from '@noble/hashes/hmac.js';
import type { CHash } from '@noble/hashes/utils.js';
import type { CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import type { Digests } from '../../algorithms/hash.ts';
import type { Hmac } from '../../algorithms/hmac.ts';

/** HMAC with one of noble's hashes. The two padded key blocks are hashed once for each key. */
export function nobleHmac(hash: CHash): Hmac {
  const keyedState = (key: CoseKey) => hmac.create(hash, key.bytes(SYMMETRIC_K));
  return (key, chunks, length) => {
    const state = key.derive(keyedState).clone();
    for (const chunk of chunks) state.update(chunk);
    return state.digest().slice(0, length);
  };
}

/** One of noble's hashes. */
export function nobleDigests(hash: CHash): Digests {
  return { digest: (data) => hash(data), createHasher: () => hash.create() };
}
