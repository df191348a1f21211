// Statements with their receipts: scitt-cose's vectors, and one of Azure's service.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeUnverified, importKey, type CoseErrorCode } from '@x/cose';
import { HEADER_X5CHAIN } from '@x/cose-core/iana';
import { attachReceipts, CCF_LEDGER_SHA256, entryOf, RFC9162_SHA256 } from '@x/cose-receipts';
import { verifyTransparentStatement } from '@x/cose-receipts';
import { z } from 'zod';
import { expectPayload, expectRefused, runCommand } from './command.ts';
import { hexBytes, parseJson, readCorpus, readCorpusFile, requireCount, toHex } from './corpus.ts';
import type { CorpusFile } from './corpus.ts';
import { DEFAULT_ENGINE } from './engines.ts';
import { expectBytes, expectRefusal } from './expectations.ts';
import type { Report } from './report.ts';

const EXPECTED_CASES = 5;

const REFUSALS: Readonly<Record<string, CoseErrorCode>> = {
  BAD_STATEMENT_SIGNATURE: 'ERR_SIGNATURE_INVALID',
  TAMPERED_INCLUSION_PATH: 'ERR_RECEIPT_INVALID',
  UNSUPPORTED_VDS: 'ERR_RECEIPT_UNSUPPORTED',
};

const schema = z.object({
  leaf_entry: hexBytes,
  reconstructed_root: z.string().nullable(),
  receipt_valid: z.boolean(),
  failure_code: z.string().optional(),
});

const { registry } = DEFAULT_ENGINE;

async function checkVector(folder: string, file: CorpusFile): Promise<void> {
  const expected = parseJson(file, schema);
  const path = (name: string) => resolve(folder, dirname(file.name), name);
  const read = (name: string) => new Uint8Array(readFileSync(path(name)));
  const refusal = REFUSALS[expected.failure_code ?? ''];
  const isCcf = file.name.includes('ccf');
  const statement = attachReceipts(read('statement.cose'), [read('receipt.cose')]);
  expectBytes('the entry', entryOf(statement, 'statement-sha256'), expected.leaf_entry);

  const call = verifyTransparentStatement(statement, await importKey(read('issuer-key.pub')), {
    registry,
    logKeys: await importKey(read('log-key.pub')),
    entry: 'statement-sha256',
    structures: isCcf ? [CCF_LEDGER_SHA256] : undefined,
  });
  if (refusal) await expectRefusal(call, [refusal]);
  else expectBytes('the payload', (await call).payload, read('payload.bin'));

  const flags = isCcf ? ['--ccf'] : [];
  const whole = runCommand(['verify', '--log-key', path('log-key.pub'), ...flags], {
    message: statement,
    key: read('issuer-key.pub'),
  });
  if (refusal) expectRefused(whole, [refusal]);
  else expectPayload(whole, read('payload.bin'));

  const files = {
    message: read('receipt.cose'),
    key: read('log-key.pub'),
    entry: expected.leaf_entry,
  };
  const alone = runCommand(['receipt', 'verify', ...flags], files);
  if (refusal && !expected.receipt_valid) expectRefused(alone, [refusal]);
  else expectPayload(alone, `${expected.reconstructed_root}\n`);
}

async function checkAzure(folder: string): Promise<void> {
  const service = z.object({ parameters: z.array(z.object({ serviceCertificate: z.string() })) });
  const { parameters } = parseJson(readCorpusFile(join(folder, 'esrp-cts-db.json')), service);
  const logKeys = await Promise.all(parameters.map((each) => importKey(each.serviceCertificate)));
  const statement = new Uint8Array(readFileSync(join(folder, 'uvm_0.2.10.cose')));
  const chain: unknown[] = [decodeUnverified(statement).protectedHeaders.get(HEADER_X5CHAIN)];
  const [leaf] = chain.flat();
  assert(leaf instanceof Uint8Array);
  const issuer = await importKey(leaf);
  const options = { registry, logKeys, entry: 'emptied-sha256' } as const;
  const structures = [RFC9162_SHA256, CCF_LEDGER_SHA256];

  const { payload, receipts } = await verifyTransparentStatement(statement, issuer, {
    ...options,
    structures,
  });
  assert.match(toHex(payload), /^4904167a/);
  assert.deepEqual(
    receipts.map(({ verified }) => verified),
    [true],
  );
  await expectRefusal(verifyTransparentStatement(statement, issuer, options), [
    'ERR_RECEIPT_UNSUPPORTED',
  ]);
  const unhashed = { ...options, structures, entry: 'emptied' } as const;
  await expectRefusal(verifyTransparentStatement(statement, issuer, unhashed), [
    'ERR_RECEIPT_INVALID',
  ]);
}

/** Each verifies, or is refused with the code for its fault. */
export async function runReceipts(corpus: string, report: Report): Promise<void> {
  const folder = join(corpus, 'scitt-cose');
  const files = readCorpus(folder, 'expected.json');
  requireCount('vectors', files.length, EXPECTED_CASES);
  report.score(
    'scitt-cose',
    await report.each(files, (file) => checkVector(folder, file)),
    files.length,
  );
  report.score(
    'Azure',
    Number(await report.check('Azure', () => checkAzure(join(corpus, 'azure')))),
    1,
  );
}
