import { expect, test } from '@jest/globals';
import { createFullRegistry, createSign1, ES256, generateKey } from '@x/cose';
import { issue } from '@x/test-fixtures/certificates';
import { judgeMessage } from '../src/index.ts';

const registry = createFullRegistry();
const key = await generateKey(ES256);
const message = await createSign1(Uint8Array.of(1), key, { registry });

test.each([
  ['leafCertificate', issue('Leaf').der],
  ['keyUsage', 'nonRepudiation'],
  ['extendedKeyUsage', '1.2.3'],
  ['crls', []],
])('%s without anchors refuses a message that its key verifies', async (name, value) => {
  expect((await judgeMessage(message, [key], { registry })).valid).toBe(true);
  expect(await judgeMessage(message, [key], { registry, [name]: value })).toEqual({
    valid: false,
    code: 'ERR_UNSUPPORTED',
    reason: expect.stringContaining(name),
  });
});
