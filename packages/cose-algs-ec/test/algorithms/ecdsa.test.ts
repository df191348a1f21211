import { describe, expect, test } from '@jest/globals';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { concatBytes, numberToBytesBE } from '@noble/curves/utils.js';
import { createRegistry, createSign1, verifySign1 } from '@x/cose-core';
import {
  CRV,
  ENGINES,
  expectCode,
  heldKey,
  hex,
  keyOf,
  NOBLE,
  publicOf,
  toHex,
  utf8,
} from '../fixtures.ts';

// RFC 6979 appendix A.2.5.
const d = 'c9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721';
const x = '60fed4ba255a9d31c961eb74c6356d68c049b8923b61fa6ce669622e60f29fb6';
const y = '7903fe1008b8bc99a41ae9e95628bc64f2f1b20c2d7e9f5177a3c294d4462299';
const SAMPLE = utf8('sample');
const RFC6979 = {
  ES256:
    'efd48b2aacb6a8fd1140dd9cd45e81d69d2c877b56aaf991c34d0ea84eaf3716f7cb1c942d657c41d436c7a1b6e29f65f3e900dbb9aff4064dc4ab2f843acda8',
  ES384:
    '0eafea039b20e9b42309fb1d89e213057cbf973dc0cfc8f129edddc800ef77194861f0491e6998b9455193e34e7b0d284ddd7149a74b95b9261f13abde940954',
  ES512:
    '8496a60b5e9b47c825488827e0495b0e3fa109ec4568fd3f8d1097678eb97f002362ab1adbe2b8adf9cb9edab740ea6049c028114f2460f96554f61fae3302fe',
};
const SIGNATURE = hex(RFC6979.ES256);

// RFC 8392 appendices A.2.3 and A.3.
const CWT_KEY = keyOf('P-256', {
  kid: utf8('AsymmetricECDSA256'),
  d: '6c1382765aec5358f117733d281c1c7bdc39884d04a45a1e6c67c858bc206c19',
});
const CWT = hex(
  'd28443a10126a104524173796d6d657472696345434453413235365850a70175636f61703a2f2f61732e6578616d706c' +
    '652e636f6d02656572696b77037818636f61703a2f2f6c696768742e6578616d706c652e636f6d041a5612aeb0051a56' +
    '10d9f0061a5610d9f007420b7158405427c1ff28d23fbad1f29c4c7c6a555e601d6fa29f9179bc3d7438bacaca5acd08' +
    'c8d4d4f96131680c429a01f85951ecee743a52b9b63632c57209120e1c9e30',
);

test.each(Object.entries(RFC6979))(
  'noble signs with %s as RFC 6979 does',
  async (name, expected) => {
    expect(toHex(await NOBLE[name].sign(keyOf('P-256', { d }), SAMPLE))).toBe(expected);
  },
);

test('noble writes the token of RFC 8392 A.3 byte for byte', async () => {
  const registry = createRegistry(NOBLE.ES256);
  expect(toHex(await createSign1(CWT.slice(29, 109), CWT_KEY, { registry }))).toBe(toHex(CWT));
});

