import * as nodeCrypto from 'node:crypto';
import { expect, jest, test } from '@jest/globals';
import { symmetricKey } from '@x/cose-core/toolkit';
import { nobleChaCha } from '../../src/engines/noble/aead.ts';
import { ChaCha20_Poly1305 } from '../../src/parameters.ts';

const createDecipheriv = jest.fn();
jest.unstable_mockModule('node:crypto', () => ({ ...nodeCrypto, createDecipheriv }));
const { nodeChaCha } = await import('../../src/engines/node/aead.ts');

test.each([
  ['lacks the cipher', () => nodeCrypto.createDecipheriv('no-such-cipher', Buffer.alloc(32), null)],
  [
    'accepts any tag',
    (...inputs) => Object.assign(nodeCrypto.createDecipheriv(...inputs), { final() {} }),
  ],
])('noble takes over where node:crypto %s', async (_, fault) => {
  createDecipheriv.mockImplementation(fault);
  const cipher = nodeChaCha(ChaCha20_Poly1305);
  const key = symmetricKey(new Uint8Array(32).fill(3));
  const [nonce, plaintext, aad] = [12, 5, 2].map((length) => new Uint8Array(length).fill(length));
  const sealed = await cipher.seal(key, plaintext, nonce, aad);
  expect(sealed).toStrictEqual(nobleChaCha().seal(key, plaintext, nonce, aad));
  expect(await cipher.open(key, sealed, nonce, aad)).toStrictEqual(plaintext);
  expect(await cipher.open(key, sealed, nonce, plaintext)).toBeUndefined();
});
