import { expect, test } from '@jest/globals';
import { CborTag, decode, encode } from '@x/cbor-canonical';
import {
  createEncrypt,
  createMac,
  decodeUnverified,
  decryptEncrypt,
  encodeKey,
  encodeUnverified,
  looksLikeDraft01,
  verifyMac,
} from '@x/cose-draft01';
import {
  bytes,
  encrypted,
  expectCode,
  fieldsOf,
  filled,
  hmac,
  join,
  listed,
  maced,
  map,
  NONE,
  payload,
  recipient,
  secret,
} from '../fixtures.ts';

const k = filled(32);
const key = secret(k);
const direct = [recipient({ 1: -6 })];
const hex = (text: string) => bytes(text, 'hex');

test.each(['', 'd903e7', 'd9d9f7', 'd9d9f7d903e7'])(
  'a message behind the tags "%s" is read and re-encoded',
  async (tags) => {
    const message = join(hex(tags), maced(k));
    expect((await verifyMac(message, key)).payload).toEqual(payload);
    expect(encodeUnverified(decodeUnverified(message))).toStrictEqual(message);
    expect(looksLikeDraft01(message)).toBe(true);
  },
);

test.each(['d861', 'd903e7d903e7', 'd903e7d9d9f7'])('the tags %s are refused', async (tags) => {
  await expectCode(verifyMac(join(hex(tags), maced(k)), key), 'ERR_MESSAGE_TYPE');
});

test.each([0, 4, -1, '3', null])('msg_type %j is refused', async (type) => {
  await expectCode(() => decodeUnverified(maced(k, direct, { 1: type })), 'ERR_MESSAGE_TYPE');
});

test('a message of another type is refused', async () => {
  await expectCode(decryptEncrypt(maced(k), key), 'ERR_MESSAGE_TYPE');
});

test.each([
  { 2: map({ 1: 4 }) },
  { 2: encode([1]) },
  { 3: [] },
  { 3: undefined },
  { 3: new Map([[NONE, 1]]) },
  { 4: null },
  { 9: [] },
  { 9: [[]] },
  { 9: undefined },
  { 10: 'tag' },
])('a field of the wrong type is refused (%#)', async (fields) => {
  await expectCode(verifyMac(maced(k, direct, fields), key), 'ERR_MESSAGE_MALFORMED');
});

test('a repeated label and trailing bytes are refused', async () => {
  await expectCode(
    verifyMac(maced(k, direct, { 2: hex('a201040104') }), key),
    'ERR_CBOR_DUPLICATE_KEY',
  );
  await expectCode(verifyMac(join(maced(k), hex('00')), key), 'ERR_CBOR_TRAILING_BYTES');
});

test.each(
  [
    maced(k, direct, { note: 1 }),
    maced(k, direct, { 6: NONE }),
    maced(k, [recipient({ 1: -6 }, { 1: 2 })]),
  ].map((m) => [m]),
)('an unknown field is kept, or refused on request (%#)', async (message) => {
  expect((await verifyMac(message, key)).payload).toEqual(payload);
  expect(encodeUnverified(decodeUnverified(message))).toStrictEqual(message);
  await expectCode(verifyMac(message, key, { refuseUnknownFields: true }), 'ERR_MESSAGE_MALFORMED');
});

test('the protected field is used as received, and wins over the unprotected one', async () => {
  const bucket = hex('bf011804ff');
  const tag = hmac('sha256', k, encode([bucket, NONE, payload]));
  expect(
    (await verifyMac(maced(k, direct, { 2: bucket, 3: map({ 1: 5 }), 10: tag }), key)).alg,
  ).toBe('HS256');
});

test('an unprotected alg is accepted unless the caller forbids it', async () => {
  const tag = hmac('sha256', k, encode([NONE, NONE, payload]));
  const message = encode(map({ 1: 3, 3: map({ 1: 4 }), 4: payload, 9: direct, 10: tag }));
  expect((await verifyMac(message, key)).alg).toBe('HS256');
  await expectCode(verifyMac(message, key, { requireProtectedAlg: true }), 'ERR_ALG_NOT_PROTECTED');
});

