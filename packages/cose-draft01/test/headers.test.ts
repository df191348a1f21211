import { expect, test } from '@jest/globals';
import { ES256 } from '@x/cose-algs-ec';
import { generateKey } from '@x/cose-key';
import { createSign, verifySign } from '../src/index.ts';

test('crit takes the names and digits that the bucket takes', async () => {
  const key = await generateKey(ES256);
  const crit = ['contentType', '-70000', 'own'];
  const protectedHeaders = { crit, contentType: 'a/b', [-70000]: 1, own: 2 };
  const message = await createSign(Uint8Array.of(1), [{ key }], { protectedHeaders });
  const read = await verifySign(message, key, { understoodLabels: [-70000, 'own'] });
  expect(read.protectedHeaders.get(2)).toEqual([3, -70000, 'own']);
});
