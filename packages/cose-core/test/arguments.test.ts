import { expect, test } from '@jest/globals';
import * as core from '@x/cose-core';
import { quote } from '@x/cose-core/toolkit';
import { build, fieldsOf } from './builder.ts';
import { ALICE, BOB, EMPTY, ENCRYPT0, expectCode, KEK, MAC0, PAYLOAD } from './fixtures.ts';
import { registry, secretKey, SIGN1, TYPES } from './fixtures.ts';

const hashed = (content) =>
  core.createHashEnvelope(content, ALICE.private(), { registry, hash: -16 });
const bare = (data, signature) =>
  core.verifySignature(data, signature, ALICE.public(), { registry });
const macFor = (recipients, options) =>
  core.createMac(PAYLOAD, recipients, { registry, alg: 5, ...options });
const derived = (kdfContext) => macFor([{ key: secretKey(), alg: -10 }], { kdfContext });

test.each(TYPES)('text as the payload of a $type is refused by name', ({ write, writeKey }) =>
  expectCode(write({}, writeKey(), 'text'), 'ERR_INVALID_ARGUMENT', /^the payload must/),
);

test.each([
  ['the message', () => MAC0.read('text')],
  ['externalAad', () => MAC0.write({ externalAad: 'text' })],
  ['detachedPayload', () => MAC0.read(build('mac0', { detached: true }), { detachedPayload: 'a' })],
  ['the headers', () => MAC0.write({ protectedHeaders: [] })],
  ['what randomBytes gives', () => ENCRYPT0.write({ randomBytes: () => 'twelve bytes' })],
  ['the content', () => hashed('text')],
  ['the digest', () => hashed({ digest: 'text' })],
  ['each chunk', () => hashed(['text'])],
  ['the data', () => bare('text', EMPTY)],
  ['the signature', () => bare(EMPTY, 'text')],
  ['publicOther', () => derived({ publicOther: 'text' })],
  ['privateInfo', () => derived({ privateInfo: 'text' })],
  ["the signer's kid", () => SIGN1.write({}, { alg: -7, kid: 1, sign: () => PAYLOAD })],
  ['signers', () => core.createSign(PAYLOAD, [{ key: ALICE.private() }, null], { registry })],
  ['signers', () => core.addSigner(build('sign'), null, { registry })],
  ['recipients', () => macFor([{ key: secretKey(KEK), alg: -3 }, null])],
  ['options.registry', () => core.createMac0(PAYLOAD, secretKey())],
  ['options.registry', () => core.verifyMac0(build('mac0'), secretKey())],
])('a wrong value for %s is refused by name (%#)', (name, call) =>
  expectCode(call, 'ERR_INVALID_ARGUMENT', new RegExp(`^${name} must`)),
);

test.each([
  [/needs a senderKey/, { alg: -27 }],
  [/takes no senderKey/, { alg: -25, senderKey: ALICE.private() }],
])('the error says that an algorithm %s', (message, entry) =>
  expectCode(macFor([{ key: BOB.public(), ...entry }]), 'ERR_INVALID_ARGUMENT', message),
);

test('null as alg leaves the choice to the key', async () => {
  expect(fieldsOf(await MAC0.write({ alg: null }))).toEqual(fieldsOf(build('mac0')));
});

test("a sender's text is quoted short, and with printable ASCII alone", () => {
  expect(quote('a\u001b[2J\u202e\nb')).toBe('"a?[2J??b"');
  expect(quote('x'.repeat(65))).toBe(`"${'x'.repeat(64)}"`);
});
