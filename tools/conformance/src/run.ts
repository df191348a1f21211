import { join } from 'node:path';
import { runCborWg } from './cbor-wg.ts';
import { runChains } from './chains.ts';
import { runCoseWg } from './cose-wg/suite.ts';
import { runX509 } from './cose-wg/x509.ts';
import { runEverydayChains } from './everyday/chains.ts';
import { runCca, runEverydayContainers } from './everyday/containers.ts';
import { runEverydayKeys } from './everyday/keys.ts';
import { runEverydayRefusals } from './everyday/refusals.ts';
import { runField } from './field/suite.ts';
import { runMerkle } from './merkle.ts';
import { runPkits } from './pkits.ts';
import { runDraft01 } from './predecessors/draft01.ts';
import { runJsms } from './predecessors/jsms.ts';
import { runReceipts } from './receipts.ts';
import { Report } from './report.ts';
import { runStatusList } from './status-list.ts';
import { runSuit } from './suit.ts';
import { runTpm } from './tpm.ts';

const SUITES = [
  { title: 'cbor-wg', path: 'cbor-wg', run: runCborWg },
  { title: 'cose-wg, read', path: 'cose-wg', run: runCoseWg },
  { title: 'cose-wg, from the CA certificate', path: 'cose-wg/x509-examples', run: runX509 },
  { title: 'field', path: 'field', run: runField },
  { title: 'TPM attestations', path: 'rs1/tpm.json', run: runTpm },
  { title: 'chains as they are sent', path: 'containers', run: runChains },
  { title: 'attestation bundles', path: 'containers/cca', run: runCca },
  { title: 'everyday containers', path: 'everyday/containers.json', run: runEverydayContainers },
  { title: 'everyday keys', path: 'everyday/keys.json', run: runEverydayKeys },
  { title: 'everyday refusals', path: 'everyday/refusals.json', run: runEverydayRefusals },
  { title: 'everyday chains', path: 'everyday/chains.json', run: runEverydayChains },
  { title: 'PKITS', path: 'pkits', run: runPkits },
  { title: 'status lists', path: 'status-list/vectors.json', run: runStatusList },
  { title: 'Merkle proofs', path: 'merkle', run: runMerkle },
  { title: 'receipts', path: 'receipts', run: runReceipts },
  { title: 'SUIT', path: 'suit', run: runSuit },
  { title: 'the 2015 draft', path: 'predecessors/cose-draft01.json', run: runDraft01 },
  { title: 'JSMS', path: 'predecessors/jsms.json', run: runJsms },
];

/** Runs every suite on the corpora in a folder, and says whether all passed. */
export async function runAll(
  corpora: string | undefined,
  print: (line: string) => void,
): Promise<boolean> {
  const report = new Report(print);
  if (!corpora) {
    report.fail(
      'COSE_CORPORA',
      'set it to the folder that holds cbor-wg, cose-wg, field and predecessors',
    );
  } else {
    for (const { title, path, run } of SUITES) {
      print(title);
      await run(join(corpora, path), report).catch((error) => report.fail(path, error));
    }
  }
  print(`${report.passed} passed, ${report.failed} failed`);
  return report.failed === 0;
}
