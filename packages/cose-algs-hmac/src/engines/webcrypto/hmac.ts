// HMAC from crypto.subtle. Inputs are copied, as it takes no shared memory.
import type { CoseKey, MacAlgorithm } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { concatBytes, subtle } from '@x/cose-core/toolkit';
import { hmacAlgorithm } from '../../algorithms/hmac.ts';
import type { HashParameters, HmacParameters } from '../../parameters.ts';
import type { Hmac } from '../primitives.ts';
import { requireHandle } from './platform.ts';

function hmacKeys({ name: hash }: HashParameters) {
  const importKey = (key: CoseKey): Promise<CryptoKey> =>
    subtle().importKey('raw', key.bytes(SYMMETRIC_K), { name: 'HMAC', hash }, false, [
      'sign',
      'verify',
    ]);
  return (key: CoseKey, usage: KeyUsage): CryptoKey | Promise<CryptoKey> =>
    key.handle ? requireHandle(key, `HMAC ${hash}`, usage) : key.derive(importKey);
}

/** HMAC with one hash. */
export function webHmac(hash: HashParameters, keyFor = hmacKeys(hash)): Hmac {
  return async (key, chunks, length) => {
    const data = concatBytes(chunks);
    const tag = await subtle().sign('HMAC', await keyFor(key, 'sign'), data);
    return new Uint8Array(tag.slice(0, length));
  };
}

/** An HMAC algorithm that a verify-only key can use, unless its tag is truncated. */
export function webHmacAlgorithm(parameters: HmacParameters): MacAlgorithm {
  const { hash, tagLength } = parameters;
  const keyFor = hmacKeys(hash);
  const algorithm = hmacAlgorithm(parameters, webHmac(hash, keyFor));
  if (tagLength < hash.digestLength) return algorithm;
  return {
    ...algorithm,
    verify: async (key, data, tag) =>
      subtle().verify(
        'HMAC',
        await keyFor(key, 'verify'),
        new Uint8Array(tag),
        new Uint8Array(data),
      ),
  };
}
