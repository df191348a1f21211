// The examples of draft-barnes-jose-jsms-00 section 6, through the command.
import assert from 'node:assert/strict';
import { z } from 'zod';
import { expectPayload, expectRefused, runCommand } from '../command.ts';
import { jwkMembers, parseJson, readCorpusFile, requireCount } from '../corpus.ts';
import { VERDICTS } from '../expectations.ts';
import type { Report } from '../report.ts';

const EXPECTED_EXAMPLES = 5;

const schema = z.object({
  content: z.string(),
  keys: z.object({ rsa: jwkMembers, symmetric: jwkMembers }),
  examples: z.array(
    z.object({
      name: z.string(),
      key: z.enum(['rsa', 'symmetric']),
      message: z.union([z.string(), z.record(z.string(), z.unknown())]),
    }),
  ),
});

export async function runJsms(path: string, report: Report): Promise<void> {
  const { content, keys, examples } = parseJson(readCorpusFile(path), schema);
  requireCount('examples', examples.length, EXPECTED_EXAMPLES);
  const passed = await report.each(examples, ({ name, key, message }) => {
    const words = ['jsms', name === 'encrypted' ? 'decrypt' : 'verify'];
    const payload = name.includes('detached') ? content : undefined;
    const files = { message, key: keys[key], payload };
    if (payload) expectRefused(runCommand(words, { ...files, payload: `${payload}!` }), VERDICTS);
    // The draft's RSA key has 1,025 bits.
    if (key === 'rsa') {
      const outcome = runCommand(words, files);
      expectRefused(outcome, ['ERR_ALG_WEAK']);
      assert.match(outcome.stderr, /--allow-weak/);
      words.push('--allow-weak');
    }
    expectPayload(runCommand(words, files), content);
  });
  report.score('command', passed, examples.length);
}
