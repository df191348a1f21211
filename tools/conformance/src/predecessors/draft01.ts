// The examples of draft-schaad-cose-msg-01 appendices B and C, through the command.
import assert from 'node:assert/strict';
import type { CoseErrorCode } from '@x/cose';
import { decodeUnverified, encodeUnverified } from '@x/cose-draft01';
import { z } from 'zod';
import { expectPayload, expectRefused, expectSuccess, runCommand } from '../command.ts';
import { hexBytes, jwkMembers, parseJson, readCorpusFile } from '../corpus.ts';
import { requireCount, secretJwk } from '../corpus.ts';
import { expectBytes } from '../expectations.ts';
import type { Report } from '../report.ts';

const EXPECTED_EXAMPLES = 7;

/** The examples that contradict the draft's text, with the keys that they were made for. */
const REFUSALS: Readonly<Record<string, { keys: readonly string[]; code: CoseErrorCode }>> = {
  'C.1': { keys: ['meriadoc'], code: 'ERR_ALG_NOT_REGISTERED' },
  'C.5': { keys: ['bilboRsa'], code: 'ERR_SIGNATURE_INVALID' },
  'C.6': { keys: ['bilboRsa', 'bilboP521'], code: 'ERR_SIGNATURE_INVALID' },
};

const exampleSchema = z.object({
  name: z.string(),
  hex: hexBytes,
  opensWith: z.array(z.string()),
  keyWrapKeyHex: hexBytes.optional(),
  contentKeyHex: hexBytes.optional(),
});

const schema = z.object({
  payload: z.string(),
  keys: z.record(z.string(), jwkMembers),
  examples: z.array(exampleSchema),
});

function checkExample(
  { name, hex: message, opensWith, keyWrapKeyHex, contentKeyHex }: z.infer<typeof exampleSchema>,
  { payload, keys }: z.infer<typeof schema>,
): void {
  expectSuccess(runCommand(['inspect'], { message }));
  expectBytes('the new encoding', encodeUnverified(decodeUnverified(message)), message);

  const verify = (key: string) => runCommand(['draft01', 'verify'], { message, key: keys[key] });
  const innerKey = keyWrapKeyHex ?? contentKeyHex;
  const refusal = REFUSALS[name];
  if (refusal) {
    for (const key of refusal.keys) expectRefused(verify(key), [refusal.code]);
  } else if (innerKey) {
    const key = secretJwk(innerKey);
    expectPayload(runCommand(['draft01', 'decrypt'], { message, key }), payload);
  } else {
    assert(opensWith.length > 0, 'the example lists no key');
    for (const key of opensWith) expectPayload(verify(key), payload);
  }
}

export async function runDraft01(path: string, report: Report): Promise<void> {
  const corpus = parseJson(readCorpusFile(path), schema);
  const { examples } = corpus;
  requireCount('examples', examples.length, EXPECTED_EXAMPLES);
  const passed = await report.each(examples, (example) => checkExample(example, corpus));
  report.score('command', passed, examples.length, `${Object.keys(REFUSALS).length} refusals`);
}
