import { afterEach, describe, expect, jest, test } from '@jest/globals';
import * as web from '../../src/platform/web.ts';
import {
  coseKey,
  EC_JWK,
  ELEVEN,
  expectRefusal,
  MERIADOC,
  PRIVATE,
  privateOf,
  publicOf,
} from '../examples.ts';
import { testCompletion } from './completion-cases.ts';

jest.unstable_mockModule('../../src/platform/node.ts', () => web);
const { decodeKey, encodeKey, importKey, keyThumbprint, keyToDer, keyToJwk, toPublicKey } =
  await import('@x/cose-key');

const compressed = coseKey({ ...publicOf(MERIADOC), '-3': false });
const bare = coseKey({ 1: 2, '-1': 1, '-4': MERIADOC.d });

afterEach(() => jest.restoreAllMocks());

describe('importKey', () => {
  testCompletion(importKey, encodeKey);
});

test('the synchronous functions point to importKey where they need the missing part', async () => {
  expect(encodeKey(decodeKey(compressed))).toEqual(compressed);
  expect(encodeKey(decodeKey(bare), PRIVATE)).toEqual(bare);
  await expectRefusal(
    () => toPublicKey(decodeKey(bare)),
    'ERR_UNSUPPORTED',
    /public part.*importKey/,
  );
  await expectRefusal(() => keyToJwk(decodeKey(compressed)), 'ERR_UNSUPPORTED', /y coordinate/);
  await expectRefusal(() => keyToDer(decodeKey(bare), PRIVATE), 'ERR_UNSUPPORTED');
  expect(keyToJwk(await importKey(decodeKey(compressed)))).toEqual(EC_JWK);
});

test('a thumbprint completes the key itself', async () => {
  expect(await keyThumbprint(decodeKey(bare))).toEqual(
    await keyThumbprint(await importKey(EC_JWK)),
  );
});

test('a key on a curve that WebCrypto lacks is passed on for the algorithm to check', async () => {
  const bytes = coseKey({ ...privateOf(MERIADOC), '-1': 8 });
  expect(encodeKey(await importKey(bytes), PRIVATE)).toEqual(bytes);
});

test('a runtime without compression and derivation still checks whole points', async () => {
  const original = crypto.subtle.importKey.bind(crypto.subtle);
  jest
    .spyOn(crypto.subtle, 'importKey')
    .mockImplementation((format, data, ...rest) =>
      format === 'raw' && data[0] === 4
        ? original(format, data, ...rest)
        : Promise.reject(new Error('not here')),
    );
  expect(encodeKey(await importKey(compressed))).toEqual(compressed);
  expect(encodeKey(await importKey(bare), PRIVATE)).toEqual(bare);
  const offCurve = coseKey({ ...privateOf(MERIADOC), '-3': ELEVEN.y });
  await expectRefusal(() => importKey(offCurve), 'ERR_KEY_INVALID', /not on P-256/);
});
