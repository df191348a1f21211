import { createCipheriv } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { createEncrypt, createRegistry, decryptEncrypt } from '@x/cose-core';
import { HEADER_PARTY_U_NONCE, HEADER_SALT } from '@x/cose-core/iana';
import { symmetricKey } from '@x/cose-core/toolkit';
import { CONTENT, engines, filled, hex, offering } from '../fixtures.ts';

describe.each([
  ['direct_HKDF_AES_128', -12, 'direct+HKDF-AES-128', 16],
  ['direct_HKDF_AES_256', -13, 'direct+HKDF-AES-256', 32],
])('%s', (exported, id, name, keyLength) => {
  const key = symmetricKey(filled(keyLength));
  const layerFor = (length) => ({
    target: { id: 3, keyLength: length },
    protectedBytes: hex(''),
    getHeader: (label) => (label === HEADER_SALT ? filled(8) : undefined),
  });

  function prf(...parts) {
    const data = Buffer.concat(parts);
    const cbc = createCipheriv(`aes-${keyLength * 8}-cbc`, filled(keyLength), Buffer.alloc(16));
    return cbc.update(Buffer.concat([data, Buffer.alloc(-data.length & 15)])).subarray(-16);
  }

  describe.each(offering(exported))('on %s', (_, algorithm) => {
    const options = { registry: createRegistry(algorithm, engines.node.A256GCM), alg: 3 };

    test('is the expand step of HKDF over CBC-MAC, and ignores a salt', () => {
      expect(algorithm).toMatchObject({ id, name, keyLength, method: 'directKdf' });
      const info = hex('840383f6f6f683f6f6f68219014040');
      const first = prf(info, hex('01'));
      const second = prf(first, info, hex('02'));
      const output = Buffer.concat([first, second, prf(second, info, hex('03'))], 40);
      expect(algorithm.receive(key, layerFor(40))).toStrictEqual(new Uint8Array(output));
    });

    test('adds a nonce even where the caller gives a salt', async () => {
      const recipient = { key, alg: id, unprotectedHeaders: new Map([[HEADER_SALT, filled(8)]]) };
      const result = await decryptEncrypt(
        await createEncrypt(CONTENT, [recipient], options),
        key,
        options,
      );
      expect(result.payload).toStrictEqual(CONTENT);
      expect(result.recipient.unprotectedHeaders.get(HEADER_PARTY_U_NONCE)).toHaveLength(32);
    });

    test('refuses a secret of another AES size', async () => {
      await expect(
        createEncrypt(CONTENT, [{ key: symmetricKey(filled(24)), alg: id }], options),
      ).rejects.toMatchObject({ code: 'ERR_KEY_MISMATCH' });
    });

    test('refuses to derive more than 255 blocks', () => {
      expect(() => algorithm.receive(key, layerFor(255 * 16 + 1))).toThrow(
        expect.objectContaining({ code: 'ERR_UNSUPPORTED' }),
      );
    });
  });
});
