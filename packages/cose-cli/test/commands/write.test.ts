import { generateKeyPairSync } from 'node:crypto';
import { beforeEach, expect, test } from '@jest/globals';
import { decodeUnverified } from '@x/cose-core';
import { pairFiles, secret } from '../keys.ts';
import { expectFailure, load, ok, save, saveVector } from '../shell.ts';
import { bytesOf } from '../vectors.ts';

const rsa = pairFiles('rsa', generateKeyPairSync('rsa', { modulusLength: 2048 }));
const x25519 = pairFiles('x', generateKeyPairSync('x25519'));

beforeEach(() => {
  save({ ...pairFiles('a'), ...pairFiles('b'), ...rsa, ...x25519 });
  save({ note: 'hello', s16: secret(16), s32: secret(32) });
});

test.each([
  ['A.7', 'mac'],
  ['A.5', 'encrypt --iv 99a0d7846e762c49ffe8a63e0b'],
])('RFC 8392 %s is written byte for byte', async (name, command) => {
  const { payload, message } = saveVector('rfc8392', name);
  const { stdout } = await ok(`${command} -k key0 --format hex`, { input: bytesOf(payload) });
  expect(stdout).toBe(`${message}\n`);
});

test.each([
  ['mac -k s32', 'mac0', 5, [], ['s32']],
  ['mac -k s32 --type mac', 'mac', 5, [-5], ['s32']],
  ['mac -k s16 -k s32 --alg HS512', 'mac', 7, [-3, -5], ['s16', 's32']],
  ['encrypt -k s16', 'encrypt0', 1, [], ['s16']],
  ['encrypt -k s32', 'encrypt0', 3, [], ['s32']],
  ['encrypt -k s32 --alg chacha20-poly1305', 'encrypt0', 24, [], ['s32']],
  ['encrypt -k a.pub', 'encrypt', 3, [-31], ['a.pem']],
  ['encrypt -r s16 --recipient-alg direct', 'encrypt', 1, [-6], ['s16']],
  ['encrypt -r x.pub -r rsa.pub -r s16', 'encrypt', 3, [-31, -41, -3], ['x.pem', 'rsa.pem', 's16']],
  [
    'encrypt -r a.pub --recipient-alg ECDH-ES+HKDF-256 --compress-points',
    'encrypt',
    3,
    [-25],
    ['a.pem'],
  ],
])('"%s" makes a %s with the usual algorithms', async (line, type, alg, recipients, readers) => {
  await ok(`${line} note -o message`);
  const message = decodeUnverified(load('message'));
  expect([message.type, message.alg, message.layers.map((layer) => layer.alg)]).toEqual([
    type,
    alg,
    recipients,
  ]);
  for (const reader of readers) {
    const { stdout } = await ok(
      `${line.startsWith('mac') ? 'verify' : 'decrypt'} message -k ${reader}`,
    );
    expect(stdout).toBe('hello');
  }
});

test('a MAC under a key that was sent to a public key comes with a warning', async () => {
  await ok('mac note -r a.pub -o message');
  expect((await ok('verify message -k a.pem')).stderr).toMatch(/^warning: anyone/);
});

test('a static sender is trusted only by --sender-key', async () => {
  await ok('encrypt note -r a.pub --sender-key b.pem -o message');
  expect(await ok('decrypt message -k a.pem --sender-key b.pub')).toMatchObject({
    stdout: 'hello',
    stderr: '',
  });
  await expectFailure('decrypt message -k a.pem', 1, /--sender-key.*ERR_SENDER_KEY_UNTRUSTED/);
  await expectFailure('encrypt note -r s16 --sender-key b.pem', 2, /no recipient uses/);
});

test('the KDF context must be the same on both sides', async () => {
  await ok('encrypt note -r a.pub --kdf private-info=01 --kdf party-u-identity=02 -o message');
  await ok('decrypt message -k a.pem --kdf private-info=01 --kdf party-u-identity=02');
  await expectFailure('decrypt message -k a.pem --kdf private-info=01', 1, /ERR_DECRYPTION_FAILED/);
  await expectFailure('decrypt message -k a.pem --kdf salt=01', 2, /--kdf takes/);
});

test('a detached ciphertext with a Partial IV is decrypted', async () => {
  const base = `--base-iv ${'ab'.repeat(12)}`;
  await ok(`encrypt note -k s16 --partial-iv 01 ${base} --ciphertext body -o message`);
  expect(load('body')).toHaveLength(5 + 16);
  expect((await ok(`decrypt message -k s16 --payload body ${base}`)).stdout).toBe('hello');
  await expectFailure('encrypt note -k s16 --ciphertext same -o same', 2, /a file of its own/);
});

test('keys that are bound to a content algorithm cannot be several recipients', async () => {
  save({ bound: { ...secret(), alg: 'HS256' } });
  await expectFailure('mac note -k bound -k s32', 2, /key 1 is bound.*A256KW/);
  await expectFailure('mac note -k s16 -k s32 --type mac0', 2, /takes one shared key/);
});

test.each([
  ['encrypt', 'decrypt'],
  ['mac', 'verify'],
])('an anonymous sender does not get round --sender-key in "%s"', async (write, read) => {
  await ok(`${write} note -r a.pub -o message`);
  await expectFailure(`${read} message -k a.pem --sender-key b.pub`, 1, /SENDER_KEY_UNTRUSTED/);
});
