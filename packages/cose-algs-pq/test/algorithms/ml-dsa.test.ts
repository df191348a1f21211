import { createHash } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { decode, encode } from '@x/cbor-canonical';
import { CoseKey, createRegistry, createSign1, verifySign1 } from '@x/cose-core';
import * as pq from '../../src/index.ts';
import { codeOf, flipped, hex, vectors } from '../fixtures.ts';

const { AKP } = pq;
const registry = createRegistry(Object.values(pq));
const { examples } = vectors('rfc9964');
const keyOf = (parameters) => new CoseKey(parameters, { keyType: AKP });
const without = (parameters, label) => new Map([...parameters].filter(([each]) => each !== label));
const replacing = (parameters, label, value) => new Map([...parameters, [label, value]]);

describe.each(examples)('$name', ({ name, key, sign1 }) => {
  const algorithm = Object.values(pq).find((plugin) => plugin.name === name);
  const parameters = decode(hex(key));
  const publicKey = keyOf(without(parameters, -2));

  test("the RFC's message verifies, and no changed one", async () => {
    const { payload, alg } = await verifySign1(hex(sign1), publicKey, { registry });
    expect(new TextDecoder().decode(payload)).toBe('hello post quantum signatures');
    expect(algorithm).toMatchObject({ id: alg, name });

    const [headers, unprotected, , signature] = decode(hex(sign1).subarray(1));
    for (const changed of [
      [flipped(payload, 0), signature],
      [payload, flipped(signature, 0)],
      [payload, signature.with(-1, 255)],
      [payload, signature.subarray(0, -1)],
      [payload, Uint8Array.of(...signature, 0)],
    ]) {
      await expect(
        verifySign1(encode([headers, unprotected, ...changed]), publicKey, { registry }),
      ).rejects.toMatchObject({ code: 'ERR_SIGNATURE_INVALID' });
    }
  });

  test("the RFC's seed signs for the RFC's public key", async () => {
    AKP.check(parameters);
    const message = await createSign1(hex('01'), keyOf(parameters), { registry });
    expect((await verifySign1(message, publicKey, { registry })).key.type).toBe('public');
  });

  test("the thumbprint labels give the RFC's kid", () => {
    const covered = new Map([1, ...AKP.thumbprintLabels].map((at) => [at, parameters.get(at)]));
    expect([...createHash('sha256').update(encode(covered)).digest()]).toEqual([
      ...parameters.get(2),
    ]);
  });

  test('a generated key is a fresh and valid private key', () => {
    const [first, second] = [algorithm.generateKey(), algorithm.generateKey()];
    AKP.check(new Map(first.labels().map((label) => [label, first.get(label)])));
    expect(first).toMatchObject({
      type: 'private',
      alg: algorithm.id,
      keyType: { ...AKP, check: expect.any(Function), expandSeed: expect.any(Function) },
    });
    expect(first.bytes(-2)).not.toEqual(second.bytes(-2));
  });
});

describe('AKP', () => {
  const parameters = decode(hex(examples[0].key));

  test.each([
    ['no alg', without(parameters, 3)],
    ['no pub', without(parameters, -1)],
    ["another level's alg", replacing(without(parameters, -2), 3, -49)],
    ['an expanded private key', replacing(parameters, -2, new Uint8Array(2560))],
    ['a priv that is text', replacing(parameters, -2, 'seed')],
    ['the seed of another pub', replacing(parameters, -2, new Uint8Array(32).fill(1))],
  ])('a key with %s is refused', (_, bad) => {
    expect(codeOf(() => AKP.check(bad))).toBe('ERR_KEY_INVALID');
  });

  test('a key for another algorithm is left to that algorithm', () => {
    expect(codeOf(() => AKP.check(replacing(parameters, 3, -70_000)))).toBe('accepted');
  });

  test('a key that was never checked is refused in use', async () => {
    const INVALID = { code: 'ERR_KEY_INVALID' };
    const unchecked = (map) => new CoseKey(map, { keyType: { ...AKP, check() {} } });
    const unnamed = unchecked(without(parameters, 3));
    await expect(verifySign1(hex(examples[0].sign1), unnamed, { registry })).rejects.toMatchObject(
      INVALID,
    );
    const mismatched = unchecked(replacing(parameters, -2, new Uint8Array(32).fill(1)));
    await expect(createSign1(hex('01'), mismatched, { registry })).rejects.toMatchObject(INVALID);
  });

  test('a key of one level does not serve another', async () => {
    await expect(
      verifySign1(hex(examples[1].sign1), keyOf(parameters), { registry }),
    ).rejects.toMatchObject({
      code: 'ERR_KEY_MISMATCH',
    });
  });
});
