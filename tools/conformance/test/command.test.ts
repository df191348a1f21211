import { expect, test } from '@jest/globals';
import { expectPayload, expectRefused } from '../src/command.ts';

const codes = ['ERR_MAC_INVALID'] as const;
const opened = { status: 0, stdout: Uint8Array.of(0x68, 0x69), stderr: '' };
const refused = { status: 1, stdout: new Uint8Array(0), stderr: 'invalid (ERR_MAC_INVALID)' };

test('a run passes only with status 0 and the exact payload', () => {
  expectPayload(opened, 'hi');
  expect(() => expectPayload(opened, 'hi\n')).toThrow('the output is 6869, not 68690a');
  expect(() => expectPayload({ ...opened, status: 1 }, 'hi')).toThrow('the exit status is 1');
});

test.each([
  ['another exit status', { status: 2 }, 'the exit status is 2'],
  ['output', { stdout: opened.stdout }, 'printed output'],
  ['another code', { stderr: 'ERR_KEY_MISMATCH' }, 'another cause'],
  ['a crash', { stderr: 'TypeError' }, 'another cause'],
])('a refusal does not count with %s', (_, change, error) => {
  expectRefused(refused, codes);
  expect(() => expectRefused({ ...refused, ...change }, codes)).toThrow(error);
});