test.each(['x', 5, 6, -1, 70])('critical header %j needs the caller', async (label) => {
  const message = maced(k, direct, {}, { 1: 4, 2: [1, label], [label]: true });
  await expectCode(verifyMac(message, key), 'ERR_CRIT_NOT_UNDERSTOOD');
  expect((await verifyMac(message, key, { understoodLabels: [label] })).payload).toEqual(payload);
});

test('a malformed crit is refused in reading and in writing', async () => {
  await expectCode(verifyMac(maced(k, direct, {}, { 1: 4, 2: [] }), key), 'ERR_CRIT_INVALID');
  await expectCode(verifyMac(maced(k, direct, { 3: map({ 2: [1] }) }), key), 'ERR_CRIT_INVALID');
  await expectCode(verifyMac(maced(k, [recipient({ 1: -6, 2: [1] })]), key), 'ERR_CRIT_INVALID');
  await expectCode(
    createMac(payload, [{ key, alg: 'dir' }], { alg: 'HS256', protectedHeaders: { crit: ['x'] } }),
    'ERR_CRIT_INVALID',
  );
});

test('detached content is left out, and must be given exactly then', async () => {
  const message = await createMac(payload, [{ key, alg: 'dir' }], { alg: 'HS256', detached: true });
  const expected = new Map(Object(decode(maced(k))));
  expected.delete(4);
  expect(fieldsOf(message)).toEqual(expected);
  expect((await verifyMac(message, key, { detachedPayload: payload })).payload).toEqual(payload);
  await expectCode(verifyMac(message, key, { detachedPayload: NONE }), 'ERR_MAC_INVALID');
  await expectCode(verifyMac(message, key), 'ERR_PAYLOAD_MISSING');
  await expectCode(
    verifyMac(maced(k), key, { detachedPayload: payload }),
    'ERR_PAYLOAD_NOT_DETACHED',
  );
});

test('a detached ciphertext is returned beside the message', async () => {
  const { message, ciphertext } = await createEncrypt(NONE, [{ key, alg: 'dir' }], {
    detached: true,
    iv: filled(12),
  });
  expect(fieldsOf(message).has(4)).toBe(false);
  expect((await decryptEncrypt(message, key, { detachedPayload: ciphertext })).payload).toEqual(
    NONE,
  );
  await expectCode(
    decryptEncrypt(message, key, { detachedPayload: filled(16) }),
    'ERR_DECRYPTION_FAILED',
  );
  await expectCode(
    decryptEncrypt(message, key, { detachedPayload: NONE }),
    'ERR_DECRYPTION_FAILED',
  );
});

test('a missing or short iv is refused', async () => {
  await expectCode(
    decryptEncrypt(encrypted(k, direct, NONE, { 3: map({ 5: filled(12) }) }), key),
    'ERR_IV_INVALID',
  );
  await expectCode(
    createEncrypt(payload, [{ key, alg: 'dir' }], { iv: filled(11) }),
    'ERR_IV_INVALID',
  );
});

test.each([
  [{ maxMessageBytes: 10 }, 'ERR_LIMIT_MESSAGE_SIZE'],
  [{ maxLayers: 0 }, 'ERR_LIMIT_LAYERS'],
  [{ maxRecipientDepth: 0 }, 'ERR_LIMIT_RECIPIENT_DEPTH'],
  [{ maxItems: 5 }, 'ERR_LIMIT_ITEMS'],
  [{ maxDepth: 2 }, 'ERR_LIMIT_DEPTH'],
])('the limit %j holds', async (limits, code) => {
  await expectCode(verifyMac(maced(k), key, { limits }), code);
  await expectCode(() => decodeUnverified(maced(k), { limits }), code);
});

test("keys, claims, today's messages and junk do not look like the draft's messages", () => {
  const others = [
    encodeKey(listed('meriadoc')),
    encode(map({ 1: 2, 5: filled(4) })),
    encode(map({ 1: 'issuer', 5: 1 })),
    encode(new CborTag(18, [])),
    hex('a501'),
    NONE,
    bytes('{}'),
  ];
  expect(others.filter(looksLikeDraft01)).toEqual([]);
  expect(looksLikeDraft01(maced(k, direct, { 1: 0 }))).toBe(true);
});
