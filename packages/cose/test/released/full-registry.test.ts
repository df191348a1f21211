// The full registry is a released program's allow-list, so it neither grows nor shrinks.
import { expect, test } from '@jest/globals';
import * as cose from '@x/cose';

const ALGORITHMS = [
  -259, -258, -257, -53, -52, -51, -50, -49, -48, -47, -46, -44, -43, -42, -41, -40, -39, -38, -37,
  -36, -35, -34, -33, -32, -31, -30, -29, -28, -27, -26, -25, -19, -17, -16, -13, -12, -11, -10, -9,
  -8, -7, -6, -5, -4, -3, 1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 13, 14, 15, 24, 25, 26, 30, 31, 32, 33,
];

test('the full registry has exactly the released set', () => {
  const { algorithms, keyTypes } = cose.createFullRegistry();
  expect(new Set(algorithms.keys())).toEqual(new Set(ALGORITHMS));
  expect(new Set(keyTypes.keys())).toEqual(new Set([5, 7]));
});

test.each([-265, -65_534, -65_535])("%i is refused, but for a program's own plugin", async (id) => {
  const key = cose.withParameters(await cose.generateKey(cose.ES256), { alg: null });
  const payload = Uint8Array.of(1);
  const own = { registry: cose.createFullRegistry().register({ ...cose.ES256, id, name: 'Own' }) };
  const message = await cose.createSign1(payload, key, { ...own, alg: id });
  expect(await cose.verifySign1(message, key, own)).toMatchObject({ alg: id, payload });

  const stock = { registry: cose.createFullRegistry() };
  const refusal = { code: 'ERR_ALG_NOT_REGISTERED' };
  await expect(cose.verifySign1(message, key, stock)).rejects.toMatchObject(refusal);
  await expect(cose.createSign1(payload, key, { ...stock, alg: id })).rejects.toMatchObject(
    refusal,
  );
});
