import { expect, test } from '@jest/globals';
import { symmetricKey } from '@x/cose-core/toolkit';
import { AES_CCM_64_64_128 } from '../../src/node.ts';

test('AES-CCM refuses 2 GiB, at which Node would abort the process', async () => {
  const inputs = [symmetricKey(new Uint8Array(16)), new Uint8Array(7), new Uint8Array(2 ** 31 + 8)];
  for (const method of ['encrypt', 'decrypt']) {
    const run = async () => await AES_CCM_64_64_128[method](...inputs, Uint8Array.of(1));
    await expect(run()).rejects.toMatchObject({ code: 'ERR_UNSUPPORTED' });
  }
});
