import { describe, expect, test } from '@jest/globals';
import { CoseKey } from '@x/cose-core';
import { decodeKey, encodeKey, importKey, keyFromJwk, keyToJwk } from '@x/cose-key';
import { coseKey, EC_JWK, EC_PRIVATE_JWK, mapOf, MERIADOC, publicOf } from '../examples.ts';
import { testCompletion } from './completion-cases.ts';

describe('decodeKey', () => {
  testCompletion(decodeKey, encodeKey);
});
describe('importKey', () => {
  testCompletion(importKey, encodeKey);
});

test('the exporters complete a key that was read without the platform', () => {
  const key = keyFromJwk({ kty: 'EC', crv: 'P-256', d: EC_PRIVATE_JWK.d });
  expect(encodeKey(key)).toEqual(coseKey(publicOf(MERIADOC)));
  expect(keyToJwk(new CoseKey(mapOf({ ...publicOf(MERIADOC), '-3': false })))).toEqual(EC_JWK);
});
