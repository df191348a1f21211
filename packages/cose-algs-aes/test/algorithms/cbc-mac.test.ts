import { createCipheriv } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { createMac0, createRegistry, verifyMac0 } from '@x/cose-core';
import { symmetricKey } from '@x/cose-core/toolkit';
import { CONTENT, filled, hex, lastBitFlipped, offering, OUR_SECRET, SIZES } from '../fixtures.ts';

describe.each([
  ['AES_MAC_128_64', 14, 'AES-MAC 128/64', 16, 8],
  ['AES_MAC_256_64', 15, 'AES-MAC 256/64', 32, 8],
  ['AES_MAC_128_128', 25, 'AES-MAC 128/128', 16, 16],
  ['AES_MAC_256_128', 26, 'AES-MAC 256/128', 32, 16],
])('%s', (exported, id, name, keyLength, tagLength) => {
  const key = symmetricKey(filled(keyLength));

  test.each(offering(exported))('is the last block of CBC in OpenSSL, on %s', (_, algorithm) => {
    expect(algorithm).toMatchObject({ id, name, keyLength, tagLength });
    for (const size of [0, 1, 15, 16, 17, 65_535, 65_536, 65_537, 131_072]) {
      const data = filled(size);
      const padded = Buffer.concat([data, Buffer.alloc(size === 0 ? 16 : -size & 15)]);
      const cbc = createCipheriv(`aes-${keyLength * 8}-cbc`, filled(keyLength), Buffer.alloc(16));
      const tag = new Uint8Array(cbc.update(padded).subarray(-16)).slice(0, tagLength);
      expect(algorithm.mac(key, data)).toStrictEqual(tag);
      expect(
        algorithm.macChunks(key, [data.subarray(0, 7), hex(''), data.subarray(7)]),
      ).toStrictEqual(tag);
    }
  });

  test.each(SIZES)(
    'carries %i bytes across all engines, but not with a wrong tag',
    async (size) => {
      const registries = offering(exported).map(([, algorithm]) => createRegistry(algorithm));
      const message = await createMac0(filled(size), key, { registry: registries[0] });
      for (const registry of registries) {
        expect(Buffer.compare(await createMac0(filled(size), key, { registry }), message)).toBe(0);
        expect((await verifyMac0(message, key, { registry })).payload).toHaveLength(size);
        await expect(verifyMac0(lastBitFlipped(message), key, { registry })).rejects.toMatchObject({
          code: 'ERR_MAC_INVALID',
        });
      }
    },
  );
});

test.each(offering('AES_MAC_256_64'))('writes RFC 9052 C.6.1 on %s', async (_, algorithm) => {
  const registry = createRegistry(algorithm);
  expect(await createMac0(CONTENT, symmetricKey(OUR_SECRET), { registry })).toStrictEqual(
    hex('d18443a1010fa054546869732069732074686520636f6e74656e742e48726043745027214f'),
  );
});
