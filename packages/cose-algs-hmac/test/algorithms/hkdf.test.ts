import { createHmac, hkdfSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { AES_CCM_16_64_128 } from '@x/cose-algs-aes';
import { createMac, createRegistry, decryptEncrypt, verifyMac } from '@x/cose-core';
import { HEADER_SALT } from '@x/cose-core/iana';
import { encodeKdfContext, symmetricKey, utf8 } from '@x/cose-core/toolkit';
import { nodeHmac } from '../../src/engines/node/hmac.ts';
import { hkdf } from '../../src/algorithms/hkdf.ts';
import { SHA_256 } from '../../src/parameters.ts';
import { everyEngine, heldKey, hex, pattern } from '../fixtures.ts';

const secret = pattern(32);
const key = symmetricKey(secret);

function layerFor(keyLength, salt?, kdfContext?) {
  return {
    target: { id: 5, keyLength },
    protectedBytes: hex('a10129'),
    kdfContext,
    getHeader: (label) => (label === HEADER_SALT ? salt : undefined),
  };
}

test.each([
  [
    1,
    '000102030405060708090a0b0c',
    'f0f1f2f3f4f5f6f7f8f9',
    '3cb25f25faacd57a90434f64d0362f2a2d2d0a90cf1a5a4c5db02d56ecc4c5bf34007208d5b887185865',
  ],
  [
    3,
    '',
    '',
    '8da4e775a563c18f715f802a063c5a31b8a11f5c5ee1879ec3454e5f3c738d2d9d201395faa4b61a96c8',
  ],
])('gives the output of RFC 5869 case %i', async (_, salt, info, output) => {
  const derivation = { hash: SHA_256, salt: hex(salt), info: hex(info), length: 42 };
  const input = symmetricKey(hex('0b'.repeat(22)));
  expect(await hkdf(nodeHmac(SHA_256), input, derivation)).toStrictEqual(hex(output));
});

describe.each(everyEngine)('on %s', (entry, engine) => {
  test('opens the message of RFC 9052 C.3.2', async () => {
    const { payload } = await decryptEncrypt(
      hex(
        'd8608443a1010aa1054d89f52f65a1c580933b5261a76c581c753548a19b1307084ca7b2056924ed95f2e3b17006dfe931b687b847818343a10129a2335061616262636364646565666667676868044a6f75722d73656372657440',
      ),
      symmetricKey(Buffer.from('hJtXIZ2uSN5kbQfbtTNWbpdmhkV8FJG-Onbc6mxCcYg', 'base64url')),
      {
        registry: createRegistry(engine.direct_HKDF_SHA_256, AES_CCM_16_64_128),
        kdfContext: {
          partyU: { identity: utf8('lighting-client') },
          partyV: { identity: utf8('lighting-server') },
          publicOther: utf8('Encryption Example 02'),
        },
      },
    );
    expect(Buffer.from(payload).toString()).toBe('This is the content.');
  });

  describe.each([
    ['direct_HKDF_SHA_256', -10, 'direct+HKDF-SHA-256', 'sha256'],
    ['direct_HKDF_SHA_512', -11, 'direct+HKDF-SHA-512', 'sha512'],
  ])('%s', (exported, id, name, hash) => {
    const algorithm = engine[exported];

    test('is declared as in the registry', () => {
      expect(algorithm).toMatchObject({ id, name, method: 'directKdf', minKeyLength: 16 });
    });

    test('agrees with OpenSSL for any salt and length', async () => {
      for (const salt of [undefined, pattern(0), pattern(1), pattern(200)]) {
        for (const length of [16, 32, 48, 64, 65]) {
          const layer = layerFor(length, salt);
          const info = encodeKdfContext(layer, layer.target);
          expect(await algorithm.receive(key, layer)).toStrictEqual(
            new Uint8Array(hkdfSync(hash, secret, salt ?? '', info, length)),
          );
        }
      }
    });

    test('takes a context of over 1,024 bytes', async () => {
      const layer = layerFor(32, pattern(8), { publicOther: pattern(2000) });
      const extracted = createHmac(hash, pattern(8)).update(secret).digest();
      const first = createHmac(hash, extracted)
        .update(encodeKdfContext(layer, layer.target))
        .update('\x01')
        .digest();
      expect(await algorithm.receive(key, layer)).toStrictEqual(new Uint8Array(first).slice(0, 32));
    });

    test('refuses to derive more than 255 blocks', () => {
      expect(() => algorithm.receive(key, layerFor(255 * algorithm.keyLength + 1))).toThrow(
        expect.objectContaining({ code: 'ERR_UNSUPPORTED' }),
      );
    });

    test('gives each message a PartyU nonce, so that no two share a key', async () => {
      const options = { registry: createRegistry(algorithm, engine.HMAC_256_256), alg: 5 };
      const write = () => createMac(pattern(3), [{ key, alg: id }], options);
      const [first, second] = [await write(), await write()];
      expect(first).not.toEqual(second);
      const { recipient } = await verifyMac(first, key, options);
      expect(recipient.unprotectedHeaders.get(-22)).toHaveLength(32);
      expect(recipient.unprotectedHeaders.has(HEADER_SALT)).toBe(false);
    });

    test.each([
      [{ salt: pattern(8) }, [1, -20]],
      [{ partyUNonce: 0 }, [1, -22]],
      [{ partyUNonce: pattern(0) }, [1, -20, -22]],
    ])("adds to the caller's salt or nonce only if it is empty %#", async (given, labels) => {
      const options = { registry: createRegistry(algorithm, engine.HMAC_256_256), alg: 5 };
      const to = { key, alg: id, unprotectedHeaders: given };
      const { recipient } = await verifyMac(
        await createMac(pattern(3), [to], options),
        key,
        options,
      );
      expect([
        ...recipient.protectedHeaders.keys(),
        ...recipient.unprotectedHeaders.keys(),
      ]).toEqual(labels);
    });
  });

  if (entry === 'noble') return;

  test('derives from a non-extractable HKDF key, and from no other kind', async () => {
    const algorithm = engine.direct_HKDF_SHA_512;
    const layer = layerFor(48, pattern(8));
    const held = await heldKey(secret, 'HKDF', ['deriveBits']);
    expect(await algorithm.receive(held, layer)).toStrictEqual(await algorithm.receive(key, layer));
    const other = await heldKey(secret, { name: 'HMAC', hash: 'SHA-512' }, ['sign']);
    await expect(algorithm.receive(other, layer)).rejects.toMatchObject({
      code: 'ERR_KEY_MISMATCH',
    });
  });
});
