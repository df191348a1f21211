import { describe, expect, test } from '@jest/globals';
import { decode } from '@x/cbor-canonical';
import { createRegistry } from '@x/cose-core';
import { encodeKey, importKey, keyToJwk } from '@x/cose-key';
import { createCwt, encodeClaims, getConfirmation, verifyCwt } from '../src/index.ts';
import { encryptionKey, hex, macKey, outcome, publicKey, registry, signingKey } from './tokens.ts';

const ALL = { includePrivate: true };
const ONE = Uint8Array.of(1);

test.each([
  ['a private JWK', keyToJwk(signingKey, ALL)],
  ['a private EC2 key as a Map', decode(encodeKey(signingKey, ALL))],
  ['a private OKP key as an object', { 1: 1, [-4]: Uint8Array.of(1) }],
  ['a private RSA key as an object', { 1: 3, [-3]: Uint8Array.of(1) }],
])('%s is not written into cnf', (_, key) => {
  expect(() => encodeClaims({ cnf: { key } })).toThrow(
    expect.objectContaining({ code: 'ERR_CWT_CLAIM_INVALID', claim: 'cnf' }),
  );
});

test('a public key as a Map is written into cnf', () => {
  const key = encodeKey(publicKey);
  expect(hex(encodeClaims({ cnf: { key: decode(key) } }))).toBe(`a108a101${hex(key)}`);
});

test('label -4 is no private part in a key of another type', () => {
  expect(hex(encodeClaims({ cnf: { key: { 1: 99, [-4]: 0 } } }))).toBe('a108a101a20118632300');
});

const secret = decode(encodeKey(macKey, ALL));
const REFUSED = 'ERR_CWT_CLAIM_INVALID cnf';
const issued = (cnf, key, options) => outcome(createCwt({ cnf }, key, { registry, ...options }));

describe.each([
  ['signed', signingKey],
  ['encrypted', encryptionKey],
])('a token that is %s', (_, key) => {
  test.each([
    ['a CoseKey', { key: signingKey }],
    ['an ML-DSA seed', { key: { 1: 7, 3: -48, [-1]: ONE, [-2]: ONE } }],
    ['the primes of an RSA key', { key: { 1: 3, [-4]: ONE, [-5]: ONE } }],
    ['a key whose labels are bigints', { key: new Map().set(1n, 2n).set(-4n, ONE) }],
    ['a JWK under jwk', { jwk: keyToJwk(signingKey, ALL) }],
    ['a key under the text label "key"', new Map([['key', decode(encodeKey(signingKey, ALL))]])],
  ])('takes no private key as %s', async (_form, cnf) => {
    expect(await issued(cnf, key)).toBe(REFUSED);
  });

  test("takes no private key of a plugin's type", async () => {
    const type = { kind: 'keyType', id: 99, privateLabels: [-9] };
    const options = { registry: createRegistry(type, [...registry.algorithms.values()]) };
    expect(await issued({ key: { 1: 99, [-9]: ONE } }, key, options)).toBe(REFUSED);
    expect(await issued({ key: { 1: 99, [-1]: ONE } }, key, options)).toBe('valid');
  });

  test('takes no private key in a header', async () => {
    const cwtClaims = { cnf: { 1: decode(encodeKey(signingKey, ALL)) } };
    expect(await outcome(createCwt({}, key, { registry, protectedHeaders: { cwtClaims } }))).toBe(
      REFUSED,
    );
  });

  test('takes a symmetric key that is spelt out, and a public JWK', async () => {
    expect(await issued({ key: secret }, key)).toBe('valid');
    expect(await issued({ jwk: keyToJwk(publicKey) }, key)).toBe('valid');
  });
});

test.each([
  ['an Encrypt0', encryptionKey],
  ['an Encrypt', [{ key: encryptionKey }]],
])('a symmetric CoseKey goes into %s', async (_, key) => {
  const token = await createCwt({ cnf: { key: macKey } }, key, { registry });
  const { claims } = await verifyCwt(token, encryptionKey, { registry });
  expect(hex(getConfirmation(claims).key)).toBe(hex(encodeKey(macKey, ALL)));
});

test('a symmetric CoseKey goes into no other token', async () => {
  expect(await issued({ key: macKey }, signingKey)).toBe(REFUSED);
  expect(await issued({ key: macKey }, macKey)).toBe(REFUSED);
});

test('a key that shows no material is refused', async () => {
  const held = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 128 }, false, [
    'encrypt',
  ]);
  expect(await issued({ key: await importKey(held) }, encryptionKey)).toBe(REFUSED);
});
