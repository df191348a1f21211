import { describe, expect, test } from '@jest/globals';
import * as cose from '../src/index.ts';
import { bytes, hex, keyOf, load, tampered } from './vectors.ts';

const { vectors } = load('rfc9338');
const options = { registry: cose.createFullRegistry() };

test('the file has an example of each message type', () => {
  expect(new Set(vectors.map(({ type }) => type)).size).toBe(6);
});

describe.each(vectors)('$name, $title', (vector) => {
  const message = bytes(vector.message);
  const countersigner = keyOf(vector.countersignatureKey);

  test('opens', async () => {
    const { type, payload } = await cose.openMessage(message, vector.keys[0].map(keyOf), options);
    expect([type, hex(payload)]).toEqual([vector.type, vector.payload]);
  });

  test('has a valid countersignature', async () => {
    const result = await cose.verifyCountersignatures(message, countersigner, options);
    expect(result.countersignatures).toMatchObject([
      { verified: true, version: 2, abbreviated: false },
    ]);
  });

  test('has none once its signature or tag, or else its content, is changed', async () => {
    const { authenticator, unverifiedContent } = cose.decodeUnverified(message);
    const changed = tampered(message, authenticator ?? unverifiedContent);
    const call = cose.verifyCountersignatures(changed, countersigner, options);
    await expect(call).rejects.toMatchObject({ code: 'ERR_SIGNATURE_INVALID' });
  });
});
