import { describe, expect, test } from '@jest/globals';
import { ES256 } from '@x/cose-algs-ec/noble';
import * as cose from '../src/index.ts';
import { bytes, hex, keyOf, load, tampered } from './vectors.ts';

const { vectors, claimsSets } = load('rfc8392');
const [signed, maced, encrypted, nested, floating] = vectors;
const registry = cose.createFullRegistry();
const deterministic = { registry: cose.createRegistry(ES256) };
const keysOf = (vector) => vector.keys[0].map(keyOf);

test('the file has A.3 to A.7', () => {
  expect(vectors.map(({ name }) => name)).toEqual(['A.3', 'A.4', 'A.5', 'A.6', 'A.7']);
});

describe.each(vectors)('$name', (vector) => {
  const message = bytes(vector.message);
  const options = { registry, ...vector.options };

  test('validates', async () => {
    const { payload, claims, layers } = await cose.verifyCwt(message, keysOf(vector), options);
    expect([layers[0].type, hex(payload)]).toEqual([vector.type, vector.payload]);
    expect(Object.fromEntries(Object.entries(claims))).toEqual(vector.claims);
  });

  test('is refused with its last bit changed', async () => {
    const call = cose.verifyCwt(tampered(message, message), keysOf(vector), options);
    await expect(call).rejects.toMatchObject({
      code: expect.stringMatching(/^ERR_(SIGNATURE_INVALID|MAC_INVALID|DECRYPTION_FAILED)$/),
    });
  });
});

test('A.3 has expired by now', async () => {
  const options = { registry, anyAudience: true };
  const call = cose.verifyCwt(bytes(signed.message), keysOf(signed), options);
  await expect(call).rejects.toMatchObject({ code: 'ERR_CWT_EXPIRED', claim: 'exp' });
});

describe('written again byte for byte', () => {
  const write = async (vector, options) =>
    hex(await cose.createCwt(vector.claims, keysOf(vector)[0], { registry, ...options }));
  const ivOf = ({ message }) => cose.getCommonHeaders(cose.decodeUnverified(bytes(message))).iv;

  test('A.1', () => {
    expect(hex(cose.encodeClaims(signed.claims))).toBe(claimsSets['A.1']);
  });

  test('A.3', async () => {
    expect(await write(signed, deterministic)).toBe(signed.message);
  });

  test('A.4', async () => {
    expect(await write(maced, { cwtTag: true })).toBe(maced.message);
  });

  test('A.5', async () => {
    expect(await write(encrypted, { iv: ivOf(encrypted) })).toBe(encrypted.message);
  });

  test('A.6', async () => {
    const [outerKey, innerKey] = keysOf(nested);
    const inner = await cose.createCwt(nested.claims, innerKey, deterministic);
    const token = await cose.wrapCwt(inner, outerKey, { registry, iv: ivOf(nested) });
    expect(hex(token)).toBe(nested.message);
  });

  test('A.7, from a number and from a Date', async () => {
    expect(await write(floating)).toBe(floating.message);
    const claims = { iat: new Date('2015-10-04T07:49:04.500Z') };
    expect(await write({ ...floating, claims })).toBe(floating.message);
  });
});
