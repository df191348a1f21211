import { generateKeyPairSync } from 'node:crypto';
import { expect, test } from '@jest/globals';
import * as cose from '../src/index.ts';

test.each([
  ['P-256', -7, 'ES256'],
  ['P-384', -7, '-7'],
  ['P-521', -35, '-35'],
  ['P-256', -36, '-36'],
  ['P-521', -36, 'ES512'],
  ['secp256k1', -7, '-7'],
  ['P-256', -47, '-47'],
])('on %s, alg %d is written as %s and reads back', async (namedCurve, alg, written) => {
  const key = await cose.importKey(generateKeyPairSync('ec', { namedCurve }).publicKey);
  const jwk = cose.keyToJwk(cose.withParameters(key, { alg }));
  expect([jwk.alg, cose.keyFromJwk(jwk).alg]).toEqual([written, alg]);
});

test.each([cose.ML_DSA_44, cose.ML_DSA_65, cose.ML_DSA_87])(
  'a JWK of $name has one thumbprint, whatever is registered',
  async (algorithm) => {
    const key = await cose.generateKey(algorithm);
    const read = await cose.importKey(cose.keyToJwk(key), {
      registry: cose.createRegistry(cose.AKP),
    });
    expect(read.alg).toBe(algorithm.id);
    expect(await cose.keyThumbprint(read)).toEqual(await cose.keyThumbprint(key));
  },
);
