// HMAC from @noble/hashes.
import { hmac } from '@noble/hashes/hmac.js';
import type { CHash } from '@noble/hashes/utils.js';
import type { CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { inThisRealm } from '@x/cose-core/toolkit';
import type { Hmac, StreamingHmac } from '../primitives.ts';

/** HMAC with one of noble's hashes. The two padded key blocks are hashed once for each key. */
export function nobleHmac(hash: CHash): StreamingHmac {
  const keyedState = (key: CoseKey) => hmac.create(hash, key.bytes(SYMMETRIC_K));
  const whole: Hmac = (key, chunks, length) => {
    const state = key.derive(keyedState).clone();
    for (const chunk of chunks) state.update(inThisRealm(chunk));
    return state.digest().slice(0, length);
  };
  const start: StreamingHmac['start'] = (key) => {
    const state = key.derive(keyedState).clone();
    return { update: (chunk) => state.update(inThisRealm(chunk)), finish: () => state.digest() };
  };
  return Object.assign(whole, { start });
}
