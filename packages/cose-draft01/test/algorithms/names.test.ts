import { expect, test } from '@jest/globals';
import { ES384 } from '@x/cose-algs-ec';
import { HMAC_256_64 } from '@x/cose-algs-hmac';
import * as core from '@x/cose-core';
import {
  ALGORITHMS,
  createMac,
  createSign,
  decodeUnverified,
  verifyMac,
  verifySign,
} from '@x/cose-draft01';
import { keyFromJwk } from '@x/cose-key';
import { TABLE } from '../../src/algorithms/table.ts';
import { expectCode, filled, listed, maced, p384, payload, secret } from '../fixtures.ts';

const k = filled(32);

test('every listed name has an algorithm of its kind', () => {
  const names = Object.entries(TABLE).map(([kind, rows]) => [kind, rows.map(({ name }) => name)]);
  expect(Object.fromEntries(names)).toEqual(ALGORITHMS);
});

test.each([[-8], [-35], [ES384], ['EdDSA'], ['toString']])(
  "today's number or plugin names no algorithm (%#)",
  async (alg) => {
    await expectCode(
      createSign(payload, [{ key: keyFromJwk(p384), alg: alg }]),
      'ERR_INVALID_ARGUMENT',
    );
    await expectCode(verifyMac(maced(k), secret(k), { algorithms: [alg] }), 'ERR_INVALID_ARGUMENT');
  },
);

test('a registry, and alg as a header, are refused', async () => {
  await expectCode(
    verifyMac(maced(k), secret(k), { registry: core.createRegistry() }),
    'ERR_INVALID_ARGUMENT',
  );
  await expectCode(
    createSign(payload, [{ key: keyFromJwk(p384), alg: 'ES384', protectedHeaders: { alg: -8 } }]),
    'ERR_HEADER_INVALID',
  );
});

test("neither format reads the other's messages or names", async () => {
  const key = keyFromJwk(p384);
  const registry = core.createRegistry(ES384);
  await expectCode(
    verifySign(await core.createSign(payload, [{ key }], { registry }), key),
    'ERR_MESSAGE_TYPE',
  );
  await expectCode(
    core.verifySign(await createSign(payload, [{ key, alg: 'ES384' }]), key, { registry }),
    'ERR_MESSAGE_TYPE',
  );
  await expectCode(
    core.createSign1(payload, key, { registry, alg: 'ES384' }),
    'ERR_ALG_NOT_REGISTERED',
  );
});

test("a key's alg is today's number", async () => {
  // Today 5 is HMAC 256/256 and 4 is HMAC 256/64; in the draft they are HS384 and HS256.
  expect(
    await createMac(payload, [{ key: secret(k, { alg: 5 }) }], { tagged: false }),
  ).toStrictEqual(maced(k));
  expect((await verifyMac(maced(k), secret(k, { alg: 5 }))).alg).toBe('HS256');
  await expectCode(verifyMac(maced(k), secret(k, { alg: HMAC_256_64 })), 'ERR_KEY_MISMATCH');
  await expectCode(
    createMac(payload, [{ key: secret(k, { alg: HMAC_256_64 }) }]),
    'ERR_KEY_MISMATCH',
  );

  const message = await createSign(payload, [{ key: keyFromJwk({ ...p384, alg: 'ES384' }) }]);
  expect(decodeUnverified(message).layers[0]?.protectedHeaders.get(1)).toBe(-8);
  await expectCode(verifySign(message, keyFromJwk({ ...p384, alg: 'EdDSA' })), 'ERR_KEY_MISMATCH');
});

test('algorithms restricts every layer, and settles the choice of a writer', async () => {
  await expectCode(
    verifyMac(maced(k), secret(k), { algorithms: ['HS256'] }),
    'ERR_ALG_NOT_REGISTERED',
  );
  await expectCode(
    verifyMac(maced(k), secret(k), { algorithms: ['dir', 'HS384'] }),
    'ERR_ALG_NOT_REGISTERED',
  );
  await expectCode(verifyMac(maced(k), secret(k), { algorithms: [] }), 'ERR_ALG_NOT_REGISTERED');
  expect(
    await createMac(payload, [{ key: secret(k) }], { algorithms: ['dir', 'HS256'], tagged: false }),
  ).toStrictEqual(maced(k));
  const signers = [{ key: listed('meriadoc') }];
  await expectCode(createSign(payload, signers), 'ERR_ALG_AMBIGUOUS');
  await expectCode(
    createSign(payload, signers, { algorithms: ['PS256'] }),
    'ERR_ALG_NOT_REGISTERED',
  );
});

test.each([
  [{ 3: 0 }, 'ERR_ALG_MISSING'],
  [{ 1: 7 }, 'ERR_ALG_NOT_REGISTERED'],
  [{ 1: 'HS256' }, 'ERR_ALG_NOT_REGISTERED'],
  [{ 1: 1 }, 'ERR_ALG_WRONG_KIND'],
  [{ 1: [4] }, 'ERR_HEADER_INVALID'],
])('a body with the headers %j is refused', async (headers, code) => {
  await expectCode(verifyMac(maced(k, undefined, {}, headers), secret(k)), code);
});
