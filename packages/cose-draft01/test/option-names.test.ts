import { expect, test } from '@jest/globals';
import { createMac, createSign, decodeUnverified, verifySign } from '@x/cose-draft01';
import { expectCode, filled, listed, payload, secret } from './fixtures.ts';

const key = listed('meriadoc');
const message = await createSign(payload, [{ key }], { alg: 'ES256' });

test.each(['externalAAD', 'maxIterations', 'maxPBES2Count', 'maxMessageBytes', 'Algorithms'])(
  '%s is refused',
  async (name) => {
    await expectCode(verifySign(message, key, { [name]: 1 }), 'ERR_INVALID_ARGUMENT');
    await expectCode(() => decodeUnverified(message, { [name]: 1 }), 'ERR_INVALID_ARGUMENT');
  },
);

test("a recipient's p2c is refused", async () => {
  const to = [{ key: secret(filled(16)), alg: 'PBES2-HS256+A128KW', p2c: 900_000 }];
  await expectCode(createMac(payload, to, { alg: 'HS256' }), 'ERR_INVALID_ARGUMENT');
});

test('our own names and settings stay harmless', async () => {
  const options = { algorithms: ['ES256'], apu: payload, port: 80, limits: { maxIterations: 1 } };
  expect((await verifySign(message, key, options)).payload).toEqual(payload);
  expect(decodeUnverified(message, { ...options, registry: {} }).type).toBe('sign');
});

test('an inherited limit counts, and a misspelt one is refused', async () => {
  const limits = Object.create({ maxMessageBytes: 8 });
  await expectCode(verifySign(message, key, { limits }), 'ERR_LIMIT_MESSAGE_SIZE');
  await expectCode(verifySign(message, key, { limits: { maxBytes: 8 } }), 'ERR_INVALID_ARGUMENT');
});

test('requireDetached refuses an embedded payload', async () => {
  await expectCode(verifySign(message, key, { requireDetached: true }), 'ERR_PAYLOAD_NOT_DETACHED');
});
