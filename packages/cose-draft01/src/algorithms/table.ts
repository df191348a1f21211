// The plugin behind each name. Its `id` is what a key's `alg` must be: today's number where today's
// COSE has a counterpart, and else the name.
import * as aes from '@x/cose-algs-aes';
import * as ec from '@x/cose-algs-ec';
import { HMAC_256_256, HMAC_384_384, HMAC_512_512 } from '@x/cose-algs-hmac';
import * as rsa from '@x/cose-algs-rsa';
import {
  direct,
  type EncryptionAlgorithm,
  type KeyedAlgorithm,
  type MacAlgorithm,
  type SignatureAlgorithm,
} from '@x/cose-core';
import { ecdhDirect, ecdhKeyWrap } from './ecdh.ts';
import { gcmKeyWrap } from './gcm-key-wrap.ts';
import type { AlgorithmKind, AlgorithmName } from './names.ts';
import { paddedMac } from './padded-mac.ts';
import { pbes2 } from './pbes2.ts';
import type { KeyManagement } from './types.ts';

interface Plugins {
  signature: SignatureAlgorithm;
  mac: MacAlgorithm;
  encryption: EncryptionAlgorithm;
  recipient: KeyManagement;
}

/** An algorithm of one kind, under the draft's name for it. */
export type Algorithm<Kind extends AlgorithmKind> = Plugins[Kind] &
  KeyedAlgorithm & { readonly name: AlgorithmName };

function stock<Plugin>(name: AlgorithmName, plugin: Plugin): Plugin & { name: AlgorithmName } {
  return { ...plugin, name };
}

function own<Plugin, Parameters extends unknown[]>(
  name: AlgorithmName,
  make: (id: string, ...parameters: Parameters) => Plugin,
  ...parameters: Parameters
): Plugin & { name: AlgorithmName } {
  return stock(name, make(name, ...parameters));
}

/** Every algorithm, by kind. */
export const TABLE: { readonly [Kind in AlgorithmKind]: readonly Algorithm<Kind>[] } =
  /* @__PURE__ */ (() => ({
    signature: [
      stock('ES256', ec.ES256),
      stock('ES384', ec.ES384),
      stock('ES512', ec.ES512),
      stock('PS256', rsa.PS256),
      stock('PS384', rsa.PS384),
      stock('PS512', rsa.PS512),
      stock('RS256', rsa.RS256),
      stock('RS384', rsa.RS384),
      stock('RS512', rsa.RS512),
    ],
    mac: [
      stock('HS256', HMAC_256_256),
      stock('HS384', HMAC_384_384),
      stock('HS512', HMAC_512_512),
      own('AES-128-MAC-64', paddedMac, aes.AES_MAC_128_64),
    ],
    encryption: [
      stock('A128GCM', aes.A128GCM),
      stock('A192GCM', aes.A192GCM),
      stock('A256GCM', aes.A256GCM),
    ],
    recipient: [
      stock('dir', direct),
      stock('A128KW', aes.A128KW),
      stock('A192KW', aes.A192KW),
      stock('A256KW', aes.A256KW),
      own('A128GCMKW', gcmKeyWrap, aes.A128GCM),
      own('A192GCMKW', gcmKeyWrap, aes.A192GCM),
      own('A256GCMKW', gcmKeyWrap, aes.A256GCM),
      own('PBES2-HS256+A128KW', pbes2, 'SHA-256', 128, aes.A128KW),
      own('PBES2-HS384+A192KW', pbes2, 'SHA-384', 192, aes.A192KW),
      own('PBES2-HS512+A256KW', pbes2, 'SHA-512', 256, aes.A256KW),
      // Appendix E: SHA-256, where JOSE's algorithm of this name has SHA-1.
      stock('RSA-OAEP', rsa.RSAES_OAEP_SHA_256),
      own('ECDH-ES', ecdhDirect, ec.ECDH_ES_HKDF_256),
      own('ECDH-ES+A128KW', ecdhKeyWrap, ec.ECDH_ES_A128KW, 128, aes.A128KW),
      own('ECDH-ES+A192KW', ecdhKeyWrap, ec.ECDH_ES_A192KW, 192, aes.A192KW),
      own('ECDH-ES+A256KW', ecdhKeyWrap, ec.ECDH_ES_A256KW, 256, aes.A256KW),
    ],
  }))();

/** The first algorithm of any kind that passes a test. */
export function findAlgorithm(
  test: (algorithm: Algorithm<AlgorithmKind>) => boolean,
): Algorithm<AlgorithmKind> | undefined {
  return Object.values(TABLE).flat().find(test);
}
