import { createCipheriv, createDecipheriv } from 'node:crypto';
import { expect, jest, test } from '@jest/globals';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { concatBytes, symmetricKey, withCipherFallback } from '@x/cose-core/toolkit';

const bytes = (length) => new Uint8Array(length).fill(5);
const key = symmetricKey(bytes(16));
const trial = { name: 'A128KW', keyLength: 16, plaintextLengths: [16], extra: [] };
const unknownCipher = () => {
  throw new Error('Unknown cipher');
};

function run(create, secret, data, iv = new Uint8Array(8).fill(0xa6)) {
  const cipher = create('id-aes128-wrap', secret.bytes(SYMMETRIC_K), iv);
  return concatBytes([cipher.update(data), cipher.final()]);
}

/** AES key wrap, which takes an initial value as its extra input. */
const sound = {
  seal: (secret, data, iv?) => run(createCipheriv, secret, data, iv),
  open(...inputs) {
    try {
      return run(createDecipheriv, ...inputs);
    } catch {
      return undefined;
    }
  },
};

test('nothing is loaded where the native cipher works', () => {
  const load = jest.fn();
  expect(withCipherFallback(sound, trial, load).seal(key, bytes(16))).toHaveLength(24);
  expect(load).not.toHaveBeenCalled();
});

test.each([
  ['throws', { seal: unknownCipher }],
  ['opens nothing', { open: () => undefined }],
  ['opens to other bytes', { open: (...inputs) => sound.open(...inputs)?.fill(9) }],
  ['accepts any tag', { open: () => new Uint8Array(16).fill(1) }],
])('a native cipher that %s is replaced, once', async (_, fault) => {
  const load = jest.fn(async () => sound);
  const cipher = withCipherFallback({ ...sound, ...fault }, trial, load);
  expect(await cipher.open(key, await cipher.seal(key, bytes(16)))).toStrictEqual(bytes(16));
  expect(await cipher.open(key, bytes(24))).toBeUndefined();
  expect(load).toHaveBeenCalledTimes(1);
});

test('a replacement that does not load is told apart from a bad tag', async () => {
  const cipher = withCipherFallback({ ...sound, seal: unknownCipher }, trial, async () =>
    unknownCipher(),
  );
  await expect(cipher.open(key, bytes(24))).rejects.toMatchObject({ code: 'ERR_UNSUPPORTED' });
});

test('a native cipher is replaced if it passes over its extra input, and only then', async () => {
  const strict = { ...trial, extra: [bytes(8)], wrongExtra: [new Uint8Array(8)] };
  const careless = {
    seal: (secret, data) => sound.seal(secret, data),
    open: (secret, data) => sound.open(secret, data),
  };
  const load = jest.fn(async () => sound);
  await withCipherFallback(sound, strict, load).seal(key, bytes(16), bytes(8));
  expect(load).not.toHaveBeenCalled();
  await withCipherFallback(careless, strict, load).seal(key, bytes(16), bytes(8));
  expect(load).toHaveBeenCalledTimes(1);
});
