// cbor-wg/cbor-test-vectors.
import assert from 'node:assert/strict';
import { CborError, decode, encode, type CborValue } from '@x/cbor-canonical';
import { isArray, isBytes, isLabelMap } from '@x/cose-core/toolkit';
import { readCorpus, requireCount, type CorpusFile } from './corpus.ts';
import { expectBytes } from './expectations.ts';
import type { Report } from './report.ts';

const EXPECTED_CASES = 216;
const EXPECTED_REFUSALS = 47;

/** Three valid cases nest deeper than the default limit. */
const LIMITS = { maxDepth: 1024 };

interface Case {
  readonly name: string;
  readonly encoded: Uint8Array;
  readonly decoded: CborValue;
  readonly roundtrip: boolean;
  readonly fail: boolean;
}

function casesOf({ name, content }: CorpusFile): Case[] {
  const file = decode(new Uint8Array(content), LIMITS);
  assert(isLabelMap(file), `${name} is no map`);
  const tests = file.get('tests');
  assert(isArray(tests), `${name} has no tests`);
  return tests.map((test, i) => {
    assert(isLabelMap(test), `${name} #${i} is no map`);
    const encoded = test.get('encoded');
    const fail = (test.get('fail') ?? file.get('fail')) === true;
    assert(isBytes(encoded) && (fail || test.has('decoded')), `${name} #${i} is incomplete`);
    const roundtrip = test.get('roundtrip') !== false;
    return { name: `${name} #${i}`, encoded, decoded: test.get('decoded'), roundtrip, fail };
  });
}

function checkCase({ encoded, decoded, roundtrip, fail }: Case): void {
  if (fail) return assert.throws(() => decode(encoded, LIMITS), CborError);
  assert.deepEqual(decode(encoded, LIMITS), decoded);
  if (roundtrip) expectBytes('the encoding', encode(decoded), encoded);
}

export async function runCborWg(folder: string, report: Report): Promise<void> {
  const cases = readCorpus(folder, '.cbor').flatMap(casesOf);
  const refusals = cases.filter(({ fail }) => fail).length;
  requireCount('cases', cases.length, EXPECTED_CASES);
  requireCount('cases that must fail', refusals, EXPECTED_REFUSALS);
  report.score(
    'cbor-wg',
    await report.each(cases, checkCase),
    cases.length,
    `${refusals} refusals`,
  );
}
