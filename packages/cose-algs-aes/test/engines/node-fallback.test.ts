import * as nodeCrypto from 'node:crypto';
import { expect, jest, test } from '@jest/globals';
import { symmetricKey } from '@x/cose-core/toolkit';
import { withFallback } from '../../src/engines/fallback.ts';
import { nobleKeyWrap } from '../../src/engines/noble/key-wrap.ts';
import { A128GCM, AES_CCM_64_64_128 } from '../../src/noble.ts';

const bytes = (length) => new Uint8Array(length).fill(5);
const key = symmetricKey(bytes(16));
const sound = nobleKeyWrap();
const trial = { keyLength: 16, plaintextLengths: [16], extra: [] };
const unknownCipher = () => {
  throw new Error('Unknown cipher');
};

test('nothing is loaded where the native cipher works', () => {
  const load = jest.fn();
  expect(withFallback(sound, trial, load).seal(key, bytes(16))).toHaveLength(24);
  expect(load).not.toHaveBeenCalled();
});

test.each([
  ['throws', { seal: unknownCipher }],
  ['opens nothing', { open: () => undefined }],
  ['opens to other bytes', { open: (...inputs) => sound.open(...inputs)?.fill(9) }],
  ['accepts any tag', { open: () => new Uint8Array(16).fill(1) }],
])('a native cipher that %s is replaced, once', async (_, fault) => {
  const load = jest.fn(async () => sound);
  const cipher = withFallback({ ...sound, ...fault }, trial, load);
  expect(await cipher.open(key, await cipher.seal(key, bytes(16)))).toStrictEqual(bytes(16));
  expect(await cipher.open(key, bytes(24))).toBeUndefined();
  expect(load).toHaveBeenCalledTimes(1);
});

test('a replacement that does not load is told apart from a bad tag', async () => {
  const cipher = withFallback({ ...sound, seal: unknownCipher }, trial, async () =>
    unknownCipher(),
  );
  await expect(cipher.open(key, bytes(24))).rejects.toMatchObject({ code: 'ERR_UNSUPPORTED' });
});

test('the node entry works on a node:crypto without GCM, CCM and key wrap', async () => {
  const createCipheriv = jest.fn(unknownCipher);
  jest.unstable_mockModule('node:crypto', () => ({ ...nodeCrypto, createCipheriv }));
  const node = await import('../../src/node.ts');
  for (const [name, noble] of Object.entries({ A128GCM, AES_CCM_64_64_128 })) {
    const inputs = [key, bytes(node[name].nonceLength), bytes(20), bytes(3)];
    expect(await node[name].encrypt(...inputs)).toStrictEqual(noble.encrypt(...inputs));
  }
  expect(await node.A128KW.wrap(key, bytes(16))).toStrictEqual(sound.seal(key, bytes(16)));
  expect(createCipheriv).toHaveBeenCalledTimes(3);
});
