import * as nodeCrypto from 'node:crypto';
import { expect, jest, test } from '@jest/globals';
import { symmetricKey } from '@x/cose-core/toolkit';
import { nobleEngine } from '../../src/engines/noble/aead.ts';

const createDecipheriv = jest.fn();
jest.unstable_mockModule('node:crypto', () => ({ ...nodeCrypto, createDecipheriv }));
const { nodeEngine } = await import('../../src/engines/node/aead.ts');

test.each([
  ['lacks the cipher', () => nodeCrypto.createDecipheriv('no-such-cipher', Buffer.alloc(32), null)],
  [
    'accepts any tag',
    (...inputs) => Object.assign(nodeCrypto.createDecipheriv(...inputs), { final() {} }),
  ],
])('noble takes over where node:crypto %s', async (_, fault) => {
  createDecipheriv.mockImplementation(fault);
  const { encrypt, decrypt } = nodeEngine();
  const key = symmetricKey(new Uint8Array(32).fill(3));
  const [nonce, plaintext, aad] = [12, 5, 2].map((length) => new Uint8Array(length).fill(length));
  const sealed = await encrypt(key, nonce, plaintext, aad);
  expect(sealed).toStrictEqual(nobleEngine.encrypt(key, nonce, plaintext, aad));
  expect(await decrypt(key, nonce, sealed, aad)).toStrictEqual(plaintext);
  expect(await decrypt(key, nonce, sealed, plaintext)).toBeUndefined();
});
