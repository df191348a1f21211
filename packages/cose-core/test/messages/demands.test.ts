import { describe, expect, test } from '@jest/globals';
import * as core from '@x/cose-core';
import { build } from '../builder.ts';
import { ALICE, ENCRYPT, ENCRYPT0, expectCode, expectOpens, PAYLOAD } from '../fixtures.ts';
import { registry, registryWith, SIGN1, TYPES } from '../fixtures.ts';

describe.each(TYPES)('requireDetached on a $type', ({ type, write, read }) => {
  const demand = { requireDetached: true, detachedPayload: undefined };

  test('refuses an embedded payload, although detachedPayload is unset', () =>
    expectCode(read(build(type), demand), 'ERR_PAYLOAD_NOT_DETACHED'));

  test('takes a detached payload, and needs it', async () => {
    const written = await write({ detached: true });
    const { message = written, ciphertext = PAYLOAD } = written;
    await expectCode(read(message, demand), 'ERR_PAYLOAD_MISSING');
    await expectOpens(read(message, { ...demand, detachedPayload: ciphertext }));
  });
});

test.each([NaN, 0, -1, 1.5, 'ALL', '2'])(
  'the policy %p is refused for any type',
  async (policy) => {
    await expectCode(SIGN1.read(build('sign1'), { policy }), 'ERR_INVALID_ARGUMENT', /^policy/);
    for (const { type, key } of TYPES) {
      const call = core.openMessage(build(type), key(), { registry, policy });
      await expectCode(call, 'ERR_INVALID_ARGUMENT', /^policy/);
    }
    const envelope = await core.createHashEnvelope(PAYLOAD, ALICE.private(), {
      registry,
      hash: -16,
    });
    const call = core.verifyHashEnvelope(envelope, PAYLOAD, ALICE.public(), { registry, policy });
    await expectCode(call, 'ERR_INVALID_ARGUMENT', /^policy/);
  },
);

test.each([ENCRYPT0, ENCRYPT])('a $type under a cipher without a tag says so', async (row) => {
  const invert = (_key, _nonce, data) => data.map((byte) => ~byte);
  const cipher = { ...row.plugin, tagLength: 0, encrypt: invert, decrypt: invert };
  const options = { registry: registryWith(cipher) };
  const result = await expectOpens(row.read(await row.write(options), options));
  expect(result.senderAuthenticated).toBe(false);
  expect((await row.read(await row.write())).senderAuthenticated).not.toBe(false);
});
