import { describe, expect, test } from '@jest/globals';
import { ed25519, ED25519_TORSION_SUBGROUP } from '@noble/curves/ed25519.js';
import { ed448, ED448_TORSION_SUBGROUP } from '@noble/curves/ed448.js';
import { bytesToNumberLE, concatBytes, numberToBytesLE } from '@noble/curves/utils.js';
import { sha512 } from '@noble/hashes/sha2.js';
import { shake256 } from '@noble/hashes/sha3.js';
import { ENGINES, expectCode, hex, keyOf, toHex, utf8 } from '../fixtures.ts';

// The first vectors of RFC 8032 sections 7.1 and 7.4, which sign no bytes.
const CURVES = {
  Ed25519: {
    d: '9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60',
    x: 'd75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a',
    signature:
      'e5564300c360ac729086e2cc806e828a84877f1eb8e5d974d873e065224901555fb8821590a33bacc61e39701cf9b46bd25bf5f0595bbe24655141438e7a100b',
    Point: ed25519.Point,
    torsion: ED25519_TORSION_SUBGROUP,
    challenge: sha512,
    cofactored: false,
  },
  Ed448: {
    d: '6c82a562cb808d10d632be89c8513ebf6c929f34ddfa8c9f63c9960ef6e348a3528c8a3fcc2f044e39a3fc5b94492f8f032e7549a20098f95b',
    x: '5fd7449b59b461fd2ce787ec616ad46a1da1342485a70e1f8a0ea75d80e96778edf124769b46c7061bd6783df1e50f6cd1fa1abeafe8256180',
    signature:
      '533a37f6bbe457251f023c0d88f976ae2dfb504a843e34d2074fd823d41a591f2b233f034f628281f2fd7a22ddd47d7828c59bd0a21bfd3980' +
      'ff0d2028d4b18a9df63e006c5d1c2d345b925d8dc00b4104852db99ac5c7cdda8530a113a0f4dbb61149f05a7363268c71d95808ff2e652600',
    Point: ed448.Point,
    torsion: ED448_TORSION_SUBGROUP,
    challenge: (bytes) =>
      shake256(concatBytes(utf8('SigEd448'), hex('0000'), bytes), { dkLen: 114 }),
    cofactored: true,
  },
};
const NOTHING = new Uint8Array(0);

describe.each(ENGINES)('%s', (_, engine) => {
  describe.each(Object.entries(CURVES))('%s', (curve, vector) => {
    const { d, x, Point, challenge, cofactored } = vector;
    const { BASE, Fn, Fp } = Point;
    const algorithm = engine[curve];
    const signature = hex(vector.signature);
    const size = signature.length / 2;
    const torsion = vector.torsion.map((point) => Point.fromHex(point));
    const verify = (point, bytes) => algorithm.verify(keyOf(curve, { x: point }), NOTHING, bytes);

    /** Signs with the scalar 5 and the nonce `r`, for any encodings of the key and of R. */
    function craft(key, encodedR, r) {
      const k = Fn.create(bytesToNumberLE(challenge(concatBytes(encodedR, key))));
      return { k, bytes: concatBytes(encodedR, numberToBytesLE(Fn.create(r + 5n * k), size)) };
    }
    const A = BASE.multiply(5n);

    test('signs and verifies as RFC 8032 does', async () => {
      for (const plugin of [algorithm, engine.EdDSA]) {
        expect(toHex(await plugin.sign(keyOf(curve, { d }), NOTHING))).toBe(vector.signature);
        expect(await plugin.verify(keyOf(curve, { x }), NOTHING, signature)).toBe(true);
        expect(await plugin.verify(keyOf(curve, { d }), NOTHING, signature)).toBe(true);
        expect(await plugin.verify(keyOf(curve, { x }), hex('00'), signature)).toBe(false);
      }
    });

    test('refuses an S that is not reduced, and a wrong length', async () => {
      const s = bytesToNumberLE(signature.slice(size)) + Fn.ORDER;
      expect(await verify(x, concatBytes(signature.slice(0, size), numberToBytesLE(s, size)))).toBe(
        false,
      );
      expect(await verify(x, signature.slice(1))).toBe(false);
      expect(await verify(x, concatBytes(signature, hex('00')))).toBe(false);
    });

    test('refuses a key of small order, not canonical, or of the wrong length', async () => {
      const signed = 1n << BigInt(8 * size - 1);
      const aliases = [
        1n + signed,
        Fp.ORDER - 1n + signed,
        Fp.ORDER,
        Fp.ORDER + 1n,
        Fp.ORDER + 3n,
        signed - 1n,
      ];
      for (const key of [
        ...vector.torsion,
        ...aliases.map((y) => numberToBytesLE(y, size)),
        x.slice(2),
      ]) {
        await expectCode(() => verify(key, signature), 'ERR_KEY_INVALID');
      }
    });

    test('finds nothing valid under a key that is off the curve', async () => {
      const key = numberToBytesLE(2n, size);
      expect(() => Point.fromBytes(key)).toThrow('bad point');
      expect(await verify(key, signature)).toBe(false);
    });

    test('refuses an R of small order or not canonical, though the equation holds', async () => {
      const key = A.toBytes();
      expect(await verify(key, craft(key, BASE.toBytes(), 1n).bytes)).toBe(true);
      for (const r of [
        ...vector.torsion.map((point) => hex(point)),
        numberToBytesLE(Fp.ORDER + 1n, size),
      ]) {
        expect(await verify(key, craft(key, r, 0n).bytes)).toBe(false);
      }
    });

    test(`judges points of mixed order ${cofactored ? 'with' : 'without'} the cofactor`, async () => {
      const balances = new Set();
      for (const inKey of torsion.slice(0, 3)) {
        for (const inR of torsion) {
          const key = A.add(inKey).toBytes();
          const { k, bytes } = craft(key, BASE.add(inR).toBytes(), 1n);
          const balanced = inR.add(inKey.multiplyUnsafe(k % 8n)).is0();
          balances.add(balanced);
          expect(await verify(key, bytes)).toBe(cofactored || balanced);
        }
      }
      expect(balances.size).toBe(2);
    });
  });
});
