import { afterEach, describe, expect, jest, test } from '@jest/globals';
import {
  CoseKey,
  createEncrypt,
  createEncrypt0,
  createRegistry,
  decryptEncrypt,
  decryptEncrypt0,
} from '@x/cose-core';
import { symmetricKey } from '@x/cose-core/toolkit';
import { CONTENT, engines, filled, lastBitFlipped } from '../fixtures.ts';

const key = symmetricKey(filled(16));
const noble = { registry: createRegistry(Object.values(engines.noble)), alg: 1 };

async function held(mode, ...usages) {
  const handle = await crypto.subtle.importKey('raw', filled(16), mode, false, usages);
  return new CoseKey(new Map([[1, 4]]), { handle });
}

afterEach(() => void jest.restoreAllMocks());

describe.each(['node', 'browser', 'webcrypto'])('a non-extractable key on %s', (entry) => {
  const options = { registry: createRegistry(Object.values(engines[entry])), alg: 1 };

  test('encrypts and decrypts', async () => {
    const handle = await held('AES-GCM', 'encrypt', 'decrypt');
    const message = await createEncrypt0(CONTENT, handle, options);
    expect((await decryptEncrypt0(message, key, noble)).payload).toStrictEqual(CONTENT);
    expect((await decryptEncrypt0(message, handle, options)).payload).toStrictEqual(CONTENT);
    await expect(decryptEncrypt0(lastBitFlipped(message), handle, options)).rejects.toMatchObject({
      code: 'ERR_DECRYPTION_FAILED',
    });
  });

  test('wraps and unwraps', async () => {
    const handle = await held('AES-KW', 'wrapKey', 'unwrapKey');
    const message = await createEncrypt(CONTENT, [{ key: handle, alg: -3 }], options);
    expect((await decryptEncrypt(message, key, noble)).payload).toStrictEqual(CONTENT);
    expect((await decryptEncrypt(message, handle, options)).payload).toStrictEqual(CONTENT);
  });

  test.each([
    ['AES-CBC', 'decrypt'],
    ['AES-GCM', 'encrypt'],
  ])('for %s that may %s is a mismatch in reading, and no bad tag', async (mode, usage) => {
    const message = await createEncrypt0(CONTENT, key, noble);
    await expect(decryptEncrypt0(message, await held(mode, usage), options)).rejects.toMatchObject({
      code: 'ERR_KEY_MISMATCH',
    });
  });
});

test.each([
  ['noble', 1],
  ['node', 10],
])('%s says that algorithm %i needs the bytes of a key', async (entry, alg) => {
  const options = { registry: createRegistry(Object.values(engines[entry])), alg };
  const message = await createEncrypt0(CONTENT, key, options);
  await expect(
    decryptEncrypt0(message, await held('AES-GCM', 'decrypt'), options),
  ).rejects.toMatchObject({ code: 'ERR_KEY_NOT_EXTRACTABLE' });
});

test('a platform without 192-bit AES is told apart from a bad tag', async () => {
  const key192 = symmetricKey(filled(24));
  const direct = await createEncrypt0(CONTENT, key192, { ...noble, alg: 2 });
  const wrapped = await createEncrypt(CONTENT, [{ key: key192, alg: -4 }], noble);
  jest.spyOn(crypto.subtle, 'importKey').mockRejectedValue(new DOMException('', 'OperationError'));
  const options = { registry: createRegistry(Object.values(engines.webcrypto)) };
  const unsupported = { code: 'ERR_UNSUPPORTED' };
  await expect(decryptEncrypt0(direct, key192, options)).rejects.toMatchObject(unsupported);
  await expect(decryptEncrypt(wrapped, key192, options)).rejects.toMatchObject(unsupported);
});

test('WebCrypto has GCM and key wrap, and the other entries have the same 20 algorithms', () => {
  const [web, ...others] = ['webcrypto', 'node', 'browser', 'noble'].map((entry) =>
    Object.keys(engines[entry]).sort(),
  );
  expect(web).toEqual(['A128GCM', 'A128KW', 'A192GCM', 'A192KW', 'A256GCM', 'A256KW']);
  expect(others[0]).toHaveLength(20);
  expect(others).toEqual([others[0], others[0], others[0]]);
});
