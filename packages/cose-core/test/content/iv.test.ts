import { expect, jest, test } from '@jest/globals';
import { createEncrypt0, decodeUnverified, getCommonHeaders } from '@x/cose-core';
import { PAYLOAD, registry, secretKey } from '../fixtures.ts';

test('each IV is drawn by the call that uses it, so a snapshot holds none', async () => {
  const generator = jest.spyOn(crypto, 'getRandomValues');
  const key = secretKey();
  for (let i = 0; i < 20; i++) {
    generator.mockClear();
    const message = await createEncrypt0(PAYLOAD, key, { registry, alg: 1 });
    const drawn = generator.mock.results.map(({ value }) => [...value]);
    expect(drawn).toEqual([[...getCommonHeaders(decodeUnverified(message)).iv]]);
  }
  generator.mockRestore();
});
