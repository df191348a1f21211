import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { beforeEach, expect, test } from '@jest/globals';
import { writeOutput } from '../../src/io/output.ts';
import { secret } from '../keys.ts';
import { expectFailure, load, ok, path, save } from '../shell.ts';

const modeOf = (name) => statSync(path(name)).mode & 0o777;
beforeEach(() => save({ key: secret(), old: 'precious' }));

test('a file is replaced only with --force', async () => {
  await expectFailure('mac -k key -o old', 2, /old exists: add --force/);
  expect(String(load('old'))).toBe('precious');
  await ok('mac -k key -o old --force');
  expect(load('old')[0]).toBe(0xd1);
  expect(readdirSync(path())).toEqual(['key', 'old']);
});

test('a file that appears during the work is not replaced either', async () => {
  await expect(writeOutput({ cwd: path() }, { out: 'old' }, 'new')).rejects.toThrow('old exists');
  expect([String(load('old')), readdirSync(path())]).toEqual(['precious', ['key', 'old']]);
});

test('a failed run leaves the file as it was, even with --force', async () => {
  await expectFailure('verify -k key -o old --force', 1, /empty/);
  expect(String(load('old'))).toBe('precious');
});

test('--force writes through a symbolic link and keeps a strict mode', async () => {
  chmodSync(path('old'), 0o600);
  symlinkSync('old', path('link'));
  await ok('mac -k key -o link --force');
  expect([lstatSync(path('link')).isSymbolicLink(), load('old')[0], modeOf('old')]).toEqual([
    true,
    0xd1,
    0o600,
  ]);
});

test('private keys and plaintexts are for their owner alone', async () => {
  await ok('key generate -o old --force');
  await ok('key convert old --to pem -o pem');
  await ok('decrypt -k key -o plain', { input: (await ok('encrypt -k key')).bytes });
  expect(['old', 'pem', 'plain'].map(modeOf)).toEqual([0o600, 0o600, 0o600]);
});

test('a missing folder is named', async () => {
  await expectFailure('mac -k key -o no/file', 2, /cannot write no\/file: no such file/);
});

test('a terminal gets a message as hex, and never as binary', async () => {
  expect((await ok('mac -k key', { terminal: true })).stdout).toMatch(/^d184[\da-f]+\n$/);
  await expectFailure('mac -k key --format binary', 2, /not written to a terminal/, {
    terminal: true,
  });
});

test.each([
  ['plain text', 'héllo\r\n', 'héllo\r\n'],
  ['an escape sequence', 'a\x1b[2J', ''],
  ['a C1 control', 'a\u009b2J', ''],
  ['a carriage return that would overwrite the line', 'bad\rgood', ''],
  ['bytes', Buffer.of(0xff), ''],
])('a payload of %s reaches a terminal only if it is harmless', async (_, payload, shown) => {
  const { bytes: input } = await ok('mac -k key', { input: payload });
  const { stdout, stderr } = await ok('verify -k key', { input, terminal: true });
  expect([stdout, stderr.includes('not shown')]).toEqual([shown, shown === '']);
  expect((await ok('verify -k key', { input })).bytes).toEqual(Buffer.from(payload));
});
