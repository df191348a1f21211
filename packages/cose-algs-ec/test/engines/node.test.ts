import * as real from 'node:crypto';
import { expect, jest, test } from '@jest/globals';

// A runtime whose node:crypto has no secp256k1, X25519 or AES key wrap.
const lacking = () => {
  throw new Error('not implemented');
};
const createPublicKey = jest.fn(real.createPublicKey);
jest.unstable_mockModule('node:crypto', () => ({
  ...real,
  createPublicKey,
  createCipheriv: lacking,
  createDecipheriv: lacking,
  diffieHellman: lacking,
  createECDH: (curve) => (curve === 'secp256k1' ? lacking() : real.createECDH(curve)),
}));
const node = await import('../../src/node.ts');
const noble = await import('../../src/noble.ts');
const { keyOf, publicOf, toHex, utf8 } = await import('../fixtures.ts');
const DATA = utf8('sample');

test('signs on noble where node:crypto lacks the curve', async () => {
  const key = await node.ES256K.generateKey(node.ES256K.keys[0]);
  const signature = await node.ES256K.sign(key, DATA);
  expect(toHex(signature)).toBe(toHex(await noble.ES256K.sign(key, DATA)));
  expect(await node.ES256K.verify(publicOf(key), DATA, signature)).toBe(true);
});

test('agrees and wraps on noble where node:crypto can do neither', async () => {
  const key = keyOf('X25519', { d: '07'.repeat(32) });
  const layer = {
    protectedBytes: new Uint8Array(0),
    senderKey: key,
    getHeader: (label) => (label === -22 || label === -3 ? DATA : undefined),
  };
  const contentKey = new Uint8Array(16).fill(9);
  const wrapped = await node.ECDH_SS_A128KW.wrap(key, contentKey, layer);
  expect(toHex(wrapped)).toBe(toHex(await noble.ECDH_SS_A128KW.wrap(key, contentKey, layer)));
  expect(toHex(await node.ECDH_SS_A128KW.unwrap(key, wrapped, layer))).toBe(toHex(contentKey));
});

test('keeps node:crypto for a curve on which it judges as the other engines do', async () => {
  const key = keyOf('Ed448', { d: '07'.repeat(57) });
  const signature = await node.Ed448.sign(key, DATA);
  createPublicKey.mockClear();
  expect(await node.Ed448.verify(key, DATA, signature)).toBe(true);
  expect(createPublicKey).toHaveBeenCalled();
});

test('makes one native handle for a key, whichever algorithms use it', async () => {
  const key = keyOf('P-256', { d: '07' });
  const signature = await node.ES256.sign(key, DATA);
  await node.ESP256.sign(key, DATA);
  createPublicKey.mockClear();
  for (const algorithm of [node.ES256, node.ESP256, node.ES256]) {
    expect(await algorithm.verify(key, DATA, signature)).toBe(true);
  }
  expect(createPublicKey).toHaveBeenCalledTimes(1);
});
