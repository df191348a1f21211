import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import { CoseError } from '@x/cose';
import { Instrumenter } from '../src/engine/instrument.ts';
import { search } from '../src/engine/loop.ts';
import { chain } from '../src/seeds/certificates.ts';
import { coseExamples } from '../src/seeds/vectors.ts';
import { cbor } from '../src/syntax/cbor.ts';
import { der } from '../src/syntax/der.ts';
import { json } from '../src/syntax/json.ts';
import { toHex } from '../src/syntax/tree.ts';
import { replay } from '../src/targets/index.ts';
import { attempt, Originals } from '../src/targets/rules.ts';

function load(source) {
  const instrumenter = new Instrumenter();
  const counters = new Uint8Array(64);
  const run = runInNewContext(instrumenter.instrument('a.js', source), { fuzzCounters: counters });
  return { run, counters, dictionary: instrumenter.dictionary };
}

describe('the search', () => {
  test('instrumented code gives the same results, and counts its branches', () => {
    const { run, counters } = load(
      '(x) => { "é😀"; if (x) return x > 1 ? 2 : x && 1; else return 0; }',
    );
    expect(run(0)).toBe(0);
    const taken = counters.filter(Boolean).length;
    expect([run(1), run(5)]).toEqual([1, 2]);
    expect(counters.filter(Boolean).length).toBe(taken + 4);
  });

  test('coverage leads it to a fault behind three comparisons, which it reports once', async () => {
    const { run, counters, dictionary } = load(
      '(b) => { if (b[0] === 0x1b && b[1] === 0x9f && b[2] === 0xf6) throw "planted"; return true; }',
    );
    const findings = [];
    const seeds = [{ name: 'zeros', bytes: new Uint8Array(3), syntax: cbor, check: run }];
    const options = { seed: 1, runs: 20_000, seconds: Infinity, counters, dictionary };
    await search(seeds, options, { starting() {}, found: (finding) => findings.push(finding) });
    expect(findings).toEqual([
      { seed: 'zeros', input: expect.stringMatching(/^1b9ff6/), error: 'planted' },
    ]);
  });

  test.each([
    ['CBOR', cbor, coseExamples()[0].message],
    ['DER', der, chain().intermediate],
    ['JSON', json, Buffer.from('{"a":[1,null,"AAECAwQFBgcICQoL"],"b":{}}')],
  ])('the %s tree writes back what it read', (_name, syntax, bytes) => {
    expect(toHex(syntax.write(syntax.parse(bytes)))).toBe(toHex(bytes));
  });
});

describe('the rules', () => {
  test.each([
    new TypeError('foreign'),
    new CoseError('ERR_ALG_FAILED', 'a plugin threw'),
    new CoseError('ERR_KEY_INVALID', 'wrapped', { cause: new TypeError('x is not a function') }),
  ])('%s is a finding', async (error) => {
    await expect(attempt(() => Promise.reject(error))).rejects.toBe(error);
  });

  test('accepting a payload that nobody wrote is a finding', async () => {
    const originals = new Originals();
    originals.add({ payload: Uint8Array.of(1) });
    const accepts = (byte) => originals.accepts(async () => ({ payload: Uint8Array.of(byte) }));
    await expect(accepts(1)).resolves.toBe(true);
    await expect(accepts(2)).rejects.toThrow('forged');
  });

  test('an input can be replayed', async () => {
    await expect(replay('cbor', '0', 'a10102')).resolves.toBe(true);
    await expect(replay('cbor', '0', 'a201020102')).resolves.toBe(false);
  });
});
