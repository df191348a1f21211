import { sign } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { createRegistry, createSign1, verifySign1, verifySignature } from '@x/cose-core';
import * as main from '../src/node.ts';
import { RS1 as nodeRS1 } from '../src/rs1/node.ts';
import { RS1 as webRS1 } from '../src/rs1/webcrypto.ts';
import * as web from '../src/webcrypto.ts';
import { heldKey, pair, privateKey, publicKey } from './fixtures.ts';

const data = Uint8Array.of(1, 2, 3);
const signature = sign('sha1', data, pair.privateKey);
const hex = (text) => Buffer.from(text, 'hex');

describe.each([
  ['node:crypto', nodeRS1],
  ['WebCrypto', webRS1],
])('on %s', (_, RS1) => {
  const registry = createRegistry(RS1);

  test("verifies OpenSSL's signature, bare and in a message", async () => {
    for (const key of [publicKey, await heldKey('RSASSA-PKCS1-v1_5', 'SHA-1', 'verify')]) {
      await expect(verifySignature(data, signature, key, { registry })).resolves.toBeUndefined();
    }
    const signed = hex('846a5369676e61747572653145a10139fffe4043010203');
    const start = hex('d28445a10139fffea043010203590100');
    const message = Buffer.concat([start, sign('sha1', signed, pair.privateKey)]);
    expect((await verifySign1(message, publicKey, { registry })).alg).toBe(-65535);
  });

  test.each([
    ['other data', Uint8Array.of(1, 2), signature],
    ['another hash', data, sign('sha256', data, pair.privateKey)],
    ['a padded signature', data, Uint8Array.of(0, ...signature)],
  ])('refuses %s', async (__, signed, given) => {
    const call = verifySignature(signed, given, publicKey, { registry });
    await expect(call).rejects.toMatchObject({ code: 'ERR_SIGNATURE_INVALID' });
  });

  test('holds the key to the limits', async () => {
    const options = { registry, limits: { minRsaBits: 3072 } };
    const call = verifySignature(data, signature, publicKey, options);
    await expect(call).rejects.toMatchObject({ code: 'ERR_LIMIT_RSA_MODULUS' });
  });

  test('does not sign', async () => {
    expect(Object.keys(RS1).filter((name) => /^sign(Chunks)?$/.test(name))).toEqual([]);
    const call = createSign1(data, privateKey, { registry, alg: RS1 });
    await expect(call).rejects.toMatchObject({ code: 'ERR_UNSUPPORTED' });
  });
});

test('no other entry has it', () => {
  const ids = [main, web].flatMap((entry) => Object.values(entry).map(({ id }) => id));
  expect(ids).toContain(-257);
  expect(ids).not.toContain(-65535);
});
