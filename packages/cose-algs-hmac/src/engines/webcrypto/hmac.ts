// SHA-2, HMAC and HKDF from crypto.subtle. Inputs are copied, as it takes no shared memory.
import { CoseError, type CoseKey, type MacAlgorithm } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { concatBytes } from '@x/cose-core/toolkit';
import type { Digests } from '../../algorithms/hash.ts';
import type { Derivation } from '../../algorithms/hkdf.ts';
import { hmacAlgorithm, type Hmac } from '../../algorithms/hmac.ts';
import type { HashParameters, HmacParameters } from '../../parameters.ts';

function subtle(): SubtleCrypto {
  if (globalThis.crypto?.subtle) return crypto.subtle;
  throw new CoseError('ERR_UNSUPPORTED', 'WebCrypto is missing: use a secure context, or /noble');
}

/** "HMAC SHA-256", or "HKDF". */
function purposeOf({ algorithm }: CryptoKey): string {
  const hash = 'hash' in algorithm && algorithm.hash;
  return hash && typeof hash === 'object' && 'name' in hash
    ? `${algorithm.name} ${String(hash.name)}`
    : algorithm.name;
}

/** A `CryptoKey` brings its own hash, which must not stand in for the one that the message names. */
function requireHandle({ handle }: CoseKey, purpose: string, usage: KeyUsage): CryptoKey {
  if (handle instanceof CryptoKey && purposeOf(handle) === purpose && handle.usages.includes(usage))
    return handle;
  throw new CoseError(
    'ERR_KEY_MISMATCH',
    `the CryptoKey must be for ${purpose}, with the usage "${usage}"`,
  );
}

function hmacKeys({ name: hash }: HashParameters) {
  const importKey = (key: CoseKey): Promise<CryptoKey> =>
    subtle().importKey(
      'raw',
      new Uint8Array(key.bytes(SYMMETRIC_K)),
      { name: 'HMAC', hash },
      false,
      ['sign', 'verify'],
    );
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

/** Another engine's HMAC, but for keys that the platform holds. */
export function withHandles(hash: HashParameters, hmac: Hmac): Hmac {
  const web = webHmac(hash);
  return (key, chunks, length) => (key.handle ? web : hmac)(key, chunks, length);
}

/** HKDF from a secret that the platform holds. */
export async function hkdfFromHandle(
  key: CoseKey,
  { hash, salt, info, length }: Derivation,
): Promise<Uint8Array> {
  const bits = await subtle().deriveBits(
    { name: 'HKDF', hash: hash.name, salt: new Uint8Array(salt), info: new Uint8Array(info) },
    requireHandle(key, 'HKDF', 'deriveBits'),
    length * 8,
  );
  return new Uint8Array(bits);
}

/** One hash. WebCrypto cannot hash in steps. */
export function webDigests({ name }: HashParameters): Digests {
  return {
    digest: async (data) => new Uint8Array(await subtle().digest(name, new Uint8Array(data))),
  };
}
