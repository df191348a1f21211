import { describe, expect, test } from '@jest/globals';
import * as cose from '@x/cose';
import { withBrainpool } from '@x/cose-algs-brainpool';
import { addMissing } from '../src/freeze/additions.ts';
import { checkExport, checkSample } from '../src/suite/checks.ts';
import { SENDER_KEY } from '../src/vectors/algorithm-recipes.ts';
import { toBase64Url } from '../src/vectors/bytes.ts';
import { readVectorFiles } from '../src/vectors/files.ts';
import { frozenOf, frozenSamples, keyOf } from '../src/vectors/frozen.ts';
import { algorithmsOf } from '../src/vectors/sample.ts';
import { specificationSamples } from '../src/vectors/specifications.ts';
import { CLAIMS } from '../src/vectors/structure-recipes.ts';

const files = readVectorFiles();
const frozen = frozenOf(files);
const samples = frozenSamples(frozen);
const registry = withBrainpool(cose.createFullRegistry());

const namesWithout = (some) => {
  const used = new Set(some.flatMap(algorithmsOf));
  return [...registry.algorithms.values()].filter(({ id }) => !used.has(id));
};

test.each(samples)('$name opens, and is refused with one bit changed', async (sample) => {
  await expect(checkSample(sample, registry)).resolves.toBeUndefined();
});

test.each(Object.keys(frozen.exports))('%s is read and written as before', async (name) => {
  await expect(checkExport(frozen, name)).resolves.toBeUndefined();
});

test.each(samples.filter(({ name }) => name.includes('its direction')))(
  '$name is refused as an echo',
  async ({ message, keys, options }) => {
    const echo = cose.editUnprotectedHeaders(message, { target: [0], remove: [4, -2, -3] });
    const writer = keyOf(frozen, SENDER_KEY);
    const opened = cose.openMessage(echo, writer, { ...options, registry, senderKeys: keys });
    await expect(opened).rejects.toMatchObject({ code: 'ERR_RECIPIENT_INVALID' });
  },
);

test('the claims are encoded as before', () => {
  expect(toBase64Url(cose.encodeClaims(CLAIMS))).toBe(frozen.claims);
});

describe('coverage', () => {
  test('every registered algorithm that writes has a frozen message', () => {
    const writers = namesWithout(samples).filter(
      (each) => each.kind !== 'signature' || 'sign' in each,
    );
    expect(writers.map(({ name }) => name)).toEqual([]);
  });

  test('one that only verifies has an example from its specification', () => {
    expect(namesWithout([...samples, ...specificationSamples(files)])).toEqual([]);
  });

  test.each(['cose', 'cwt'])('all six message types are frozen as %s', (format) => {
    const types = samples
      .filter((sample) => sample.format === format)
      .map(({ message, options }) => cose.decodeUnverified(message, options).type);
    expect(new Set(types)).toEqual(
      new Set(['sign1', 'sign', 'mac0', 'mac', 'encrypt0', 'encrypt']),
    );
  });

  test('`npm run freeze` has nothing to add', async () => {
    expect(await addMissing(frozenOf(files))).toEqual([]);
  });
});

test('the generator adds a missing case, and leaves the others as they are', async () => {
  const copy = frozenOf(files);
  const name = 'A128GCM with secret-16';
  delete copy.messages[name];
  expect(await addMissing(copy)).toEqual([name]);
  expect(copy.messages[name]).not.toEqual(frozen.messages[name]);
  expect({ ...copy, messages: { ...copy.messages, [name]: frozen.messages[name] } }).toEqual(
    frozen,
  );
});

describe('the checks fail', () => {
  const sample = samples.find(({ name }) => name === 'ES256 with P-256');

  test('for an algorithm that accepts everything', async () => {
    const lax = cose.createRegistry({ ...cose.ES256, verify: () => true, verifyChunks: undefined });
    await expect(checkSample(sample, lax)).rejects.toThrow('a changed message is valid');
  });

  test('for another payload', async () => {
    const other = { ...sample, payload: Uint8Array.of(1) };
    await expect(checkSample(other, registry)).rejects.toThrow('the payload is');
  });
});
