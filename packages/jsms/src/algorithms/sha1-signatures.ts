// RSA and ECDSA over SHA-1, which no stock plugin offers.
import { sha1 } from '@noble/hashes/legacy.js';
import { RS256 } from '@x/cose-algs-rsa';
import type { CoseKey, SignatureAlgorithm } from '@x/cose-core';
import { EC_D, KTY_EC2, KTY_RSA, RSA_N } from '@x/cose-core/iana';
import { padStart, stripLeadingZeros, subtle } from '@x/cose-core/toolkit';
import { keyToDer } from '@x/cose-key';
import { compress, coordinatesOf, curveOf } from '../keys/curves.ts';

const PKCS1 = { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-1' };
const NOBLE = { prehash: false, lowS: false };

function signingKey(key: CoseKey): Promise<CryptoKey> {
  const pkcs8 = keyToDer(key, { includePrivate: true });
  return subtle().importKey('pkcs8', pkcs8, PKCS1, false, ['sign']);
}

function verifyingKey(key: CoseKey): Promise<CryptoKey> {
  const spki = keyToDer(key);
  return subtle().importKey('spki', spki, PKCS1, false, ['verify']);
}

/** RSASSA-PKCS1-v1_5 with SHA-1. */
export const RSA_SHA1: SignatureAlgorithm = {
  kind: 'signature',
  id: 'rsa',
  name: 'rsa',
  keys: [{ kty: KTY_RSA }],
  checkKey: (key, limits) => RS256.checkKey?.(key, limits),
  sign: async (key, data) =>
    new Uint8Array(await subtle().sign(PKCS1, await key.derive(signingKey), new Uint8Array(data))),
  verify: async (key, data, signature) =>
    signature.length === stripLeadingZeros(key.bytes(RSA_N)).length &&
    (await subtle().verify(
      PKCS1,
      await key.derive(verifyingKey),
      new Uint8Array(signature),
      new Uint8Array(data),
    )),
};

/** ECDSA with SHA-1. */
export const ECDSA_SHA1: SignatureAlgorithm = {
  kind: 'signature',
  id: 'ecdsa',
  name: 'ecdsa',
  keys: [{ kty: KTY_EC2 }],
  sign(key, data) {
    const { noble, size } = curveOf(key);
    return noble.sign(sha1(data), padStart(key.bytes(EC_D), size), NOBLE);
  },
  verify(key, data, signature) {
    const curve = curveOf(key);
    return curve.noble.verify(signature, sha1(data), compress(curve, coordinatesOf(key)), NOBLE);
  },
};
