import { constants, generateKeyPairSync, sign, verify } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { createRegistry, createSign1, verifySign1, verifySignature } from '@x/cose-core';
import * as portable from '../../src/index.ts';
import * as node from '../../src/node.ts';
import {
  coseKey,
  heldKey,
  jwk,
  pair,
  PRIVATE,
  privateKey,
  publicKey,
  withLeadingZero,
} from '../fixtures.ts';

const data = new TextEncoder().encode('This is the content.');
const pss = (saltLength) => ({ padding: constants.RSA_PKCS1_PSS_PADDING, saltLength });
const opensslPss = (saltLength) =>
  sign('sha256', data, { key: pair.privateKey, ...pss(saltLength) });
const zeroLed = withLeadingZero(() => opensslPss(32));
const INVALID = { code: 'ERR_SIGNATURE_INVALID' };

test('both entries export the same nine plugins', () => {
  expect(Object.keys(node).sort()).toEqual(Object.keys(portable).sort());
  expect(createRegistry(Object.values(node)).algorithms.size).toBe(9);
});

describe.each([
  ['node', node],
  ['webcrypto', portable],
])('%s', (_, entry) => {
  const registry = createRegistry(Object.values(entry));
  const check = (signature, key, alg = -37, limits = {}) =>
    verifySignature(data, signature, key, { registry, alg, limits });

  test.each([
    ['PS256', -37, 'sha256', pss(32)],
    ['PS384', -38, 'sha384', pss(48)],
    ['PS512', -39, 'sha512', pss(64)],
    ['RS256', -257, 'sha256', {}],
    ['RS384', -258, 'sha384', {}],
    ['RS512', -259, 'sha512', {}],
  ])('%s agrees with OpenSSL in both directions', async (name, id, hash, padding) => {
    expect(entry[name]).toMatchObject({ id, name });
    const ours = await entry[name].sign(privateKey, data);
    expect(Buffer.isBuffer(ours)).toBe(false);
    expect(verify(hash, data, { key: pair.publicKey, ...padding }, ours)).toBe(true);

    const theirs = sign(hash, data, { key: pair.privateKey, ...padding });
    await check(theirs, publicKey, id);
    await check(theirs, privateKey, id);
    theirs[100] ^= 1;
    await expect(check(theirs, publicKey, id)).rejects.toMatchObject(INVALID);
  });

  test.each([0, 20, 31, 33, 222])('a PSS salt of %i bytes is refused', async (length) => {
    await expect(check(opensslPss(length), publicKey)).rejects.toMatchObject(INVALID);
  });

  test('one padding does not pass for the other', async () => {
    await expect(check(opensslPss(32), publicKey, -257)).rejects.toMatchObject(INVALID);
    await expect(check(sign('sha256', data, pair.privateKey), publicKey)).rejects.toMatchObject(
      INVALID,
    );
  });

  test('a signature must be as long as the modulus, and less than it', async () => {
    await check(zeroLed, publicKey);
    for (const signature of [
      zeroLed.subarray(1),
      Uint8Array.of(0, ...zeroLed),
      new Uint8Array(0),
      new Uint8Array(256).fill(255),
    ]) {
      await expect(check(signature, publicKey)).rejects.toMatchObject(INVALID);
    }
  });

  test('the limits apply to the true bit length', async () => {
    const LIMIT = { code: 'ERR_LIMIT_RSA_MODULUS' };
    const modulus = (...bytes) => coseKey(['n', 'e'], jwk, [[-1, Uint8Array.from(bytes)]]);
    const ones = (length) => Array.from({ length }, () => 255);
    await expect(check(zeroLed, modulus(0x7f, ...ones(255)))).rejects.toMatchObject(LIMIT);
    await expect(check(zeroLed, modulus(0, 0, ...ones(255)))).rejects.toMatchObject(LIMIT);
    await expect(check(zeroLed, modulus(1, ...ones(2048)))).rejects.toMatchObject(LIMIT);
    await expect(check(zeroLed, publicKey, -37, { minRsaBits: 2049 })).rejects.toMatchObject(LIMIT);
    await check(zeroLed, modulus(0, ...publicKey.bytes(-1)), -37, { maxRsaBits: 2048 });
  });

  test('a small key signs only where the limit is lowered', async () => {
    const small = generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey;
    const key = coseKey(PRIVATE, small.export({ format: 'jwk' }));
    await expect(createSign1(data, key, { registry, alg: -257 })).rejects.toMatchObject({
      code: 'ERR_LIMIT_RSA_MODULUS',
    });
    await check(sign('sha256', data, small), key, -257, { minRsaBits: 1024 });
  });

  test.each([[[]], [[0]], [[1]], [[0, 1]], [[2]], [[1, 0, 0]], [[2, 0, 0, 0, 1]]])(
    'the exponent %j is refused',
    async (bytes) => {
      const key = coseKey(['n'], jwk, [[-2, Uint8Array.from(bytes)]]);
      await expect(check(zeroLed, key)).rejects.toMatchObject({ code: 'ERR_KEY_INVALID' });
    },
  );

  test('an even modulus, a missing prime and a third prime are refused', async () => {
    const even = coseKey(['n', 'e'], jwk, [[-1, new Uint8Array(256).fill(254)]]);
    await expect(check(zeroLed, even)).rejects.toMatchObject({ code: 'ERR_KEY_INVALID' });
    const write = (key) => createSign1(data, key, { registry, alg: -37 });
    await expect(write(coseKey(['n', 'e', 'd']))).rejects.toMatchObject({
      code: 'ERR_KEY_INVALID',
    });
    await expect(write(coseKey(PRIVATE, jwk, [[-9, []]]))).rejects.toMatchObject({
      code: 'ERR_KEY_UNSUPPORTED',
    });
  });

  test('a non-extractable key signs and verifies, under its own scheme and hash alone', async () => {
    const held = await heldKey('RSA-PSS', 'SHA-256', 'sign');
    const message = await createSign1(data, held, { registry, alg: -37 });
    for (const key of [publicKey, await heldKey('RSA-PSS', 'SHA-256', 'verify')]) {
      expect([...(await verifySign1(message, key, { registry })).payload]).toEqual([...data]);
    }
    const MISMATCH = { code: 'ERR_KEY_MISMATCH' };
    await expect(verifySign1(message, held, { registry })).rejects.toMatchObject(MISMATCH);
    for (const alg of [-38, -257]) {
      await expect(createSign1(data, held, { registry, alg })).rejects.toMatchObject(MISMATCH);
    }
  });
});
