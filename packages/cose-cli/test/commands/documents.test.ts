import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { beforeEach, expect, test } from '@jest/globals';
import { CborTag, decode, encode } from '@x/cbor-canonical';
import { cose, expectFailure, ok, save } from '../shell.ts';
import { vector } from '../vectors.ts';

const file = new URL('../../../../vectors/containers.json', import.meta.url);
const { key, cases } = JSON.parse(readFileSync(file, 'utf8'));
const inputOf = (each) => each.input_text ?? Buffer.from(each.input_hex, 'hex');
const named = (name) => inputOf(cases.find((each) => each.name === name));

const [token, encrypted] = [vector('rfc8392', 'A.3'), vector('rfc9052', 'C.4.1')];
const [tokenBytes, encryptedBytes] = [token, encrypted].map((each) =>
  Buffer.from(each.message, 'hex'),
);
const AS_TOKEN = '--key token-key --any-audience --now 2015-10-05';

beforeEach(() =>
  save({
    key,
    'token-key': token.keys[0][0],
    secret: encrypted.keys[0][0],
    both: encode(
      new Map([
        ['sealed', encryptedBytes],
        ['tokens', [decode(tokenBytes).value]],
      ]),
    ),
  }),
);

test.each(cases.map((each) => [each.name, each]))('%s', async (_, each) => {
  save({ input: inputOf(each) });
  expect((await ok('inspect input')).stdout).toMatch(/COSE_Sign1[^]*"tea"/);
  const select = each.select ? `--select ${each.select}` : '';
  expect((await ok(`verify input --key key ${select}`)).stdout).toBe('tea');
});

test('the three readers take a number, and list the messages without one', async () => {
  expect((await ok('decrypt both --key secret --select 1')).stdout).toBe('This is the content.');
  expect((await ok(`cwt verify both ${AS_TOKEN} --select 2`)).stdout).toContain('erikw');
  const list = /1 {2}COSE_Encrypt0 at sealed\n {2}2 {2}COSE_Sign1 at tokens\[0\]\n.*--select N/;
  for (const command of ['verify', 'decrypt', 'cwt verify']) {
    await expectFailure(`${command} both --key token-key`, 1, list);
  }
  await expectFailure('verify both --key key --select 2', 1, /ERR_SIGNATURE_INVALID/);
  await expectFailure('verify both --key secret --select 1', 1, /use "cose decrypt"/);
  await expectFailure('verify both --key key --select 3', 1, /tokens\[0\]\n.*no message 3/);
  await expectFailure('verify both --key key --select 0', 2, /a whole number from 1/);
});

test('the only message of a document is not guessed either', async () => {
  await expectFailure('verify --key key', 1, /--select N/, { input: named('untagged, in a map') });
});

test('a message is number 1, and those that it carries follow', async () => {
  await ok('key generate --alg HS256 --out mac');
  await ok('mac --key mac --out outer', { input: tokenBytes });
  expect((await ok('verify outer --key mac')).bytes).toEqual(tokenBytes);
  expect((await ok('verify outer --key mac --select 1')).bytes).toEqual(tokenBytes);
  expect((await ok(`cwt verify outer ${AS_TOKEN} --select 2`)).stdout).toContain('erikw');
  expect((await ok('inspect outer')).stdout).toMatch(/2 {2}COSE_Sign1 at payload/);
});

test('a message is verified as it was sent, in whatever encoding', async () => {
  const [, , ...fields] = tokenBytes;
  const indefinite = Buffer.from([0x81, 0x9f, ...fields, 0xff]);
  const { stdout } = await ok(`cwt verify ${AS_TOKEN} --select 1`, { input: indefinite });
  expect(stdout).toContain('erikw');
});

test('the JSON has the wrappers, and each message with its place', async () => {
  const document = encode([0, new CborTag(24, tokenBytes)]);
  const { stdout } = await ok('inspect --json', { input: gzipSync(document) });
  expect(JSON.parse(stdout)).toMatchObject({
    format: 'cbor',
    verified: false,
    wrappers: ['gzip'],
    messages: [{ number: 1, type: 'sign1', path: '[1]', range: [6, document.length] }],
  });
});

test('CBOR without a message is shown, but for the secrets of a key', async () => {
  const { stdout } = await ok('inspect token-key');
  expect(stdout).toMatch(/crv \(-1\): P-256[^]*no COSE message/);
  const secret = (await ok('inspect secret')).stdout;
  expect(secret).toMatch(/k \(-1\) {2}\(not shown\)/);
  expect(secret).not.toContain('849b5786');
  await expectFailure('verify token-key --key key', 1, /ERR_MESSAGE_MALFORMED/);
});

test('wrappers are named', async () => {
  const input = named('base45 of zlib');
  const said = 'Unwrapped: prefix HC1:, base45, zlib\n';
  expect((await ok('inspect', { input })).stdout).toContain(said);
  expect((await ok('verify --key key', { input })).stderr).toBe(said);
  expect((await ok('inspect', { input: named('base32') })).stdout).toContain('NZCP:/1/, base32');
});

test('damaged and endless wrappers are refused', async () => {
  const zlib = deflateSync(tokenBytes);
  const changed = Buffer.from(zlib).fill(0, zlib.length - 1);
  for (const [input, says] of [
    [zlib.subarray(0, -5), /zlib data is damaged: unexpected end.*ERR_MESSAGE_MALFORMED/],
    [Buffer.concat([zlib, zlib]), /other bytes follow.*ERR_MESSAGE_MALFORMED/],
    [changed, /zlib data is damaged.*ERR_MESSAGE_MALFORMED/],
    [named('base45 of zlib').slice(0, -2), /not whole base45.*ERR_MESSAGE_MALFORMED/],
    [deflateSync(Buffer.alloc(50_000)), /--limit maxMessageBytes.*ERR_LIMIT_MESSAGE_SIZE/],
    [[1, 2, 3, 4].reduce((bytes) => gzipSync(bytes), zlib), /ERR_LIMIT_DEPTH/],
  ]) {
    await expectFailure('inspect --limit maxMessageBytes=10000', 1, says, { input });
  }
});

test.each(['hex', 'base64url', 'base64'])('a token in %s may stand for the file', async (form) => {
  const text = tokenBytes.toString(form);
  expect((await ok(`cwt verify ${text} ${AS_TOKEN}`)).stdout).toContain('erikw');
  const cut = await cose(`inspect ${text.slice(0, -8)}`);
  expect([cut.status, cut.stderr]).toEqual([2, expect.stringContaining("echo '…' | cose")]);
  expect(cut.stderr).not.toContain(text.slice(20, 40));
});

test('a name that is no message is still a missing file', async () => {
  for (const name of ['token.cwt', 'a0', 'cafe']) {
    await expectFailure(`inspect ${name}`, 2, /no such file or directory/);
  }
});
