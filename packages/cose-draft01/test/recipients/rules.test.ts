import { expect, test } from '@jest/globals';
import { decode, encode } from '@x/cbor-canonical';
import {
  createEncrypt,
  createMac,
  decryptEncrypt,
  verifyMac,
  type Recipient,
} from '@x/cose-draft01';
import {
  expectCode,
  fieldsOf,
  filled,
  gcm,
  listed,
  maced,
  map,
  NONE,
  payload,
  recipient,
  secret,
  unwrap,
  wrap,
} from '../fixtures.ts';

const k = filled(32);
const kek = filled(32, 50);
const wrapped = (rest = {}) => recipient({ 1: -5 }, { 4: wrap(kek, k), ...rest });
const dir = recipient({ 1: -6 });
const keys = [secret(k), secret(kek)];
const ec = listed('meriadoc');

test.each([
  ['dir beside another', [wrapped(), dir]],
  ['ECDH-ES beside another', [wrapped(), recipient({ 1: 'ECDH-ES' })]],
  ['a nested dir beside another', [wrapped({ 9: [dir, dir] })]],
  ['dir with a ciphertext', [recipient({ 1: -6 }, { 4: NONE })]],
  ['dir with recipients', [recipient({ 1: -6 }, { 9: [dir] })]],
  ['RSA-OAEP with recipients', [recipient({ 1: -2 }, { 4: k, 9: [dir] })]],
  ['key wrap with protected headers', [wrapped({ 2: encode(map({ 1: -5 })) })]],
  ['key wrap with no ciphertext', [recipient({ 1: -5 })]],
])('%s is refused in reading', async (_, recipients) => {
  await expectCode(verifyMac(maced(k, recipients), keys), 'ERR_RECIPIENT_INVALID');
});

const kw: Recipient = { key: secret(kek), alg: 'A256KW' };

test.each<[string, Recipient[], string]>([
  ['dir beside another', [kw, { key: secret(k), alg: 'dir' }], 'ERR_RECIPIENT_INVALID'],
  ['ECDH-ES beside another', [{ key: ec, alg: 'ECDH-ES' }, kw], 'ERR_RECIPIENT_INVALID'],
  ['dir with recipients', [{ alg: 'dir', recipients: [kw] }], 'ERR_RECIPIENT_INVALID'],
  ['a protected header', [{ ...kw, protectedHeaders: { x: 1 } }], 'ERR_RECIPIENT_INVALID'],
  ['a key and recipients', [{ ...kw, recipients: [kw] }], 'ERR_INVALID_ARGUMENT'],
  ['neither key nor recipients', [{ alg: 'A128KW' }], 'ERR_INVALID_ARGUMENT'],
  ['apu without ECDH', [{ ...kw, apu: k }], 'ERR_INVALID_ARGUMENT'],
  ['a key of another length', [{ ...kw, alg: 'A128KW' }], 'ERR_KEY_MISMATCH'],
  [
    'a chosen key-wrap iv',
    [{ ...kw, alg: 'A256GCMKW', unprotectedHeaders: { [-1]: filled(12) } }],
    'ERR_HEADER_INVALID',
  ],
])('%s is refused in writing', async (_, recipients, code) => {
  await expectCode(createMac(payload, recipients, { alg: 'HS256' }), code);
});

test('a recipient with an unknown algorithm is passed over', async () => {
  const message = maced(k, [recipient({ 1: 'RSA1_5' }, { 4: k }), recipient({ 1: 99 }), wrapped()]);
  expect((await verifyMac(message, secret(kek))).recipient.alg).toBe('A256KW');
});

test('the content key does not open a message that wraps it', async () => {
  await expectCode(verifyMac(maced(k, [wrapped()]), secret(k)), 'ERR_MAC_INVALID');
});

test('a wrapped key that is too short for the content is refused', async () => {
  const message = await createEncrypt(payload, [kw], { alg: 'A256GCM' });
  const fields = fieldsOf(message).set(9, [wrapped({ 4: wrap(kek, filled(16)) })]);
  await expectCode(decryptEncrypt(encode(fields), secret(kek)), 'ERR_DECRYPTION_FAILED');
});

test('nested recipients are written as in appendix B', async () => {
  const message = await createEncrypt(payload, [{ alg: 'A128KW', recipients: [kw] }], {
    alg: 'A192GCM',
  });
  const fields = fieldsOf(message);
  const [outer] = fields.get(9);
  const cek = unwrap(unwrap(kek, outer.get(9)[0].get(4)), outer.get(4));
  expect(fields.get(4)).toEqual(
    gcm(cek, fields.get(3).get(-1), payload, encode([fields.get(2), NONE])),
  );
  await expectCode(
    decryptEncrypt(message, secret(kek), { limits: { maxRecipientDepth: 1 } }),
    'ERR_LIMIT_RECIPIENT_DEPTH',
  );
});

test('each of several recipients opens the message, and the innermost decides the sender', async () => {
  const rsa = listed('bilboRsa');
  const recipients: Recipient[] = [
    { key: rsa },
    { alg: 'A128KW', recipients: [{ key: ec, alg: 'ECDH-ES' }] },
    kw,
  ];
  const message = await createEncrypt(payload, recipients, { alg: 'A128GCM' });
  for (const [key, alg, senderAuthenticated] of [
    [rsa, 'RSA-OAEP', false],
    [ec, 'ECDH-ES', false],
    [secret(kek), 'A256KW', true],
  ] as const) {
    expect(await decryptEncrypt(message, key)).toMatchObject({
      payload,
      recipient: { alg },
      senderAuthenticated,
    });
  }
});

test('copies of a genuine recipient cannot multiply the work on forged content', async () => {
  const forged = (count: number) => maced(filled(32, 9), Array(count).fill(wrapped()));
  const limits = { maxKeyTrials: 8 };
  await expectCode(verifyMac(forged(8), secret(kek), { limits }), 'ERR_MAC_INVALID');
  await expectCode(verifyMac(forged(9), secret(kek), { limits }), 'ERR_LIMIT_KEY_TRIALS');
  const large = Object(decode(forged(2))).set(4, filled(7 * 16_384));
  await expectCode(verifyMac(encode(large), secret(kek), { limits }), 'ERR_LIMIT_KEY_TRIALS');
});

test('a limit of iterations that is no number is refused', async () => {
  for (const maxIterations of ['9', null, NaN]) {
    await expectCode(
      verifyMac(maced(k, [wrapped()]), secret(kek), { limits: { maxIterations } }),
      'ERR_INVALID_ARGUMENT',
    );
  }
});

test('keys that do not fit, or are wrong, do not hide the right one', async () => {
  const many = [
    secret(filled(16)),
    secret(filled(24)),
    secret(k),
    secret(filled(32, 2)),
    secret(kek),
  ];
  expect((await verifyMac(maced(k, [wrapped()]), many)).key).toBe(many[4]);
  await expectCode(verifyMac(maced(k, [wrapped()]), many.slice(0, 4)), 'ERR_MAC_INVALID');
  await expectCode(verifyMac(maced(k, [wrapped()]), many.slice(0, 2)), 'ERR_KEY_MISMATCH');
});
