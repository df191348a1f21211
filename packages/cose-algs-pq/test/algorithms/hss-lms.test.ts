import { describe, expect, test } from '@jest/globals';
import { CoseKey, createRegistry, createSign1, verifySign, verifySign1 } from '@x/cose-core';
import { HSS_LMS, HSS_LMS_KEY } from '../../src/index.ts';
import { codeOf, flipped, hex, vectors } from '../fixtures.ts';

const registry = createRegistry(HSS_LMS, HSS_LMS_KEY);
const parametersOf = (pub) =>
  new Map([
    [1, 5],
    [-1, pub],
  ]);
const keyOf = (pub) => new CoseKey(parametersOf(pub), { keyType: HSS_LMS_KEY });
const rfc8778 = vectors('rfc8778');
const pub = hex(rfc8778.publicKey);

test('the messages of RFC 8778 verify', async () => {
  for (const { payload } of [
    await verifySign(hex(rfc8778.sign), keyOf(pub), { registry }),
    await verifySign1(hex(rfc8778.sign1), keyOf(pub), { registry }),
  ]) {
    expect(new TextDecoder().decode(payload)).toBe('This is the content.');
  }
});

test('it does not sign', async () => {
  await expect(createSign1(hex('01'), keyOf(pub), { registry, alg: -46 })).rejects.toMatchObject({
    code: 'ERR_UNSUPPORTED',
  });
});

describe.each(vectors('rfc8554').examples)('RFC 8554, $name', (example) => {
  const [publicKey, message, signature] = [
    example.publicKey,
    example.message,
    example.signature,
  ].map(hex);
  const verify = (bytes, data = message, key = publicKey) =>
    HSS_LMS.verify(keyOf(key), data, bytes);
  const lastLevel = signature.length - 1292;

  test('the two-level signature verifies, for its own message and key alone', () => {
    expect(verify(signature)).toBe(true);
    expect(verify(signature, flipped(message, 0))).toBe(false);
    expect(verify(signature, message, flipped(publicKey, 12))).toBe(false);
    expect(verify(signature, message, flipped(publicKey, -1))).toBe(false);
  });

  test('a change to any field of either level is refused', () => {
    const top = [3, 4, 7, 11, 12, 50, lastLevel - 57];
    const signedKey = [53, 49, 40, 1].map((back) => lastLevel - back);
    const bottom = [0, 3, 7, 8, 50, 1131, 1291].map((at) => lastLevel + at);
    for (const at of [...top, ...signedKey, ...bottom]) {
      expect([at, verify(flipped(signature, at))]).toEqual([at, false]);
    }
  });

  test('a signature of any other length is refused', () => {
    for (const length of [0, 3, 4, 12, lastLevel - 1, lastLevel, signature.length - 1]) {
      expect(verify(signature.subarray(0, length))).toBe(false);
    }
    expect(verify(Uint8Array.of(...signature, 0))).toBe(false);
  });

  test('the signature on the lower key does not pass as one on a message', () => {
    const shortened = signature.slice(0, lastLevel - 56).fill(0, 0, 4);
    const lowerKey = signature.subarray(lastLevel - 56, lastLevel);
    expect(verify(shortened, lowerKey, publicKey.with(3, 1))).toBe(true);
    expect(verify(shortened, lowerKey)).toBe(false);
  });
});

test.each([
  ['is sound', pub, 'accepted'],
  ['is missing', undefined, 'ERR_KEY_INVALID'],
  ['is short', pub.subarray(0, -1), 'ERR_KEY_INVALID'],
  ['is long', Uint8Array.of(...pub, 0), 'ERR_KEY_INVALID'],
  ['has no levels', pub.with(3, 0), 'ERR_KEY_INVALID'],
  ['has nine levels', pub.with(3, 9), 'ERR_KEY_INVALID'],
  ['has an unknown tree type', pub.with(7, 10), 'ERR_KEY_UNSUPPORTED'],
  ['has an unknown one-time type', pub.with(11, 5), 'ERR_KEY_UNSUPPORTED'],
])('a public key that %s', (_, bytes, outcome) => {
  expect(codeOf(() => HSS_LMS_KEY.check(parametersOf(bytes)))).toBe(outcome);
});
