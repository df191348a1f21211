import { createCipheriv, randomBytes } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { createEncrypt0, createRegistry, decryptEncrypt0 } from '@x/cose-core';
import { symmetricKey } from '@x/cose-core/toolkit';
import { CONTENT, filled, hex, lastBitFlipped, offering, SIZES } from '../fixtures.ts';

const FAILED = { code: 'ERR_DECRYPTION_FAILED' };

/** The same bytes at an odd address, between others. */
function unaligned(bytes) {
  return new Uint8Array(Buffer.concat([hex('ff'), bytes, hex('ff')])).subarray(1, -1);
}

describe.each([
  ['A128GCM', 1, 'aes-128-gcm', 16, 12, 16],
  ['A192GCM', 2, 'aes-192-gcm', 24, 12, 16],
  ['A256GCM', 3, 'aes-256-gcm', 32, 12, 16],
  ['AES_CCM_16_64_128', 10, 'aes-128-ccm', 16, 13, 8],
  ['AES_CCM_16_64_256', 11, 'aes-256-ccm', 32, 13, 8],
  ['AES_CCM_64_64_128', 12, 'aes-128-ccm', 16, 7, 8],
  ['AES_CCM_64_64_256', 13, 'aes-256-ccm', 32, 7, 8],
  ['AES_CCM_16_128_128', 30, 'aes-128-ccm', 16, 13, 16],
  ['AES_CCM_16_128_256', 31, 'aes-256-ccm', 32, 13, 16],
  ['AES_CCM_64_128_128', 32, 'aes-128-ccm', 16, 7, 16],
  ['AES_CCM_64_128_256', 33, 'aes-256-ccm', 32, 7, 16],
])('%s', (name, id, openSslName, keyLength, nonceLength, tagLength) => {
  const secret = filled(keyLength);
  const key = symmetricKey(secret);
  const iv = filled(nonceLength);
  const sizes = nonceLength === 13 ? SIZES.filter((size) => size < 2 ** 16) : SIZES;

  function fromOpenSsl(plaintext, aad) {
    const cipher = createCipheriv(openSslName, secret, iv, { authTagLength: tagLength });
    if (aad.length > 0) cipher.setAAD(aad, { plaintextLength: plaintext.length });
    const body = cipher.update(unaligned(plaintext));
    return new Uint8Array(Buffer.concat([body, cipher.final(), cipher.getAuthTag()]));
  }

  test.each(sizes)(
    'carries %i bytes across all engines, but not with a wrong tag',
    async (size) => {
      const payload = filled(size);
      const messages = [];
      for (const [, algorithm] of offering(name)) {
        const registry = createRegistry(algorithm);
        messages.push(await createEncrypt0(payload, key, { registry, iv }));
        expect(Buffer.compare(messages.at(-1), messages[0])).toBe(0);
        const opened = (await decryptEncrypt0(messages[0], key, { registry })).payload;
        expect(Buffer.compare(opened, payload)).toBe(0);
        expect(opened.buffer.byteLength).toBe(size);
        await expect(
          decryptEncrypt0(lastBitFlipped(messages[0]), key, { registry }),
        ).rejects.toMatchObject(FAILED);
      }
    },
  );

  describe.each(offering(name))('on %s', (_, algorithm) => {
    test('is declared as in the registry', () => {
      expect(algorithm).toMatchObject({
        id,
        name: name.replaceAll('_', '-'),
        keyLength,
        nonceLength,
        tagLength,
      });
    });

    test('agrees with OpenSSL on unaligned input, and leaves that unchanged', async () => {
      // CCM's length of the additional data grows at 65,280.
      for (const [size, aadSize] of [
        [1, 0],
        [16, 14],
        [17, 15],
        [100, 64],
        [33, 65],
        [5, 65_279],
        [5, 65_280],
      ]) {
        const originals = [
          iv,
          filled(size),
          filled(aadSize),
          fromOpenSsl(filled(size), filled(aadSize)),
        ];
        const inputs = originals.map(unaligned);
        const [nonce, plaintext, aad, sealed] = inputs;
        expect(await algorithm.encrypt(key, nonce, plaintext, aad)).toStrictEqual(originals[3]);
        expect(await algorithm.decrypt(key, nonce, sealed, aad)).toStrictEqual(originals[1]);
        expect(await algorithm.decrypt(key, lastBitFlipped(nonce), sealed, aad)).toBeUndefined();
        expect(await algorithm.decrypt(key, nonce, sealed, filled(aadSize + 1))).toBeUndefined();
        expect(Buffer.compare(Buffer.concat(inputs), Buffer.concat(originals))).toBe(0);
      }
    });

    test('checks the tag of an empty plaintext, whatever memory is behind it', async () => {
      const empties = [
        randomBytes(0),
        new Uint8Array(0),
        new Uint8Array(new ArrayBuffer(0)),
        unaligned(hex('')),
      ];
      for (const aad of [...empties, filled(3)]) {
        const tag = fromOpenSsl(hex(''), aad);
        for (const plaintext of empties) {
          expect(await algorithm.encrypt(key, iv, plaintext, aad)).toStrictEqual(tag);
        }
        for (const place of [(bytes) => bytes, (bytes) => Buffer.from(bytes), unaligned]) {
          expect(await algorithm.decrypt(key, iv, place(tag), aad)).toStrictEqual(hex(''));
          expect(await algorithm.decrypt(key, iv, place(lastBitFlipped(tag)), aad)).toBeUndefined();
        }
      }
    });

    test('refuses a true tag that is cut short', async () => {
      const tag = fromOpenSsl(hex(''), filled(3));
      for (let length = 0; length < tagLength; length++) {
        expect(await algorithm.decrypt(key, iv, tag.slice(0, length), filled(3))).toBeUndefined();
      }
    });
  });
});

describe.each(offering('AES_CCM_16_64_128'))('AES-CCM-16-64-128 on %s', (_, algorithm) => {
  const registry = createRegistry(algorithm);

  test('gives packet vector 1 of RFC 3610', async () => {
    const sealed = await algorithm.encrypt(
      symmetricKey(hex('c0c1c2c3c4c5c6c7c8c9cacbcccdcecf')),
      hex('00000003020100a0a1a2a3a4a5'),
      hex('08090a0b0c0d0e0f101112131415161718191a1b1c1d1e'),
      hex('0001020304050607'),
    );
    expect(sealed).toStrictEqual(
      hex('588c979a61c663d2f066d0c2c0f989806d5f6b61dac38417e8d12cfdf926e0'),
    );
  });

  test('writes the message of RFC 9052 C.4.1', async () => {
    const key = symmetricKey(hex('849b5786457c1491be3a76dcea6c4271'));
    const iv = hex('89f52f65a1c580933b5261a78c');
    expect(await createEncrypt0(CONTENT, key, { registry, iv })).toStrictEqual(
      hex(
        'd08343a1010aa1054d89f52f65a1c580933b5261a78c581c5974e1b99a3a4cc09a659aa2e9e7fff161d38ce71cb45ce460ffb569',
      ),
    );
  });

  test('neither writes nor reads 65,536 bytes', async () => {
    const key = symmetricKey(filled(16));
    await expect(createEncrypt0(filled(2 ** 16), key, { registry })).rejects.toMatchObject({
      code: 'ERR_PAYLOAD_TOO_LARGE',
    });
    const { message } = await createEncrypt0(CONTENT, key, { registry, detached: true });
    await expect(
      decryptEncrypt0(message, key, { registry, detachedPayload: filled(2 ** 16 + 8) }),
    ).rejects.toMatchObject(FAILED);
  });
});
