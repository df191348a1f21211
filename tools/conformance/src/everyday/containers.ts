// Messages inside documents and wrappers, through the command.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { expectPayload, expectRefused, expectSuccess, runCommand } from '../command.ts';
import type { Content } from '../command.ts';
import { hexBytes, jwkMembers, parseJson, readCorpusFile, requireCount } from '../corpus.ts';
import type { Report } from '../report.ts';

const EXPECTED_CASES = 8;

const schema = z.object({
  key: jwkMembers,
  cases: z.array(
    z.object({
      name: z.string(),
      input_text: z.string().optional(),
      input_hex: hexBytes.optional(),
      select: z.number().optional(),
    }),
  ),
});

function expectShown(message: Content, pattern: RegExp): void {
  const shown = runCommand(['inspect'], { message });
  expectSuccess(shown);
  assert.match(Buffer.from(shown.stdout).toString(), pattern);
}

function expectListed(message: Content, key: Content): void {
  const { status, stdout, stderr } = runCommand(['verify'], { message, key });
  assert.deepEqual([status, stdout.length], [1, 0]);
  assert.match(stderr, /1 {2}COSE_Sign1[^]*--select N/);
}

/** Each is shown, and verifies. One in a document does so only once it is chosen. */
export async function runEverydayContainers(path: string, report: Report): Promise<void> {
  const { key, cases } = parseJson(readCorpusFile(path), schema);
  requireCount('cases', cases.length, EXPECTED_CASES);
  const passed = await report.each(cases, ({ input_hex, input_text, select }) => {
    const message = input_hex ?? input_text;
    assert(message, 'the case has no input');
    expectShown(message, /COSE_Sign1[^]*"tea"/);
    if (select) expectListed(message, key);
    const choice = select ? ['--select', String(select)] : [];
    expectPayload(runCommand(['verify', ...choice], { message, key }), 'tea');
  });
  report.score('containers', passed, cases.length);
}

/** Both tokens of a CCA bundle are shown, and the platform's key verifies its own alone. */
export async function runCca(folder: string, report: Report): Promise<void> {
  const message = readFileSync(join(folder, 'cca-evidence.cbor'));
  const key = readFileSync(join(folder, 'platform-key.json'));
  const verify = (number: string) =>
    runCommand(['cwt', 'verify', '--select', number], { message, key });
  const passed = await report.check('the CCA bundle', () => {
    expectShown(message, /message 1[^]*psa-software-components[^]*message 2[^]*COSE_Key/);
    expectListed(message, key);
    const platform = verify('1');
    expectSuccess(platform);
    assert.match(Buffer.from(platform.stdout).toString(), /CCA-SSD/);
    expectRefused(verify('2'), ['ERR_SIGNATURE_INVALID']);
  });
  report.score('the CCA bundle', Number(passed), 1);
}
