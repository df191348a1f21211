// The MAC algorithms of section 4.6.1.
import { hmac } from '@noble/hashes/hmac.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { HMAC_256_256, HMAC_384_384, HMAC_512_512 } from '@x/cose-algs-hmac';
import type { CoseKey, MacAlgorithm } from '@x/cose-core';
import { KTY_SYMMETRIC, SYMMETRIC_K } from '@x/cose-core/iana';
import { inThisRealm } from '@x/cose-core/toolkit';
import { requireWeak, unknownAlgorithm, type Call } from '../call.ts';

/** The name of a MAC algorithm. */
export type MacName = 'hs1' | 'hs256' | 'hs384' | 'hs512';

/** The length of the key in the draft's own example of `hs256`. */
const MIN_KEY_LENGTH = 16;

const HMAC_SHA1: MacAlgorithm = {
  kind: 'mac',
  id: 'hs1',
  name: 'hs1',
  keys: [{ kty: KTY_SYMMETRIC }],
  // The digest's 20 bytes, rounded up to what RFC 3394 can wrap.
  keyLength: 24,
  tagLength: 20,
  mac: (key, data) => hmac(sha1, key.bytes(SYMMETRIC_K), inThisRealm(data)),
};

const MACS: readonly (readonly [MacName, MacAlgorithm])[] = [
  ['hs256', HMAC_256_256],
  ['hs384', HMAC_384_384],
  ['hs512', HMAC_512_512],
  ['hs1', HMAC_SHA1],
];

/** The MAC algorithm of a name. */
export function macNamed(call: Call, name: string): MacAlgorithm {
  const primitive = MACS.find(([each]) => each === name)?.[1];
  if (!primitive) throw unknownAlgorithm('MAC algorithm', name);
  if (primitive === HMAC_SHA1) requireWeak(call, 'HMAC with SHA-1');
  return { ...primitive, name, minKeyLength: MIN_KEY_LENGTH };
}

/** The algorithm that a key's `alg` names, else `hs256`. */
export function defaultMac(key: CoseKey | undefined): MacName {
  return MACS.find(([, { id }]) => id === key?.alg)?.[0] ?? 'hs256';
}
