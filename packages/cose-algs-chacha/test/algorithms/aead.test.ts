import { randomBytes } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { createEncrypt0, createRegistry, decryptEncrypt0 } from '@x/cose-core';
import { symmetricKey, utf8 } from '@x/cose-core/toolkit';
import * as browser from '../../src/index.ts';
import * as noble from '../../src/noble.ts';
import * as node from '../../src/node.ts';

const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));

// RFC 8439 section 2.8.2.
const key = symmetricKey(Uint8Array.from({ length: 32 }, (_, i) => 0x80 + i));
const nonce = hex('070000004041424344454647');
const aad = hex('50515253c0c1c2c3c4c5c6c7');
const plaintext = Uint8Array.from(
  utf8(
    "Ladies and Gentlemen of the class of '99: If I could offer you only one tip for the future, sunscreen would be it.",
  ),
);
const sealed = hex(
  'd31a8d34648e60db7b86afbc53ef7ec2a4aded51296e08fea9e2b5a736ee62d63dbea45e8ca9671282fafb69da92728b' +
    '1a71de0a9e060b2905d6a5b67ecd3b3692ddbd7f2d778b8c9803aee328091b58fab324e4fad675945585808b4831d7bc' +
    '3ff4def08e4b7a9de576d26586cec64b6116' +
    '1ae10b594f09e26a7e902ecbd0600691',
);

describe.each(Object.entries({ node, browser, noble }))('on %s', (_, entry) => {
  const chacha = entry.ChaCha20_Poly1305;

  test('the one export is declared as in the registry', () => {
    expect(Object.values(entry)).toMatchObject([
      { id: 24, name: 'ChaCha20/Poly1305', keyLength: 32, nonceLength: 12, tagLength: 16 },
    ]);
  });

  test.each([0, 1, 2, 3])(
    'gives the vector of RFC 8439 from input at offset %i, unchanged',
    (offset) => {
      const originals = [nonce, plaintext, aad, sealed];
      const inputs = originals.map((bytes) =>
        Uint8Array.of(...Array(offset), ...bytes).subarray(offset),
      );
      expect(chacha.encrypt(key, inputs[0], inputs[1], inputs[2])).toStrictEqual(sealed);
      expect(chacha.decrypt(key, inputs[0], inputs[3], inputs[2])).toStrictEqual(plaintext);
      expect(inputs).toStrictEqual(originals);
    },
  );

  test('refuses a change to any byte, any truncation, and other additional data', () => {
    sealed.forEach((byte, i) => {
      expect(chacha.decrypt(key, nonce, sealed.with(i, byte ^ 1), aad)).toBeUndefined();
      expect(chacha.decrypt(key, nonce, sealed.slice(0, i), aad)).toBeUndefined();
    });
    expect(chacha.decrypt(key, nonce, sealed, aad.subarray(1))).toBeUndefined();
  });

  test('checks the tag where plaintext and additional data have no memory behind them', () => {
    const tag = chacha.encrypt(key, nonce, randomBytes(0), randomBytes(0));
    expect(tag).toStrictEqual(noble.ChaCha20_Poly1305.encrypt(key, nonce, hex(''), hex('')));
    expect(chacha.decrypt(key, nonce, tag, randomBytes(0))).toStrictEqual(hex(''));
    expect(chacha.decrypt(key, nonce, tag.with(0, tag[0] ^ 1), randomBytes(0))).toBeUndefined();
  });
});

describe.each([
  ['node to noble', node, noble],
  ['noble to node', noble, node],
])('from %s', (_, from, to) => {
  test.each([0, 23, 24, 255, 256, 65_535, 65_536])(
    '%i bytes cross, but not with a wrong tag',
    async (size) => {
      const sent = Buffer.alloc(size, 'payload');
      const message = await createEncrypt0(sent, key, {
        registry: createRegistry(from.ChaCha20_Poly1305),
      });
      const options = { registry: createRegistry(to.ChaCha20_Poly1305) };
      const { payload } = await decryptEncrypt0(message, key, options);
      expect([sent.equals(payload), payload.buffer.byteLength]).toEqual([true, size]);
      message[message.length - 1] ^= 1;
      await expect(decryptEncrypt0(message, key, options)).rejects.toMatchObject({
        code: 'ERR_DECRYPTION_FAILED',
      });
    },
  );
});
