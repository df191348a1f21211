// A flag that asks for a check has an effect on every message, or else the reader is told.
import { beforeEach, expect, test } from '@jest/globals';
import { issueCa, pemOf } from '@x/test-fixtures/certificates';
import { pairFiles, secret } from '../keys.ts';
import { expectFailure, ok, save } from '../shell.ts';

const root = pemOf(issueCa('Root'));

beforeEach(() => save({ ...pairFiles('a'), ...pairFiles('b'), shared: secret(), root, x: '{}' }));

async function written(...lines) {
  let input = '{}';
  for (const line of lines) input = (await ok(line, { input })).bytes;
  return { input };
}

test.each([
  [['sign -k a.pem'], 'verify -k a.pub'],
  [['sign -k a.pem --type sign'], 'verify -k a.pub'],
  [['sign -k a.pem --hash-envelope'], 'verify -k a.pub --payload x'],
  [['mac -k shared'], 'verify -k shared'],
  [['encrypt -k shared'], 'decrypt -k shared'],
  [['cwt issue -k a.pem'], 'cwt verify -k a.pub'],
  [['mac -r shared', 'countersign -k a.pem'], 'verify --countersignatures -k a.pub'],
])('after %p, "%s" tells of each check that it fails or lacks', async (write, read) => {
  const message = await written(...write);
  await ok(read, message);
  const refuses = (flags, says) => expectFailure(`${read} ${flags}`, 1, says, message);
  expect((await ok(`${read} --sender-key b.pub`, message)).stderr).toMatch(/uses no sender's key/);
  expect((await ok(`${read} --kdf private-info=01`, message)).stderr).toMatch(
    /KDF context was not/,
  );
  await refuses('--typ text/plain', /ERR_TYP_MISMATCH/);
  await refuses('--aad 00', /ERR_(SIGNATURE_INVALID|MAC_INVALID|DECRYPTION_FAILED)/);
  await refuses('--alg PS512', /ERR_ALG_NOT_REGISTERED/);
  if (!read.startsWith('decrypt')) await refuses('--policy 2', /ERR_SIGNATURE_POLICY/);
});

test.each([
  [['cwt issue -k shared --type encrypt0'], 'cwt verify -k shared'],
  [['jsms mac -k shared'], 'jsms verify -k shared'],
])('after %p, "%s" warns that --trust was not used', async (write, read) => {
  const message = await written(...write);
  await ok(read, message);
  expect((await ok(`${read} --trust root`, message)).stderr).toMatch(/anchors were not used/);
});

test('an anonymous token gets round --sender-key only by --allow-unauthenticated, with a warning', async () => {
  const message = await written('cwt issue -r a.pub');
  const read = 'cwt verify -k a.pem --sender-key b.pub';
  await expectFailure(read, 1, /ERR_CWT_UNAUTHENTICATED/, message);
  const { stderr } = await ok(`${read} --allow-unauthenticated`, message);
  expect(stderr).toMatch(/uses no sender's key/);
});

test.each([
  [['encrypt -r shared'], 'decrypt -k shared --sender-key b.pub', /uses no sender's key/],
  [['mac -r shared'], 'verify -k shared --kdf private-info=01', /KDF context was not checked/],
  [['jsms sign -k a.pem'], 'jsms verify -k a.pub --trust root', /not by a certificate/],
  [
    ['cwt issue -k a.pem', 'encrypt -r a.pub'],
    'cwt verify -k a.pem --sender-key b.pub',
    /uses no sender's key/,
  ],
])('after %p, "%s" warns of the check that it had no use for', async (write, read, says) => {
  expect((await ok(read, await written(...write))).stderr).toMatch(says);
});

test.each([
  ['-r a.pub --sender-key b.pem', '-k a.pem --sender-key b.pub'],
  ['-r shared --recipient-alg direct+HKDF-SHA-256', '-k shared'],
])('checks that "encrypt %s" makes possible give no warning', async (write, read) => {
  const message = await written(`encrypt ${write} --kdf private-info=01`);
  expect((await ok(`decrypt ${read} --kdf private-info=01`, message)).stderr).toBe('');
});

test.each(['mac', 'encrypt'])('%s warns of a --kdf that no recipient uses', async (command) => {
  const { stderr } = await ok(`${command} -k shared --kdf private-info=01`, { input: '{}' });
  expect(stderr).toMatch(/--kdf has no effect/);
});
