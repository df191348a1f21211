import { describe, expect, test } from '@jest/globals';
import { createRegistry } from '@x/cose-core';
import { utf8 } from '@x/cose-core/toolkit';
import { engines, everyEngine, hex } from '../fixtures.ts';

// The digests of "abc" in NIST's examples for FIPS 180-4.
describe.each([
  ['SHA_256', -16, 'SHA-256', 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'],
  [
    'SHA_384',
    -43,
    'SHA-384',
    'cb00753f45a35e8bb5a03d699ac65007272c32ab0eded1631a8b605a43ff5bed8086072ba1e7cc2358baeca134c825a7',
  ],
  [
    'SHA_512',
    -44,
    'SHA-512',
    'ddaf35a193617abacc417349ae20413112e6fa4e89a97ea20a9eeee64b55d39a2192992a274fc1a836ba3c23a3feebbd454d4423643ce80e2a9ac94fa54ca49f',
  ],
  [
    'SHA_512_256',
    -17,
    'SHA-512/256',
    '53048e2681941ef99b2e29b76b4c7dabe4c2d0c634fc6d46e0e2f13107e7af23',
  ],
])('%s', (exported, id, name, digest) => {
  test.each(everyEngine.filter(([, engine]) => exported in engine))(
    'gives the published digest on %s',
    async (_, engine) => {
      expect(engine[exported]).toMatchObject({ id, name, digestLength: digest.length / 2 });
      const result = await engine[exported].digest(utf8('abc'));
      expect(result).toStrictEqual(hex(digest));
      expect(result.buffer.byteLength).toBe(result.length);
    },
  );

  test.each(['node', 'browser', 'noble'])('hashes in steps on %s', async (entry) => {
    const hasher = engines[entry][exported].createHasher();
    for (const piece of ['a', '', 'bc']) hasher.update(utf8(piece));
    expect(await hasher.digest()).toStrictEqual(hex(digest));
  });
});

test.each(everyEngine)('%s exports only plugins, and no 64-bit hash', (entry, engine) => {
  const ids = [...createRegistry(Object.values(engine)).algorithms.values()]
    .filter(({ method }) => method !== 'direct')
    .map(({ id }) => id);
  expect(new Set(ids)).toEqual(
    new Set([4, 5, 6, 7, -10, -11, -16, -43, -44, ...(entry === 'webcrypto' ? [] : [-17])]),
  );
});
