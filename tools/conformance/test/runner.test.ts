import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { loadExample } from '../src/cose-wg/example.ts';
import { checkReading } from '../src/cose-wg/reading.ts';
import { checkWriting } from '../src/cose-wg/writing.ts';
import { DEFAULT_ENGINE } from '../src/engines.ts';
import { Report } from '../src/report.ts';
import { runAll } from '../src/run.ts';

async function run(corpora) {
  const lines = [];
  return { passed: await runAll(corpora, (line) => lines.push(line)), lines };
}

test('it fails without COSE_CORPORA', async () => {
  const { passed, lines } = await run(undefined);
  expect([passed, lines.at(-1)]).toEqual([false, '0 passed, 1 failed']);
});

test('it fails on a corpus that is missing or incomplete', async () => {
  const corpora = mkdtempSync(join(tmpdir(), 'corpora-'));
  mkdirSync(join(corpora, 'cose-wg'));
  const { passed, lines } = await run(corpora).finally(() => rmSync(corpora, { recursive: true }));
  expect([passed, lines.at(-1)]).toEqual([false, expect.stringMatching(/^0 passed, \d\d failed$/)]);
  expect(lines).toContainEqual(expect.stringMatching(/FAIL cbor-wg: .*ENOENT/));
  expect(lines).toContainEqual(expect.stringContaining('found 0 files, and expected 306'));
});

test('a failed check is counted, and printed without control characters', async () => {
  const lines = [];
  const report = new Report((line) => lines.push(line));
  const items = [{ name: 'good' }, { name: 'bad' }];
  const check = ({ name }) => (name === 'bad' ? Promise.reject(new Error('a\u001b[2J')) : 1);
  expect(await report.each(items, check)).toBe(1);
  expect([report.passed, report.failed, lines]).toEqual([1, 1, ['  FAIL bad: Error: a [2J']]);
});

describe('RFC 8392 A.7, spelt as an example file', () => {
  const file = new URL('../../../vectors/rfc8392.json', import.meta.url);
  const { message, payload } = JSON.parse(readFileSync(file, 'utf8')).vectors.at(-1);
  const key = {
    kty: 'oct',
    k_hex: '403697de87af64611c1d32a05dab0fe1fcb715a86ab435f1ec99192d79569388',
  };
  const changed = `${message.slice(0, -1)}3`;
  const { registry } = DEFAULT_ENGINE;

  function example({ cbor = message, plaintext = payload, change }) {
    const mac0 = { protected: { alg: 'HS256/64' }, recipients: [{ key }] };
    const input = { plaintext_hex: plaintext, mac0, failures: change && { [change]: 1 } };
    const content = Buffer.from(JSON.stringify({ fail: !!change, input, output: { cbor } }));
    return loadExample({ name: 'a/7.json', content });
  }

  test('passes in both directions', async () => {
    await checkReading(await example({}), registry);
    const outcome = await checkWriting(await example({}), DEFAULT_ENGINE);
    expect(outcome).toEqual({ compared: 1, reasons: new Set() });
  });

  test.each([
    ['another tag', { cbor: changed }, /tag is invalid/],
    ['another plaintext', { plaintext: 'a0' }, /the payload is/],
    ['a valid message marked to fail', { change: 'ChangeTag' }, /was accepted/],
    ['a refusal for another cause', { cbor: changed, change: 'ChangeAttr' }, /tag is invalid/],
  ])('fails in reading with %s', async (_, edit, error) => {
    await expect(checkReading(await example(edit), registry)).rejects.toThrow(error);
  });

  test('fails in writing with another tag', async () => {
    const call = checkWriting(await example({ cbor: changed }), DEFAULT_ENGINE);
    await expect(call).rejects.toThrow(/the signature or tag/);
  });
});
