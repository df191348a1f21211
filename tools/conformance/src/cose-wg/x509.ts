// The x509-examples, with no key but what their certificates and the CA's give.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeUnverified, getHeader, verifySign } from '@x/cose';
import { HEADER_X5T } from '@x/cose-core/iana';
import { createX509Resolver, type X509ResolverOptions } from '@x/cose-x509';
import { readCorpus, requireCount } from '../corpus.ts';
import { DEFAULT_ENGINE } from '../engines.ts';
import { expectBytes, expectRefusal } from '../expectations.ts';
import type { Report } from '../report.ts';
import { layerAt, loadExample, type Example } from './example.ts';

const EXPECTED_FILES = 5;

/** Both certificates are valid from 2020 to 2053. */
const WITHIN_VALIDITY = new Date('2030-01-01');
const AFTER_VALIDITY = new Date('2054-01-01');

async function checkChain({ message, payload }: Example, ca: Uint8Array, alice: Uint8Array) {
  const { registry } = DEFAULT_ENGINE;
  const onlyNamed = getHeader(layerAt(decodeUnverified(message), [0]), HEADER_X5T) !== undefined;
  const trust: X509ResolverOptions = {
    trustAnchors: ca,
    certificates: onlyNamed ? alice : undefined,
    now: WITHIN_VALIDITY,
  };
  const resolver = createX509Resolver(trust);
  const result = await verifySign(message, resolver, { registry });
  expectBytes('the payload', result.payload, payload);
  const [leaf, anchor, ...more] = resolver.chainOf(result.key);
  expectBytes('the leaf', leaf?.der, alice);
  expectBytes('the anchor', anchor?.der, ca);
  assert.equal(more.length, 0);

  const late = createX509Resolver({ ...trust, now: AFTER_VALIDITY });
  await expectRefusal(verifySign(message, late, { registry }), ['ERR_X509_VALIDITY']);
}

export async function runX509(folder: string, report: Report): Promise<void> {
  const examples = await Promise.all(readCorpus(folder, '.json').map(loadExample));
  requireCount('files', examples.length, EXPECTED_FILES);
  const ca = readFileSync(join(folder, 'ca.der'));
  const alice = readFileSync(join(folder, 'alice.der'));
  const passed = await report.each(examples, (example) => checkChain(example, ca, alice));
  report.score('x509-examples', passed, examples.length);
}
