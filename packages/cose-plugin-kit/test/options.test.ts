import { expect, test } from '@jest/globals';
import { direct } from '@x/cose-core';
import { checkPlugin } from '@x/cose-plugin-kit';

test('known answers under another name are refused', async () => {
  await expect(checkPlugin(direct, { testVectors: [] })).rejects.toMatchObject({
    code: 'ERR_INVALID_ARGUMENT',
    message: 'options.testVectors has no effect: use vectors',
  });
});
