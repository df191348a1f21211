import { randomBytes } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { createRegistry, verifyMac } from '@x/cose-core';
import { symmetricKey } from '@x/cose-core/toolkit';
import {
  CONTENT,
  engines,
  filled,
  hex,
  lastBitFlipped,
  offering,
  OUR_SECRET,
} from '../fixtures.ts';

const KEY_DATA = hex('00112233445566778899aabbccddeeff000102030405060708090a0b0c0d0e0f');

describe.each([
  ['A128KW', '4.1', -3, 16, '1fa68b0a8112b447aef34bd8fb5a7b829d3e862371d2cfe5'],
  ['A192KW', '4.2', -4, 24, '96778b25ae6ca435f92b5b97c050aed2468ab8a17ad84e5d'],
  [
    'A256KW',
    '4.6',
    -5,
    32,
    '28c9f404c4b810f4cbccb35cfb87f8263f5786e2d80ed326cbc7f0e71a99f43bfb988b9b7a02dd21',
  ],
])('%s', (name, section, id, keyLength, published) => {
  const key = symmetricKey(Uint8Array.from({ length: keyLength }, (_, i) => i));
  const wrapped = hex(published);
  const contentKey = KEY_DATA.slice(0, wrapped.length - 8);

  describe.each(offering(name))('on %s', (_, algorithm) => {
    test(`gives the vector of RFC 3394 section ${section}`, async () => {
      expect(algorithm).toMatchObject({ id, name, keyLength, method: 'keyWrap' });
      expect(await algorithm.wrap(key, contentKey)).toStrictEqual(hex(published));
      const unwrapped = await algorithm.unwrap(key, wrapped);
      expect(unwrapped).toStrictEqual(KEY_DATA.slice(0, contentKey.length));
      expect(unwrapped.buffer.byteLength).toBe(contentKey.length);
      expect(wrapped).toStrictEqual(hex(published));
    });

    test.each([24, 48, 64, 1024])('wraps %i bytes as OpenSSL does', async (length) => {
      const expected = await engines.node[name].wrap(key, filled(length));
      expect(await algorithm.wrap(key, filled(length))).toStrictEqual(expected);
      expect(await algorithm.unwrap(key, expected)).toStrictEqual(filled(length));
    });

    test('unwraps nothing that is changed, cut short or extended', async () => {
      const cuts = Array.from(wrapped, (_, length) => wrapped.slice(0, length));
      const others = [
        lastBitFlipped(wrapped),
        randomBytes(0),
        hex('a6'.repeat(8)),
        hex(`${published}00`),
        filled(2048),
      ];
      for (const bad of [...cuts, ...others])
        expect(await algorithm.unwrap(key, bad)).toBeUndefined();
    });

    test.each([0, 8, 20, 1032])('refuses to wrap %i bytes', (length) => {
      expect(() => algorithm.wrap(key, filled(length))).toThrow(
        expect.objectContaining({ code: 'ERR_UNSUPPORTED' }),
      );
    });
  });
});

test.each(offering('A256KW'))('verifies RFC 9052 C.5.3 on %s', async (_, algorithm) => {
  const message = hex(
    'd8618543a1010ea054546869732069732074686520636f6e74656e742e4836f5afaf0bab5d43818340a2012404582430313863306165352d346439622d343731622d626664362d6565663331346263373033375818711ab0dc2fc4585dce27effa6781c8093eba906f227b6eb0',
  );
  const registry = createRegistry(algorithm, engines.node.AES_MAC_128_64);
  const { payload } = await verifyMac(message, symmetricKey(OUR_SECRET), { registry });
  expect(payload).toStrictEqual(CONTENT);
});
