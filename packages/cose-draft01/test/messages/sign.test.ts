import { expect, test } from '@jest/globals';
import { decode, encode } from '@x/cbor-canonical';
import { createSign, verifySign, type MessageHeaders } from '@x/cose-draft01';
import { toPublicKey, withParameters } from '@x/cose-key';
import { expectCode, fieldsOf, listed, map, payload } from '../fixtures.ts';

const [a, b] = [listed('meriadoc'), listed('peregrin')];
const alg = 'ES256';
const both = await createSign(payload, [{ key: a }, { key: b }], { alg });

test('one signature is enough by default, and the result says which', async () => {
  const result = await verifySign(both, b);
  expect(result).toMatchObject({ type: 'sign', alg, kid: b.kid, payload });
  expect(result.signatures).toMatchObject([
    { verified: false, error: { code: 'ERR_SIGNATURE_INVALID' } },
    { verified: true },
  ]);
});

test('a policy asks for all signatures, or for distinct keys', async () => {
  for (const policy of ['all', 2] as const) {
    expect((await verifySign(both, [a, b], { policy })).signatures).toMatchObject([
      { verified: true },
      { verified: true },
    ]);
  }
  await expectCode(verifySign(both, a, { policy: 'all' }), 'ERR_SIGNATURE_INVALID');
  await expectCode(verifySign(both, a, { policy: 2 }), 'ERR_SIGNATURE_POLICY');
  await expectCode(verifySign(both, a, { policy: 0 }), 'ERR_INVALID_ARGUMENT');
});

test('a refusal names a wrong length, and a message that is already decoded', async () => {
  const changed = decode(both);
  for (const signer of [...changed.value.values()].find(Array.isArray)) {
    for (const [label, value] of signer) if (value.length === 64) signer.set(label, value.slice(1));
  }
  await expect(verifySign(encode(changed), a)).rejects.toMatchObject({
    code: 'ERR_SIGNATURE_INVALID',
    message: expect.stringContaining('63 bytes, not 64'),
  });
  await expect(verifySign(changed, a)).rejects.toMatchObject({
    code: 'ERR_INVALID_ARGUMENT',
    message: expect.stringContaining('through encode'),
  });
});

test('one key under two kids counts once', async () => {
  const alias = withParameters(a, { kid: 'alias' });
  const twice = await createSign(payload, [{ key: a }, { key: alias }], { alg });
  await expectCode(
    verifySign(twice, [a, toPublicKey(alias)], { policy: 2 }),
    'ERR_SIGNATURE_POLICY',
  );
});

test("a resolver gets each signer's headers", async () => {
  const seen: MessageHeaders[] = [];
  await expectCode(
    verifySign(both, (headers) => void seen.push(headers)),
    'ERR_KEY_NOT_FOUND',
  );
  expect(seen).toMatchObject([
    { alg, kid: a.kid },
    { alg, kid: b.kid },
  ]);
  expect((await verifySign(both, () => Promise.resolve([b, a]))).key).toBe(a);
});

test("the operations are limited, and go to the caller's signature first", async () => {
  const limits = { maxOperations: 1 };
  expect((await verifySign(both, b, { limits })).signatures[0]).toMatchObject({
    error: { code: 'ERR_LIMIT_OPERATIONS' },
  });
  await expectCode(
    verifySign(both, withParameters(b, { kid: null }), { limits }),
    'ERR_LIMIT_OPERATIONS',
  );
});

test("an added kid does not displace a protected one under the examples' label", async () => {
  const signer = { key: withParameters(a, { kid: null }), alg, protectedHeaders: map({ 5: 'a' }) };
  const fields = fieldsOf(await createSign(payload, [signer]));
  fields.get(5)[0].set(3, map({ 4: b.kid }));
  expect((await verifySign(encode(fields), a)).kid).toEqual(Uint8Array.of(0x61));
});

test('crit applies to the body and to a signer', async () => {
  const protectedHeaders = { crit: ['x'], x: 1 };
  for (const message of [
    await createSign(payload, [{ key: a }], { alg, protectedHeaders }),
    await createSign(payload, [{ key: a, alg, protectedHeaders }]),
  ]) {
    await expectCode(verifySign(message, a), 'ERR_CRIT_NOT_UNDERSTOOD');
    expect((await verifySign(message, a, { understoodLabels: ['x'] })).payload).toEqual(payload);
  }
});

test("a signer does not inherit the body's alg", async () => {
  const fields = fieldsOf(both).set(3, map({ 1: -7 }));
  for (const signer of fields.get(5)) signer.delete(2);
  await expectCode(verifySign(encode(fields), a), 'ERR_ALG_MISSING');
});

test('external AAD, which a signature would not cover, is refused', async () => {
  await expectCode(verifySign(both, a, { externalAad: payload }), 'ERR_INVALID_ARGUMENT');
  await expectCode(
    createSign(payload, [{ key: a, alg }], { externalAad: payload }),
    'ERR_INVALID_ARGUMENT',
  );
});

test('a key that may not sign or verify is refused', async () => {
  await expectCode(createSign(payload, [{ key: toPublicKey(a), alg }]), 'ERR_KEY_MISMATCH');
  await expectCode(verifySign(both, withParameters(a, { keyOps: ['sign'] })), 'ERR_KEY_MISMATCH');
  await expectCode(createSign(payload, []), 'ERR_INVALID_ARGUMENT');
  await expectCode(verifySign(both, {}), 'ERR_INVALID_ARGUMENT');
});
