import { expect, test } from '@jest/globals';
import { decode, encode } from '@x/cbor-canonical';
import { decodeKey, decodeKeySet, encodeKey, encodeKeySet } from '@x/cose-draft01';
import { keyFromJwk, keyToJwk } from '@x/cose-key';
import { bytes, expectCode, filled, listed, map, p384, secret, vectors } from '../fixtures.ts';

const all = { includePrivate: true };
const EC = { x: -2, y: -3, d: -4 };
const RSA = { e: -1, n: -2, d: -3, p: -4, q: -5, dp: -6, dq: -7, qi: -8 };
const oct = { 1: 3, '-1': filled(32) };

test.each([
  ['P-256', vectors.keys.meriadoc, { 1: 1, '-1': 4 }, EC],
  ['P-384', p384, { 1: 1, '-1': 'P-384' }, EC],
  ['P-521', vectors.keys.bilboP521, { 1: 1, '-1': 5 }, EC],
  ['RSA', vectors.keys.bilboRsa, { 1: 2 }, RSA],
  ['oct', vectors.keys.keyWrap, { 1: 3 }, { k: -1 }],
])('a %s key has the labels of appendices F to H', (_, jwk, fixed, labels) => {
  const material = Object.entries(labels).map(([name, label]) => [
    label,
    bytes(jwk[name], 'base64url'),
  ]);
  const expected = encode(
    map({ ...fixed, ...Object.fromEntries(material), ...(jwk.kid && { 2: bytes(jwk.kid) }) }),
  );
  expect(encodeKey(keyFromJwk(jwk), all)).toStrictEqual(expected);
  expect(keyToJwk(decodeKey(expected), all)).toEqual(jwk);
});

test('secrets are written on request alone', async () => {
  const labels = (name: string) => [...Object(decode(encodeKey(listed(name)))).keys()];
  expect(labels('bilboRsa')).toEqual([1, 2, -1, -2]);
  expect(labels('meriadoc')).toEqual([1, 2, -1, -2, -3]);
  await expectCode(() => encodeKeySet([listed('keyWrap')]), 'ERR_KEY_NO_PUBLIC_FORM');
});

test.each([
  [4, 5],
  [-8, -35],
  [-2, -41],
  ['RSA512', -259],
  ['ECDH-ES', -25],
  ['A256GCMKW', 'A256GCMKW'],
  ['private', 'private'],
])("the draft's alg %j is today's %j", (draft, today) => {
  const encoded = encode(map({ ...oct, 3: draft }));
  expect(decodeKey(encoded).alg).toBe(today);
  expect(encodeKey(secret(filled(32), { alg: today }), all)).toStrictEqual(encoded);
});

test('key_ops and use go on restricting the key, and other members are kept', () => {
  const encoded = encode(map({ ...oct, key_ops: ['verify'], x5u: 'urn:example', '-70000': 1 }));
  expect(decodeKey(encoded).keyOps).toEqual([10]);
  expect(encodeKey(decodeKey(encoded), all)).toStrictEqual(encoded);
  expect(decodeKey(encode(map({ ...oct, use: 'sig' }))).keyOps).toEqual([9, 10]);
});

test('kty may be text', () => {
  expect(decodeKey(encode(map({ ...oct, 1: 'oct' }))).length).toBe(32);
});

test.each([
  [{ ...oct, 1: 4 }, 'ERR_KEY_UNSUPPORTED'],
  [{ ...oct, 3: 7 }, 'ERR_KEY_UNSUPPORTED'],
  [{ ...oct, 4: [9] }, 'ERR_KEY_UNSUPPORTED'],
  [{ 1: 1, '-1': 1 }, 'ERR_KEY_UNSUPPORTED'],
  [{ 1: 2, '-9': filled(1) }, 'ERR_KEY_UNSUPPORTED'],
  [{ ...oct, 3: undefined }, 'ERR_KEY_INVALID'],
  [{ ...oct, key_ops: [1] }, 'ERR_KEY_INVALID'],
  [{ ...oct, use: 1 }, 'ERR_KEY_INVALID'],
  [{ 1: 3 }, 'ERR_KEY_INVALID'],
  [{ '-1': filled(1) }, 'ERR_KEY_INVALID'],
])('a key that is malformed or would change its meaning is not read (%#)', async (fields, code) => {
  await expectCode(() => decodeKey(encode(map(fields))), code);
});

test.each([
  secret(filled(32), { alg: 4 }),
  secret(filled(32), { alg: 'HS256' }),
  secret(filled(32), { baseIv: filled(12) }),
  keyFromJwk({ kty: 'OKP', crv: 'Ed25519', x: '11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo' }),
])('a key that the draft cannot express is not written (%#)', async (key) => {
  await expectCode(() => encodeKey(key, all), 'ERR_KEY_UNSUPPORTED');
});

test('a key set is an array, whose unusable members are reported', async () => {
  expect(encodeKeySet([secret(filled(32))], all)).toStrictEqual(encode([map(oct)]));
  expect(decodeKeySet(encode([map({ 1: 9 }), map(oct)]))).toMatchObject({
    keys: [{ length: 32 }],
    skipped: [{ index: 0, error: { code: 'ERR_KEY_UNSUPPORTED' } }],
  });
  await expectCode(() => decodeKeySet(encode([])), 'ERR_KEY_INVALID');
  await expectCode(
    () => decodeKeySet(encode(Array.from({ length: 1025 }, () => 0))),
    'ERR_KEY_INVALID',
  );
  await expectCode(() => encodeKeySet([]), 'ERR_INVALID_ARGUMENT');
});
