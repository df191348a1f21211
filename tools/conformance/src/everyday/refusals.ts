// Messages whose refusal must name the right cause.
import { importKey, verifyCwt, verifySign1 } from '@x/cose';
import { z } from 'zod';
import { hexBytes, jwkMembers, parseJson, readCorpusFile, requireCount } from '../corpus.ts';
import { DEFAULT_ENGINE } from '../engines.ts';
import { expectNamed } from '../expectations.ts';
import type { Report } from '../report.ts';

const EXPECTED_CASES = 4;

const READERS = { verifySign1, verifyCwt };

const schema = z.object({
  cases: z.array(
    z.object({
      name: z.string(),
      reader: z.enum(['verifySign1', 'verifyCwt']),
      message_hex: hexBytes,
      key: jwkMembers,
      names: z.string(),
    }),
  ),
});

/** Each is refused by its reader, in words that match. */
export async function runEverydayRefusals(path: string, report: Report): Promise<void> {
  const { cases } = parseJson(readCorpusFile(path), schema);
  requireCount('cases', cases.length, EXPECTED_CASES);
  const { registry } = DEFAULT_ENGINE;
  const passed = await report.each(cases, async ({ reader, message_hex, key, names }) =>
    expectNamed(READERS[reader](message_hex, await importKey(key), { registry }), names),
  );
  report.score('refusals', passed, cases.length);
}
