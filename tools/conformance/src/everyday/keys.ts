// One public key, as databases and APIs store it.
import assert from 'node:assert/strict';
import { importKey, keyToJwk } from '@x/cose';
import { z } from 'zod';
import { hexBytes, jwkMembers, parseJson, readCorpusFile, requireCount } from '../corpus.ts';
import { expectNamed } from '../expectations.ts';
import type { Report } from '../report.ts';

const EXPECTED_CASES = 8;

const schema = z.object({
  key: jwkMembers,
  cases: z.array(
    z.object({
      name: z.string(),
      input_text: z.string().optional(),
      input_json_text: z.string().optional(),
      input_hex: hexBytes.optional(),
      names: z.string().optional(),
    }),
  ),
});

/** Each gives the key, or a refusal that names the way out and does not take it for a secret. */
export async function runEverydayKeys(path: string, report: Report): Promise<void> {
  const { key: expected, cases } = parseJson(readCorpusFile(path), schema);
  requireCount('cases', cases.length, EXPECTED_CASES);
  const passed = await report.each(cases, async (each) => {
    const input = each.input_hex ?? each.input_text ?? each.input_json_text;
    assert(input, 'the case has no input');
    if (each.names) {
      assert.doesNotMatch(await expectNamed(importKey(input), each.names), /keyFromSecret/);
      return;
    }
    const key = await importKey(input);
    const { kty, crv, x, y } = keyToJwk(key);
    assert.equal(key.type, 'public');
    assert.deepEqual({ kty, crv, x, y }, expected);
  });
  report.score('keys', passed, cases.length);
}
