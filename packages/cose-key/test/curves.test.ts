import { createPublicKey, generateKeyPairSync, randomBytes } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { createRegistry } from '@x/cose-core';
import { generateKey, importKey, keyToDer, keyToJwk, keyToPem } from '@x/cose-key';
import { expectRefusal, PRIVATE, toHex } from './examples.ts';

/** An OKP curve on which the point is d backwards. */
const TOY = {
  name: 'toy',
  kty: 1,
  crv: -70000,
  size: 4,
  oid: '2.999.1',
  randomPrivateKey: () => new Uint8Array(randomBytes(4)),
  derivePoint: (d) => d.toReversed(),
  checkPoint(point) {
    if (point.some(Boolean)) return point;
    throw new RangeError('zero');
  },
};

const algorithmOn = (curve) => ({
  kind: 'signature',
  id: -70000,
  name: 'TOY',
  keys: [{ kty: curve.kty, crv: curve.crv, curve }],
});
const read = (input, curve = TOY) =>
  importKey(input, { registry: createRegistry(algorithmOn(curve)) });
const jwk = { kty: 'OKP', crv: 'toy', d: 'AQIDBA' };

test("a key on a plugin's OKP curve is completed, and has the forms of RFC 8410", async () => {
  const key = await read(jwk);
  expect(toHex(keyToDer(key))).toBe('300e3005060388370103050004030201');
  expect(keyToJwk(await read(keyToPem(key, PRIVATE)), PRIVATE)).toEqual({ ...jwk, x: 'BAMCAQ' });
});

test('the curve makes the keys of an algorithm that has no generateKey', async () => {
  const key = await generateKey(algorithmOn(TOY), { crv: 'toy' });
  expect(key.bytes(-2)).toEqual(key.bytes(-4).toReversed());
});

test('the curve decides what is a point, and must answer at once', async () => {
  const zero = { kty: 'OKP', crv: 'toy', x: 'AAAAAA' };
  await expectRefusal(() => read(zero), 'ERR_KEY_INVALID', /not on toy/);
  const late = { ...TOY, checkPoint: async (point) => point };
  await expectRefusal(() => read(zero, late), 'ERR_PLUGIN_INVALID', /as bytes/);
});

test('a plugin does not replace a built-in curve, nor give it another name', async () => {
  const { publicKey } = generateKeyPairSync('ed25519');
  const key = await read(publicKey, { ...TOY, name: 'Ed25519', oid: '1.3.101.112' });
  expect([key.crv, key.curve]).toEqual([6, undefined]);
  expect(createPublicKey(keyToPem(key)).equals(publicKey)).toBe(true);
  await expectRefusal(() => read(jwk, { ...TOY, crv: 6 }), 'ERR_KEY_UNSUPPORTED', /"toy"/);
});
