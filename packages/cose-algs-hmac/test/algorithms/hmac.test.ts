import { createHmac } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { createMac0, createRegistry, verifyMac0 } from '@x/cose-core';
import { symmetricKey, utf8 } from '@x/cose-core/toolkit';
import { engines, everyEngine, heldKey, hex, pattern } from '../fixtures.ts';

const ALGORITHMS = [
  ['HMAC_256_64', 4, 'HMAC 256/64', 'sha256', 32, 8],
  ['HMAC_256_256', 5, 'HMAC 256/256', 'sha256', 32, 32],
  ['HMAC_384_384', 6, 'HMAC 384/384', 'sha384', 48, 48],
  ['HMAC_512_512', 7, 'HMAC 512/512', 'sha512', 64, 64],
];
const using = (algorithm) => ({ registry: createRegistry(algorithm) });
const withBadTag = (message) => message.with(-1, message.at(-1) ^ 1);

describe.each(everyEngine)('on %s', (_, engine) => {
  test.each([
    [
      '1',
      'HMAC_256_256',
      '0b'.repeat(20),
      'Hi There',
      'b0344c61d8db38535ca8afceaf0bf12b881dc200c9833da726e9376c2e32cff7',
    ],
    [
      '1',
      'HMAC_384_384',
      '0b'.repeat(20),
      'Hi There',
      'afd03944d84895626b0825f4ab46907f15f9dadbe4101ec682aa034c7cebc59cfaea9ea9076ede7f4af152e8b2fa9cb6',
    ],
    [
      '1',
      'HMAC_512_512',
      '0b'.repeat(20),
      'Hi There',
      '87aa7cdea5ef619d4ff0b4241a1d6cb02379f4e2ce4ec2787ad0b30545e17cdedaa833b7d6b8a702038b274eaea3f4e4be9d914eeb61f1702e696c203a126854',
    ],
    [
      '6',
      'HMAC_256_256',
      'aa'.repeat(131),
      'Test Using Larger Than Block-Size Key - Hash Key First',
      '60e431591ee0b67f0d8a26aacbf5b77f8e0bc6213728c5140546040f0ee37f54',
    ],
  ])('gives the tag of RFC 4231 case %s for %s', async (_, name, key, data, tag) => {
    expect(await engine[name].mac(symmetricKey(hex(key)), utf8(data))).toStrictEqual(hex(tag));
  });

  test('writes the tag of RFC 8392 A.4', async () => {
    const key = symmetricKey(
      hex('403697de87af64611c1d32a05dab0fe1fcb715a86ab435f1ec99192d79569388'),
    );
    const claims = hex(
      'a70175636f61703a2f2f61732e6578616d706c652e636f6d02656572696b77037818636f61703a2f2f6c696768742e6578616d706c652e636f6d041a5612aeb0051a5610d9f0061a5610d9f007420b71',
    );
    const message = await createMac0(claims, key, using(engine.HMAC_256_64));
    expect(message.slice(-9)).toStrictEqual(hex('48093101ef6d789200'));
  });

  describe.each(ALGORITHMS)('%s', (exported, id, name, hash, keyLength, tagLength) => {
    const algorithm = engine[exported];

    test('is declared as in the registry', () => {
      expect(algorithm).toMatchObject({ kind: 'mac', id, name, keyLength, tagLength });
    });

    test('agrees with OpenSSL on both sides of each key and data boundary', async () => {
      for (const secret of [16, 63, 64, 65, 127, 128, 129].map(pattern)) {
        const key = symmetricKey(secret);
        // Short data after long shows that nothing is left over from an earlier call.
        for (const data of [1025, 1024, 1023, 0, 56, 1].map(pattern)) {
          const expected = createHmac(hash, secret).update(data).digest().subarray(0, tagLength);
          const tag = await algorithm.macChunks(key, [data.subarray(0, 13), data.subarray(13)]);
          expect(tag).toStrictEqual(new Uint8Array(expected));
          expect(tag.buffer.byteLength).toBe(tagLength);
        }
      }
    });

    test('refuses a key of under 16 bytes', async () => {
      await expect(
        createMac0(pattern(1), symmetricKey(pattern(15)), using(algorithm)),
      ).rejects.toMatchObject({ code: 'ERR_KEY_MISMATCH' });
    });
  });

  test('keeps concurrent calls on one key apart', async () => {
    const secret = pattern(32);
    const key = symmetricKey(secret);
    const inputs = Array.from({ length: 100 }, (_, length) => pattern(length));
    const tags = await Promise.all(inputs.map(async (data) => engine.HMAC_256_256.mac(key, data)));
    expect(tags).toStrictEqual(
      inputs.map((data) => new Uint8Array(createHmac('sha256', secret).update(data).digest())),
    );
  });

  test('reads a message in shared memory', async () => {
    const key = symmetricKey(pattern(32));
    const options = using(engine.HMAC_256_256);
    const message = await createMac0(pattern(5), key, options);
    const shared = new Uint8Array(new SharedArrayBuffer(message.length));
    shared.set(message);
    expect([...(await verifyMac0(shared, key, options)).payload]).toEqual([...pattern(5)]);
  });
});

