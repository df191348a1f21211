import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { describe, expect, jest, test } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import { SHA_256 } from '@x/cose-algs-hmac';
import { createHashEnvelope, verifyHashEnvelope } from '@x/cose-core';
import { build, fieldsOf, map } from '../builder.ts';
import { AAD, ALICE, BOB, expectCode, expectOpens, PAYLOAD } from '../fixtures.ts';
import { registry, registryWith, SIGN1 } from '../fixtures.ts';

const digest = new Uint8Array(createHash('sha256').update(PAYLOAD).digest());
const envelope = (o) => build('sign1', { payload: digest, headers: map(258, -16), ...o });
const create = (content, options) =>
  createHashEnvelope(content, ALICE.private(), { registry, hash: SHA_256, ...options });
const verify = (message, content = PAYLOAD, options, key = ALICE.public()) =>
  verifyHashEnvelope(message, content, key, { registry, ...options });

function* throughOneBuffer() {
  const buffer = new Uint8Array(1);
  for (const byte of PAYLOAD) yield buffer.fill(byte);
}

describe.each([
  ['in steps', registry],
  ['at once', registryWith({ ...SHA_256, createHasher: undefined })],
])('with a plugin that hashes %s', (_, registry) => {
  test.each([
    ['bytes', () => PAYLOAD],
    ['a stream', () => Readable.from([PAYLOAD.subarray(0, 5), PAYLOAD.subarray(5)])],
    ['chunks that reuse a buffer', throughOneBuffer],
    ['a digest', () => ({ digest })],
  ])('the content may be %s', async (_, content) => {
    await expectOpens(SIGN1.read(await create(content(), { registry })), digest);
    await expectOpens(verify(envelope(), content(), { registry }), digest);
  });
});

test('the hash, the content type and the location are protected, and reported', async () => {
  const description = { contentType: 'text/plain', location: 'urn:example:a' };
  const protectedHeaders = { crit: [258, 259, 260], 258: -16 };
  const message = await create(PAYLOAD, { ...description, protectedHeaders });
  expect(fieldsOf(message)[0]).toEqual(
    encode(map(1, -7, 2, [258, 259, 260], 258, -16, 259, 'text/plain', 260, 'urn:example:a')),
  );
  expect(await verify(message)).toMatchObject({ ...description, hash: -16, type: 'sign1' });
});

test('other content is refused', async () => {
  await expectCode(verify(envelope(), AAD), 'ERR_HASH_MISMATCH');
  const cut = digest.subarray(0, 4);
  await expectCode(verify(envelope({ payload: cut })), 'ERR_HASH_MISMATCH');
  await expectCode(verify(envelope({ payload: cut }), { digest: cut }), 'ERR_HASH_MISMATCH');
});

test('the digest may be detached', async () => {
  expect(fieldsOf(await create(PAYLOAD, { detached: true }))[2]).toBeNull();
  await expectOpens(verify(envelope({ detached: true }), throughOneBuffer()), digest);
  await expectCode(verify(envelope({ detached: true }), AAD), 'ERR_SIGNATURE_INVALID');
});

test('no content is read under a bad signature', async () => {
  const content = { [Symbol.iterator]: jest.fn() };
  await expectCode(verify(envelope(), content, {}, BOB.public()), 'ERR_SIGNATURE_INVALID');
  expect(content[Symbol.iterator]).not.toHaveBeenCalled();
});

test('a count of keys is not met by an envelope', () =>
  expectCode(verify(envelope(), PAYLOAD, { policy: 2 }), 'ERR_SIGNATURE_POLICY'));

test.each([
  ['no hash', map(), map()],
  ['an unprotected hash', map(), map(258, -16)],
  ['a protected content type', map(258, -16, 3, 0), map()],
  ['an unprotected content type', map(258, -16), map(3, 0)],
  ['an unprotected preimage type', map(258, -16), map(259, 0)],
  ['an unprotected location', map(258, -16), map(260, 'urn:example:a')],
  ['a hash that is no label', map(258, AAD), map()],
  ['a preimage type of the wrong type', map(258, -16, 259, -1), map()],
  ['a location that is no text', map(258, -16, 260, AAD), map()],
])('an envelope with %s is neither read nor written', async (_, headers, unprotected) => {
  await expectCode(verify(envelope({ headers, unprotected })), 'ERR_HEADER_INVALID');
  const options = { hash: undefined, protectedHeaders: headers, unprotectedHeaders: unprotected };
  await expectCode(create(PAYLOAD, options), 'ERR_HEADER_INVALID');
});

test('the hash must be a registered one, and stated once', async () => {
  await expectCode(verify(envelope({ headers: map(258, -14) })), 'ERR_ALG_NOT_REGISTERED');
  await expectCode(verify(envelope({ headers: map(258, 5) })), 'ERR_ALG_WRONG_KIND');
  await expectCode(create(PAYLOAD, { protectedHeaders: { 258: -43 } }), 'ERR_HEADER_INVALID');
});

test.each([['text'], [null], [{}], [['text']], [{ digest: AAD }]])('%p is no content', (content) =>
  expectCode(create(content), 'ERR_INVALID_ARGUMENT'),
);

test('a hash plugin that fails gives a library error', async () => {
  const fail = () => {
    throw new Error('broken');
  };
  for (const { content = [PAYLOAD], ...members } of [
    { digest: fail, content: PAYLOAD },
    { digest: () => AAD, content: PAYLOAD },
    { createHasher: fail },
    { createHasher: () => ({ update: fail }) },
    { createHasher: () => ({ digest: () => AAD }), content: [] },
  ]) {
    const options = { registry: registryWith({ ...SHA_256, ...members }) };
    await expectCode(verify(envelope(), content, options), 'ERR_ALG_FAILED');
  }
});
