import { describe, expect, test } from '@jest/globals';
import { createFullRegistry, decodeUnverified, importKeySet, openMessage } from '../src/index.ts';
import { bytes, hex, keyOf, load, tampered } from './vectors.ts';

const { vectors, keySets } = load('rfc9052');
const registry = createFullRegistry();

const REFUSALS = {
  sig: 'ERR_SIGNATURE_INVALID',
  mac: 'ERR_MAC_INVALID',
  enc: 'ERR_DECRYPTION_FAILED',
};

test('the file has the example of appendix B and the fourteen of appendix C', () => {
  expect(vectors).toHaveLength(15);
});

describe.each(vectors)('$name, $title', (vector) => {
  const message = bytes(vector.message);
  const options = { registry, ...vector.options };

  test('opens with each key on its own', async () => {
    for (const keys of vector.keys) {
      const { type, payload } = await openMessage(message, keys.map(keyOf), options);
      expect([type, hex(payload)]).toEqual([vector.type, vector.payload]);
    }
  });

  test('is refused with one bit of its content changed', async () => {
    const changed = tampered(message, decodeUnverified(message).unverifiedContent);
    await expect(openMessage(changed, vector.keys[0].map(keyOf), options)).rejects.toMatchObject({
      code: REFUSALS[vector.type.slice(0, 3)],
    });
  });
});

test.each([
  ['C.7.1', ['public', 'public', 'public', 'public']],
  ['C.7.2', ['private', 'private', 'private', 'secret', 'private', 'secret', 'secret']],
])('the key set of %s imports', async (name, types) => {
  const { keys, skipped } = await importKeySet(bytes(keySets[name]));
  expect([keys.map(({ type }) => type), skipped]).toEqual([types, []]);
});