describe.each([0, 23, 24, 255, 256, 65_535, 65_536])('a payload of %i bytes', (size) => {
  const payload = pattern(size);

  test.each(ALGORITHMS)('crosses all engines under %s, but not with a wrong tag', async (name) => {
    const key = symmetricKey(pattern(32));
    const message = await createMac0(payload, key, using(engines.node[name]));
    for (const [, engine] of everyEngine) {
      const options = using(engine[name]);
      expect(Buffer.compare(await createMac0(payload, key, options), message)).toBe(0);
      expect(Buffer.compare((await verifyMac0(message, key, options)).payload, payload)).toBe(0);
      await expect(verifyMac0(withBadTag(message), key, options)).rejects.toMatchObject({
        code: 'ERR_MAC_INVALID',
      });
    }
  });
});

describe('a non-extractable key', () => {
  const secret = pattern(32);
  const payload = pattern(9);
  const held = (hash, ...usages) => heldKey(secret, { name: 'HMAC', hash }, usages);
  const written = (name) => createMac0(payload, symmetricKey(secret), using(engines.noble[name]));

  describe.each(['node', 'browser', 'webcrypto'])('on %s', (entry) => {
    test.each(['HMAC_256_64', 'HMAC_256_256'])('writes and reads %s', async (name) => {
      const key = await held('SHA-256', 'sign', 'verify');
      const options = using(engines[entry][name]);
      const message = await createMac0(payload, key, options);
      expect(message).toStrictEqual(await written(name));
      expect((await verifyMac0(message, key, options)).payload).toStrictEqual(payload);
    });

    test('is refused where its hash is not that of the algorithm', async () => {
      const key = await held('SHA-512', 'sign', 'verify');
      const options = using(engines[entry].HMAC_256_256);
      const mismatch = { code: 'ERR_KEY_MISMATCH' };
      await expect(createMac0(payload, key, options)).rejects.toMatchObject(mismatch);
      await expect(verifyMac0(await written('HMAC_256_256'), key, options)).rejects.toMatchObject(
        mismatch,
      );
    });

    test('cannot check a truncated tag if it may only verify', async () => {
      const key = await held('SHA-256', 'verify');
      await expect(
        verifyMac0(await written('HMAC_256_64'), key, using(engines[entry].HMAC_256_64)),
      ).rejects.toMatchObject({ code: 'ERR_KEY_MISMATCH' });
    });
  });

  test('that may only verify reads on /webcrypto, and cannot write', async () => {
    const key = await held('SHA-256', 'verify');
    const options = using(engines.webcrypto.HMAC_256_256);
    const message = await written('HMAC_256_256');
    expect((await verifyMac0(message, key, options)).payload).toStrictEqual(payload);
    await expect(verifyMac0(withBadTag(message), key, options)).rejects.toMatchObject({
      code: 'ERR_MAC_INVALID',
    });
    await expect(createMac0(payload, key, options)).rejects.toMatchObject({
      code: 'ERR_KEY_MISMATCH',
    });
  });

  test('is refused on /noble', async () => {
    await expect(
      createMac0(payload, await held('SHA-256', 'sign'), using(engines.noble.HMAC_256_256)),
    ).rejects.toMatchObject({ code: 'ERR_KEY_NOT_EXTRACTABLE' });
  });
});
