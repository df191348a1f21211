import { createPrivateKey, createPublicKey, sign, verify } from 'node:crypto';
import { expect, jest, test } from '@jest/globals';
import { CoseError, CoseKey } from '@x/cose-core';
import { generateKey, importKey, keyFromJwk, keyFromSecret, keyToJwk, keyToPem } from '@x/cose-key';
import { EC_JWK, EC_PRIVATE_JWK, expectRefusal, OCT_JWK, PRIVATE, toHex } from './examples.ts';

const algorithm = (keys, rest = {}) => ({
  kind: 'signature',
  id: -70000,
  name: 'Test',
  keys,
  ...rest,
});
const CURVES = algorithm([
  ...[1, 2, 3, 8].map((crv) => ({ kty: 2, crv })),
  ...[4, 6].map((crv) => ({ kty: 1, crv })),
]);
const RSA = algorithm([{ kty: 3 }]);
const secret = (lengths) => algorithm([{ kty: 4 }], lengths);

test.each([
  [undefined, 'P-256'],
  [2, 'P-384'],
  ['P-521', 'P-521'],
  [4, 'X25519'],
  ['Ed25519', 'Ed25519'],
])('crv %s gives a sound %s key with the given parameters alone', async (crv, name) => {
  const key = await importKey(await generateKey(CURVES, { crv, kid: 'a' }));
  expect(key).toMatchObject({ type: 'private', alg: -70000, keyOps: undefined });
  expect(keyToJwk(key)).toMatchObject({ crv: name, kid: 'a' });
});

test('an RSA key has 2,048 bits by default, and signs', async () => {
  const key = await generateKey(RSA, { keyOps: ['sign'] });
  const privateKey = createPrivateKey(keyToPem(key, PRIVATE));
  const data = Buffer.from('data');
  expect(key.keyOps).toEqual([1]);
  expect(privateKey.asymmetricKeyDetails.modulusLength).toBe(2048);
  expect(
    verify('sha256', data, createPublicKey(keyToPem(key)), sign('sha256', data, privateKey)),
  ).toBe(true);
});

test("modulusLength is honoured although the plugin's generator cannot be told it", async () => {
  const key = await generateKey({ ...RSA, generateKey: () => undefined }, { modulusLength: 2056 });
  expect(key.bytes(-1)).toHaveLength(257);
});

test.each([
  [{ keyLength: 16 }, undefined, 16],
  [{ keyLength: 32, minKeyLength: 16 }, 48, 48],
  [{ minKeyLength: 16 }, undefined, 32],
  [{}, 24, 24],
])(
  'a symmetric key for %j and length %s has %d random bytes',
  async (lengths, length, expected) => {
    const [a, b] = [
      await generateKey(secret(lengths), { length }),
      await generateKey(secret(lengths), { length }),
    ];
    expect(a).toHaveLength(expected);
    expect(toHex(a.bytes(-1))).not.toBe(toHex(b.bytes(-1)));
  },
);

test("a plugin's own generator is given the chosen shape", async () => {
  const own = jest.fn(() => keyFromJwk(EC_PRIVATE_JWK));
  const key = await generateKey({ ...CURVES, generateKey: own });
  expect(own).toHaveBeenCalledWith({ kty: 2, crv: 1 });
  expect(keyToJwk(key, PRIVATE)).toEqual({ ...EC_PRIVATE_JWK, alg: '-70000' });
});

test.each([
  ['returns nothing', () => undefined, 'ERR_ALG_FAILED'],
  ['returns a public key', () => keyFromJwk(EC_JWK), 'ERR_ALG_FAILED'],
  ['returns another type', () => keyFromJwk(OCT_JWK), 'ERR_ALG_FAILED'],
  ['throws', () => Promise.reject(new Error('no')), 'ERR_ALG_FAILED'],
  ['refuses', () => Promise.reject(new CoseError('ERR_UNSUPPORTED', 'no')), 'ERR_UNSUPPORTED'],
])('a generator that %s is an error', (_, own, code) =>
  expectRefusal(() => generateKey({ ...CURVES, generateKey: own }), code),
);

test.each([
  [-7, undefined, /plugin/],
  [CURVES, { crv: 'Ed448' }, /crv "Ed448"/],
  [CURVES, { length: 32 }, /symmetric/],
  [CURVES, { modulusLength: 2048 }, /RSA/],
  [RSA, { modulusLength: 1024 }, /from 2048 to 16384/],
  [RSA, { modulusLength: 2049 }, /steps of 8/],
  [secret({ keyLength: 16 }), { length: 32 }, /must be 16$/],
  [secret({}), { length: 8 }, /from 16/],
])('a wrong argument is refused (%#)', (plugin, options, message) =>
  expectRefusal(() => generateKey(plugin, options), 'ERR_INVALID_ARGUMENT', message),
);

test('a key that neither plugin nor runtime can make is an error', async () => {
  await expectRefusal(() => generateKey(CURVES, { crv: 'secp256k1' }), 'ERR_UNSUPPORTED');
  await expectRefusal(() => generateKey(algorithm([{ kty: 5 }])), 'ERR_UNSUPPORTED');
});

test('a secret is bytes, and not empty', async () => {
  await expectRefusal(() => keyFromSecret('password'), 'ERR_INVALID_ARGUMENT');
  await expectRefusal(() => keyFromSecret(new Uint8Array(0)), 'ERR_KEY_INVALID');
});

test('a generated key of a custom type must say which of its parameters are secret', () => {
  const untyped = new CoseKey(
    new Map([
      [1, 'custom'],
      [-4, Uint8Array.of(1)],
    ]),
  );
  const plugin = { ...algorithm([{ kty: 'custom' }]), generateKey: () => untyped };
  return expectRefusal(() => generateKey(plugin), 'ERR_ALG_FAILED');
});
