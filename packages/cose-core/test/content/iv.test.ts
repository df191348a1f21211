import { expect, jest, test } from '@jest/globals';
import { createEncrypt0, decodeUnverified, getCommonHeaders } from '@x/cose-core';
import { PAYLOAD, registry, secretKey, times } from '../fixtures.ts';

test('every byte of a random IV comes from the generator, and goes into one message', async () => {
  const generator = jest.spyOn(crypto, 'getRandomValues');
  const key = secretKey();
  const messages = await Promise.all(
    times(400, () => createEncrypt0(PAYLOAD, key, { registry, alg: 1 })),
  );
  const batches = generator.mock.results.map(({ value }) => Buffer.from(value).toString('hex'));
  generator.mockRestore();

  const ivs = messages.map((message) => getCommonHeaders(decodeUnverified(message)).iv);
  const drawn = batches.flatMap((batch) => batch.match(/.{24}/g));
  expect(ivs.map((iv) => Buffer.from(iv).toString('hex'))).toEqual(drawn.slice(0, 400));
  expect(batches.map(({ length }) => length / 2)).toEqual([
    12, 24, 48, 96, 192, 384, 768, 1024, 1024, 1024, 1024,
  ]);
});
