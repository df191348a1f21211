import { beforeEach, expect, test } from '@jest/globals';
import { encodeKey } from '@x/cose-draft01';
import { importKey } from '@x/cose-key';
import { pairFiles, secret } from '../keys.ts';
import { expectFailure, ok, save } from '../shell.ts';
import { vectorFile } from '../vectors.ts';

const JSMS = vectorFile('jsms');
const DRAFT = vectorFile('draft01');
const C2 = DRAFT.examples.find(({ name }) => name === 'C.2').hex;

beforeEach(() => save({ ...pairFiles('a'), shared: secret(), note: JSMS.content }));

test.each(JSMS.examples)(
  'the JSMS example $name opens, and other commands point to it',
  async ({ name, key, message }) => {
    save({ message, key: JSMS.keys[key] });
    const command = `jsms ${name === 'encrypted' ? 'decrypt' : 'verify'}`;
    const detached = name.includes('detached') ? '--payload note' : '';
    expect((await ok(`${command} message -k key --allow-weak ${detached}`)).stdout).toBe(
      'Attack at dawn!',
    );
    await expectFailure('verify message -k key', 1, `use "cose ${command}"`);
    expect((await ok('inspect message')).stdout).toMatch(/^JSMS message/);
  },
);

test('a weak key needs --allow-weak', async () => {
  save({ message: JSMS.examples[0].message, key: JSMS.keys.rsa });
  await expectFailure('jsms verify message -k key', 1, /needs --allow-weak \(ERR_ALG_WEAK/);
});

test("the draft's example C.2 verifies with its key in either form", async () => {
  save({ message: C2, jwk: DRAFT.keys.keyWrap });
  save({ own: encodeKey(await importKey(DRAFT.keys.keyWrap), { includePrivate: true }) });
  expect((await ok('draft01 verify message -k jwk')).stdout).toBe(DRAFT.payload);
  expect((await ok('draft01 verify message -k own --draft-keys')).stdout).toBe(DRAFT.payload);
  await expectFailure('draft01 verify message -k jwk --aad 00', 1, /ERR_MAC_INVALID/);
  await expectFailure('cwt verify message -k jwk', 1, 'use "cose draft01 verify"');
  expect((await ok('inspect message')).stdout).toContain('alg (1): A256KW (-5)');
});

test.each([
  ['draft01 sign -k a.pem --untagged', 'draft01 verify -k a.pub'],
  ['draft01 mac -k shared --alg HS384', 'draft01 verify -k shared'],
  ['draft01 encrypt -r a.pub -r shared --format hex', 'draft01 decrypt -k a.pem'],
  [
    'draft01 encrypt -k shared --recipient-alg dir --ciphertext body',
    'draft01 decrypt -k shared --payload body',
  ],
  ['jsms sign -k a.pem --alg sha384 --compact', 'jsms verify -k a.pub'],
  ['jsms mac -k shared --format base64url', 'jsms verify -k shared'],
  ['jsms mac -k shared --format hex', 'jsms verify -k shared --format hex'],
  ['jsms mac -k shared --format binary', 'jsms verify -k shared --format binary'],
  ['jsms mac -r shared --detached', 'jsms verify -k shared --payload note'],
  ['jsms encrypt -r a.pub --alg aes128-ccm', 'jsms decrypt -k a.pem'],
])('what "%s" writes is opened by "%s"', async (write, read) => {
  const { bytes: input } = await ok(`${write} note`);
  expect((await ok(read, { input })).stdout).toBe(JSMS.content);
});

test("today's COSE is sent back to its own command", async () => {
  const { bytes: input } = await ok('mac note -k shared');
  await expectFailure('jsms verify -k shared', 1, 'use "cose verify"', { input });
});

test.each(['', 'jsms', 'draft01'])(
  'a MAC does not meet a count of signatures in "cose %s verify"',
  async (format) => {
    const { bytes: input } = await ok(`${format} mac note -k shared`);
    await expectFailure(`${format} verify -k shared --policy 2`, 1, /policy/, { input });
  },
);

test.each(['jsms', 'draft01'])('"cose %s" takes --json payloads', async (format) => {
  const { bytes: input } = await ok(`${format} mac -k shared --json`, { input: '{"a":1}' });
  expect((await ok(`${format} verify -k shared`, { input })).bytes.toString('hex')).toBe(
    'a1616101',
  );
  expect(JSON.parse((await ok(`${format} verify -k shared --json`, { input })).stdout)).toEqual({
    a: 1,
  });
});
