import { describe, expect, test } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import * as webRsa from '@x/cose-algs-rsa/webcrypto';
import { RSA_D, RSA_DP, RSA_DQ, RSA_P, RSA_Q, RSA_QINV } from '@x/cose-core/iana';
import { KEYS, PAYLOAD } from '../src/seeds/keys.ts';
import { registry } from '../src/seeds/registries.ts';

function rsaWith(label, value) {
  const parameters = new Map(KEYS.rsa.labels().map((each) => [each, KEYS.rsa.get(each)]));
  return cose.importKey(parameters.set(label, value));
}

describe.each([
  ['node', cose.PS256],
  ['WebCrypto', webRsa.PS256],
])('a damaged RSA private key on %s', (_engine, algorithm) => {
  const sign = (key) =>
    cose.createSign1(PAYLOAD, key, { registry: cose.createRegistry(algorithm) });

  test.each([RSA_P, RSA_Q])('an even prime at label %i is blamed on the key', async (label) => {
    const key = await rsaWith(label, new Uint8Array(128).fill(0xfe));
    await expect(sign(key)).rejects.toMatchObject({ code: 'ERR_KEY_INVALID' });
  });

  test.each([RSA_D, RSA_P, RSA_Q, RSA_DP, RSA_DQ, RSA_QINV])(
    'a number at label %i that is longer than the modulus is refused',
    async (label) => {
      const key = await rsaWith(label, new Uint8Array(257).fill(0xff));
      await expect(sign(key)).rejects.toMatchObject({ code: 'ERR_KEY_INVALID' });
    },
  );
});

test('an AKP key with an empty priv, which no JWK can hold, is refused', async () => {
  const key = encode(
    new Map([
      [1, 7],
      [3, 'other'],
      [-1, Uint8Array.of(1)],
      [-2, new Uint8Array(0)],
    ]),
  );
  await expect(cose.importKey(key, { registry })).rejects.toMatchObject({
    code: 'ERR_KEY_INVALID',
  });
});

describe('an AKP key whose alg is text', () => {
  const keyWith = (alg) =>
    cose.importKey(
      new Map([
        [1, 7],
        [3, alg],
        [-1, Uint8Array.of(1)],
      ]),
      { registry },
    );

  test('keeps it through a JWK, when it names an algorithm for other keys', async () => {
    const jwk = cose.keyToJwk(await keyWith('direct+HKDF-SHA-512'));
    expect((await cose.importKey(jwk, { registry })).alg).toBe('direct+HKDF-SHA-512');
  });

  test('has no JWK form, when the text would be read as ML-DSA', async () => {
    const key = await keyWith('ML-DSA-44');
    expect(() => cose.keyToJwk(key)).toThrow(
      expect.objectContaining({ code: 'ERR_KEY_UNSUPPORTED' }),
    );
  });
});

test.each([
  ['alg', { alg: '\ud800' }],
  ['kid', { kid: 'a\udc00' }],
  ['use', { use: '\ud800' }],
  ['key_ops', { key_ops: ['\ud800'] }],
])('a lone surrogate in the %s of a JWK is refused', (_member, members) => {
  expect(() => cose.keyFromJwk({ kty: 'oct', k: 'AQ', ...members })).toThrow(
    expect.objectContaining({ code: 'ERR_KEY_INVALID' }),
  );
});

test('a surrogate pair in the kid of a JWK is its character', () => {
  const key = cose.keyFromJwk({ kty: 'oct', k: 'AQ', kid: '\ud83d\udd11' });
  expect(Buffer.from(key.kid).toString('hex')).toBe('f09f9491');
});
