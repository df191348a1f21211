// Chains under odd labels, from untidy lists of roots, and on brainpool curves.
import assert from 'node:assert/strict';
import { verifySign1 } from '@x/cose';
import { withBrainpool } from '@x/cose-algs-brainpool';
import { createX509Resolver, importTrustAnchors } from '@x/cose-x509';
import { z } from 'zod';
import { hexBytes, parseJson, readCorpusFile, requireCount } from '../corpus.ts';
import { DEFAULT_ENGINE } from '../engines.ts';
import { expectBytes, expectNamed } from '../expectations.ts';
import type { Report } from '../report.ts';

const EXPECTED_CASES = 5;

/** A time at which the corpus's certificates are valid. */
const NOW = new Date('2027-01-01');

const schema = z.object({
  cases: z.array(
    z.object({
      name: z.string(),
      message_hex: hexBytes,
      trust_pem: z.string(),
      names: z.string().optional(),
      skipped: z.number().optional(),
    }),
  ),
});

/** Each verifies from its roots, or is refused in words that match. */
export async function runEverydayChains(path: string, report: Report): Promise<void> {
  const { cases } = parseJson(readCorpusFile(path), schema);
  requireCount('cases', cases.length, EXPECTED_CASES);
  const registry = withBrainpool(DEFAULT_ENGINE.registry);
  const passed = await report.each(cases, async (each) => {
    const { anchors, skipped } = importTrustAnchors(each.trust_pem);
    const positions = skipped.map(({ index }) => index);
    assert.deepEqual(positions, each.skipped === undefined ? [] : [each.skipped]);
    const resolver = createX509Resolver({ trustAnchors: anchors, now: NOW });
    const call = verifySign1(each.message_hex, resolver, { registry });
    if (each.names) await expectNamed(call, each.names);
    else expectBytes('the payload', (await call).payload, Buffer.from('tea'));
  });
  report.score('chains', passed, cases.length);
}
