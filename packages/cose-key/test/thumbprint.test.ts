import { createHash } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { CoseKey, createRegistry } from '@x/cose-core';
import { decodeKey, keyFromJwk, keyFromSecret, keyThumbprint, keyThumbprintUri } from '@x/cose-key';
import {
  coseKey,
  ED25519,
  expectRefusal,
  hex,
  mapOf,
  MERIADOC,
  OUR_SECRET,
  privateOf,
  publicOf,
  RSA_PRIVATE_JWK,
  toHex,
  TOY_TYPE,
} from './examples.ts';

const THUMBPRINT = '496bd8afadf307e5b08c64b0421bf9dc01528a344a43bda88fadd1669da253ec';

test.each([
  ['with its kid', { ...publicOf(MERIADOC), 2: hex(THUMBPRINT) }],
  ['as a private key', privateOf(MERIADOC)],
  ['compressed', { ...publicOf(MERIADOC), '-3': false }],
])('the key of RFC 9679 section 6 has its thumbprint %s', async (_, members) => {
  const key = new CoseKey(mapOf(members));
  expect(toHex(await keyThumbprint(key))).toBe(THUMBPRINT);
  expect(await keyThumbprintUri(key)).toBe(
    'urn:ietf:params:oauth:ckt:sha-256:SWvYr63zB-WwjGSwQhv53AFSijRKQ72oj63RZp2iU-w',
  );
});

test.each([
  [
    'OKP',
    decodeKey(coseKey({ 1: 1, 3: -8, '-1': 6, '-4': ED25519.d })),
    `a301012006215820${toHex(ED25519.x)}`,
  ],
  ['RSA', keyFromJwk({ ...RSA_PRIVATE_JWK, n: 'AME' }), 'a301032041c12143010001'],
  ['symmetric', keyFromSecret(OUR_SECRET, { kid: 'a' }), `a20104205820${toHex(OUR_SECRET)}`],
  [
    'plugin',
    keyFromJwk({ kty: 'TOY', pub: 'AQ', priv: 'Ag' }, { registry: createRegistry(TOY_TYPE) }),
    'a2013a0001116f204101',
  ],
])('the thumbprint of a %s key covers its required parameters alone', async (_, key, input) => {
  expect(toHex(await keyThumbprint(key))).toBe(
    createHash('sha256').update(hex(input)).digest('hex'),
  );
});

test('a secret under 128 bits has no thumbprint', () =>
  expectRefusal(() => keyThumbprint(keyFromSecret(OUR_SECRET.subarray(0, 15))), 'ERR_KEY_INVALID'));
