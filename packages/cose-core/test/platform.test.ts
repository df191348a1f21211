import { afterEach, expect, test } from '@jest/globals';
import { runInNewContext } from 'node:vm';
import {
  inThisRealm,
  isCryptoKey,
  looseText,
  randomBytes,
  subtle,
  toBase64url,
  unshared,
} from '../src/toolkit.ts';

const originals = Object.getOwnPropertyDescriptors(globalThis);
const NAMES = ['crypto', 'CryptoKey', 'TextDecoder'];

const without = (name) =>
  Object.defineProperty(globalThis, name, { value: undefined, configurable: true });
afterEach(() => NAMES.forEach((name) => Object.defineProperty(globalThis, name, originals[name])));

test.each([
  ['crypto', 'crypto.getRandomValues', () => randomBytes(1)],
  ['crypto', 'crypto.subtle', subtle],
  ['TextDecoder', 'TextDecoder', () => looseText(Uint8Array.of(0x61, 0), 'utf-16le')],
])('without %s, the error names %s', (global, name, call) => {
  expect(call).not.toThrow();
  without(global);
  expect(call).toThrow(
    expect.objectContaining({ code: 'ERR_UNSUPPORTED', message: expect.stringContaining(name) }),
  );
});

test('without a TextDecoder, a file keeps its ASCII and loses its byte-order mark', () => {
  without('TextDecoder');
  expect(looseText(Buffer.from('\ufeffZoë'))).toBe('Zoë');
  expect(looseText(Buffer.from('Zoë!', 'latin1'))).toBe('Zo?!');
});

test('a CryptoKey is known without its global, and no look-alike is', async () => {
  const key = await crypto.subtle.generateKey({ name: 'AES-KW', length: 128 }, false, ['wrapKey']);
  const imitation = { type: key.type, algorithm: key.algorithm, usages: key.usages };
  expect(isCryptoKey(imitation)).toBe(false);
  without('CryptoKey');
  expect([key, imitation].map(isCryptoKey)).toEqual([true, false]);
});

test('only shared memory is copied', () => {
  const foreign = runInNewContext('Uint8Array.of(1, 2, 3)').subarray(1);
  expect(unshared(foreign)).toBe(foreign);
  expect(inThisRealm(foreign)).toStrictEqual(Uint8Array.of(2, 3));
  expect(inThisRealm(foreign).buffer).toBe(foreign.buffer);
  const shared = new Uint8Array(new SharedArrayBuffer(2)).fill(7);
  const copy = unshared(shared);
  shared.fill(0);
  expect(copy).toStrictEqual(Uint8Array.of(7, 7));
});

test('base64url of every short length is what Node writes', () => {
  const bytes = Buffer.from(Array.from({ length: 256 }, (_, at) => 255 - at));
  const parts = [0, 1, 2, 3, 4, 5, 256].map((length) => bytes.subarray(0, length));
  expect(parts.map(toBase64url)).toEqual(parts.map((part) => part.toString('base64url')));
});
