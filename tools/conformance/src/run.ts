import { join } from 'node:path';
import { runCborWg } from './cbor-wg.ts';
import { runCoseWg } from './cose-wg/suite.ts';
import { runX509 } from './cose-wg/x509.ts';
import { runField } from './field/suite.ts';
import { Report } from './report.ts';

const SUITES = [
  { title: 'cbor-wg', folder: 'cbor-wg', run: runCborWg },
  { title: 'cose-wg, read', folder: 'cose-wg', run: runCoseWg },
  { title: 'cose-wg, from the CA certificate', folder: 'cose-wg/x509-examples', run: runX509 },
  { title: 'field', folder: 'field', run: runField },
];

/** Runs every suite on the corpora in a folder, and says whether all passed. */
export async function runAll(
  corpora: string | undefined,
  print: (line: string) => void,
): Promise<boolean> {
  const report = new Report(print);
  if (!corpora) {
    report.fail('COSE_CORPORA', 'set it to the folder that holds cbor-wg, cose-wg and field');
  } else {
    for (const { title, folder, run } of SUITES) {
      print(title);
      await run(join(corpora, folder), report).catch((error) => report.fail(folder, error));
    }
  }
  print(`${report.passed} passed, ${report.failed} failed`);
  return report.failed === 0;
}