describe.each(ENGINES)('%s', (engineName, engine) => {
  const { ES256 } = engine;

  test.each(Object.entries(RFC6979))(
    'verifies the %s signature of RFC 6979',
    async (name, signature) => {
      const key = keyOf('P-256', { x, y });
      expect(await engine[name].verify(key, SAMPLE, hex(signature))).toBe(true);
      expect(await engine[name].verify(key, utf8('samplf'), hex(signature))).toBe(false);
    },
  );

  test('verifies the token of RFC 8392 A.3 with d alone', async () => {
    const { payload } = await verifySign1(CWT, CWT_KEY, { registry: createRegistry(ES256) });
    expect(toHex(payload)).toBe(toHex(CWT.slice(29, 109)));
  });

  const cases = [
    ['ES256', 'P-256', p256],
    ['ES256', 'P-384', p384],
    ['ES384', 'P-384', p384],
    ['ES512', 'P-521', p521],
    ['ES256K', 'secp256k1', secp256k1],
  ];
  describe.each(cases.filter(([name]) => name in engine))('%s on %s', (name, curve, { Point }) => {
    const { ORDER, BYTES } = Point.Fn;
    const key = keyOf(curve, { d: '07' });
    const pack = (r, s) => concatBytes(numberToBytesBE(r, BYTES), numberToBytesBE(s, BYTES));
    const signed = async () => {
      const signature = await engine[name].sign(key, SAMPLE);
      return [signature.slice(0, BYTES), signature.slice(BYTES)].map((half) =>
        BigInt(`0x${toHex(half)}`),
      );
    };

    test('accepts a high and a low S', async () => {
      const [r, s] = await signed();
      expect(await engine[name].verify(key, SAMPLE, pack(r, s))).toBe(true);
      expect(await engine[name].verify(key, SAMPLE, pack(r, ORDER - s))).toBe(true);
    });

    test('refuses r or s that is zero or too large, and a wrong length', async () => {
      const [r, s] = await signed();
      const unreduced = curve === 'P-521' ? [pack(r + ORDER, s), pack(r, s + ORDER)] : [];
      const bad = [
        pack(0n, s),
        pack(r, 0n),
        pack(0n, 0n),
        pack(ORDER, s),
        pack(r, ORDER),
        ...unreduced,
        new Uint8Array(2 * BYTES).fill(255),
        new Uint8Array(0),
        pack(r, s).slice(1),
        concatBytes(pack(r, s), hex('00')),
      ];
      for (const signature of bad)
        expect(await engine[name].verify(key, SAMPLE, signature)).toBe(false);
    });

    test('refuses a d that is out of range', async () => {
      for (const bad of [
        new Uint8Array(BYTES),
        numberToBytesBE(ORDER, BYTES),
        numberToBytesBE(ORDER + 1n, BYTES),
        numberToBytesBE(7n, BYTES + 1),
      ]) {
        await expectCode(
          () => engine[name].sign(keyOf(curve, { d: bad }), SAMPLE),
          'ERR_KEY_INVALID',
        );
      }
    });
  });

  test('reads a compressed y as the parity of y', async () => {
    expect(await ES256.verify(keyOf('P-256', { x, y: true }), SAMPLE, SIGNATURE)).toBe(true);
    expect(await ES256.verify(keyOf('P-256', { x, y: false }), SAMPLE, SIGNATURE)).toBe(false);
    const signature = await ES256.sign(keyOf('P-256', { x, y: true, d }), SAMPLE);
    expect(await NOBLE.ES256.verify(keyOf('P-256', { x, y }), SAMPLE, signature)).toBe(true);
  });

  test('pads a coordinate that is short of its leading zeros', async () => {
    const point = p256.Point.BASE.multiply(379n).toBytes(false);
    expect(point[1]).toBe(0);
    const signature = await NOBLE.ES256.sign(keyOf('P-256', { d: '017b' }), SAMPLE);
    const key = keyOf('P-256', { x: point.slice(2, 33), y: point.slice(33) });
    expect(await ES256.verify(key, SAMPLE, signature)).toBe(true);
  });

  test.each([
    ['off the curve', { x, y: x }],
    ['at the origin', { x: '00', y: '00' }],
    ['whose x has no y', { x: '01', y: true }],
    ['whose x is not reduced', { x: p256.Point.Fp.ORDER.toString(16), y: true }],
    ['whose x is too long', { x: `00${x}`, y }],
    ['without y', { x }],
  ])('refuses a point %s', async (_, fields) => {
    await expectCode(
      () => ES256.verify(keyOf('P-256', fields), SAMPLE, SIGNATURE),
      'ERR_KEY_INVALID',
    );
  });

  test('holds ESP256 to its curve', async () => {
    const registry = createRegistry(engine.ESP256);
    const key = keyOf('P-384', { d });
    await expectCode(() => createSign1(SAMPLE, key, { registry, alg: -9 }), 'ERR_KEY_MISMATCH');
    await expectCode(() => engine.ESP256.sign(key, SAMPLE), 'ERR_KEY_MISMATCH');
  });

  test('signs with a non-extractable key, except on noble', async () => {
    const { key, pair } = await heldKey('P-256', 'ECDSA', ['sign', 'verify']);
    const verdicts = async () => {
      const signature = await ES256.sign(key, SAMPLE);
      const handleOnly = keyOf('P-256', {}, { handle: pair.publicKey });
      return [
        await NOBLE.ES256.verify(publicOf(key), SAMPLE, signature),
        await ES256.verify(handleOnly, SAMPLE, signature),
      ];
    };
    expect(await verdicts().catch(({ code }) => code)).toEqual(
      engineName === 'noble' ? 'ERR_KEY_NOT_EXTRACTABLE' : [true, true],
    );
  });
});

describe.each(ENGINES.filter(([name]) => name !== 'webcrypto'))('%s', (_, { ES256 }) => {
  test.each([
    ['P-256', p256],
    ['P-521', p521],
  ])('generates fresh %s keys at full width', async (curve, scheme) => {
    const shape = { kty: 2, crv: CRV[curve] };
    const key = await ES256.generateKey(shape);
    expect(`04${toHex(key.get(-2))}${toHex(key.get(-3))}`).toBe(
      toHex(scheme.getPublicKey(key.get(-4), false)),
    );
    expect(toHex((await ES256.generateKey(shape)).get(-4))).not.toBe(toHex(key.get(-4)));
  });
});
