import { inspect } from 'node:util';
import { expect, test } from '@jest/globals';
import {
  encodeKey,
  keyFromJwk,
  keyFromSecret,
  keyToDer,
  toPublicKey,
  withParameters,
} from '@x/cose-key';
import {
  coseKey,
  EC_JWK,
  EC_PRIVATE_JWK,
  expectRefusal,
  hex,
  MERIADOC,
  OUR_SECRET,
  PRIVATE,
  publicOf,
  RSA_PRIVATE_JWK,
  utf8,
} from './examples.ts';

test('a public key keeps kid and alg, and nothing secret', () => {
  const key = toPublicKey(keyFromJwk({ ...EC_PRIVATE_JWK, kid: 'a', alg: 'ES256' }));
  expect(encodeKey(key, PRIVATE)).toEqual(coseKey({ ...publicOf(MERIADOC), 2: utf8('a'), 3: -7 }));
  expect(toPublicKey(keyFromJwk(RSA_PRIVATE_JWK)).labels()).toEqual([1, -1, -2]);
});

test.each([
  [EC_PRIVATE_JWK, ['sign', 'verify'], [2]],
  [EC_PRIVATE_JWK, ['deriveKey'], undefined],
  [EC_PRIVATE_JWK, [], []],
  [EC_JWK, ['sign'], [1]],
  [RSA_PRIVATE_JWK, ['decrypt', 'unwrapKey', 'deriveBits'], [3, 5]],
])("a public key's operations follow from those of the key (%#)", (jwk, operations, expected) => {
  expect(toPublicKey(keyFromJwk({ ...jwk, key_ops: operations })).keyOps).toEqual(expected);
});

test('a symmetric key has no public form and no DER form', async () => {
  await expectRefusal(() => toPublicKey(keyFromSecret(OUR_SECRET)), 'ERR_KEY_NO_PUBLIC_FORM');
  await expectRefusal(() => keyToDer(keyFromSecret(OUR_SECRET), PRIVATE), 'ERR_KEY_UNSUPPORTED');
});

test('logging a key shows no material', () => {
  const key = keyFromSecret(hex('c7'.repeat(16)));
  expect(inspect(key, { depth: 9, showHidden: true }) + JSON.stringify(key)).not.toMatch(/199|c7/);
});

test('withParameters sets, keeps and removes parameters in a copy', () => {
  const key = keyFromSecret(OUR_SECRET, {
    kid: 'a',
    alg: { id: 5 },
    keyOps: ['verify', 9],
    baseIv: hex('01'),
  });
  const members = { 1: 4, '-1': OUR_SECRET, 2: utf8('a'), 4: [10, 9] };
  expect(
    encodeKey(withParameters(key, { kid: undefined, alg: null, baseIv: null }), PRIVATE),
  ).toEqual(coseKey(members));
  expect(encodeKey(key, PRIVATE)).toEqual(coseKey({ ...members, 3: 5, 5: hex('01') }));
});

test.each([
  ['kid', 1],
  ['alg', {}],
  ['alg', 1.5],
  ['keyOps', 'sign'],
  ['keyOps', [null]],
  ['baseIv', 'iv'],
])('withParameters refuses %s of %j', (name, value) =>
  expectRefusal(
    () => withParameters(keyFromJwk(EC_JWK), { [name]: value }),
    'ERR_INVALID_ARGUMENT',
    new RegExp(name),
  ),
);
