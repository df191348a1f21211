import { describe, expect, test } from '@jest/globals';
import { answer, casesOf } from '../src/openssl/cases.ts';
import { confirm, makeCases } from '../src/openssl/program.ts';
import { WITH_BRAINPOOL } from '../src/suite/engines.ts';
import { readVectorFiles } from '../src/vectors/files.ts';

const stored = casesOf(readVectorFiles());

describe.each([
  ['default', makeCases()],
  ['noble', stored],
])('%s', (entry, cases) => {
  test.each(cases)('$curve crosses with openssl in both directions', async (each) => {
    const made = await answer(each, WITH_BRAINPOOL[entry]);
    expect(() => confirm(cases, made)).not.toThrow();
  });
});

test('a wrong answer is not confirmed', async () => {
  const run = () => answer(stored[0], WITH_BRAINPOOL.default);
  const [made, other] = [await run(), await run()];
  expect(() => confirm(stored, { ...made, signed: other.signed })).toThrow('dgst');
  expect(() => confirm(stored, { ...made, publicKey: other.publicKey })).toThrow('the public key');
  const forAnother = [{ ...stored[0], privateKey: other.privateKey }];
  expect(() => confirm(forAnother, made)).toThrow('authenticate');
});
