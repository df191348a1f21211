import { generateKeyPairSync, sign, verify } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { ecdsaSignatureFromDer, ecdsaSignatureToDer, importKey } from '@x/cose-key';
import { expectRefusal, hex, toHex } from './examples.ts';

test.each(['P-256', 'P-384', 'P-521', 'secp256k1'])(
  'node:crypto verifies converted %s signatures',
  async (namedCurve) => {
    const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve });
    const key = await importKey(publicKey);
    const data = Buffer.from('data');
    for (let i = 0; i < 8; i++) {
      const der = sign('sha256', data, privateKey);
      const raw = ecdsaSignatureFromDer(der, key);
      expect(verify('sha256', data, { key: publicKey, dsaEncoding: 'ieee-p1363' }, raw)).toBe(true);
      expect(toHex(ecdsaSignatureToDer(raw))).toBe(toHex(der));
    }
  },
);

test('a short r is padded, and an s with its top bit set has a sign byte', () => {
  const der = `3026020101022100${'80'.repeat(32)}`;
  const raw = `${'00'.repeat(31)}01${'80'.repeat(32)}`;
  expect(toHex(ecdsaSignatureFromDer(hex(der), 'P-256'))).toBe(raw);
  expect(toHex(ecdsaSignatureToDer(hex(raw)))).toBe(der);
});

test.each([
  ['nothing', ''],
  ['trailing bytes', '300602010102010100'],
  ['a third integer', '3009020101020101020101'],
  ['a negative r', '3006020181020101'],
  ['a padded r', '300702020001020101'],
  ['an empty r', '30050200020101'],
  ['an r of zero', '3006020100020101'],
  ['an r wider than the curve', `30260221${'01'.repeat(33)}020101`],
  ['a long-form length', '308106020101020101'],
])('a signature with %s is refused', (_, der) =>
  expectRefusal(() => ecdsaSignatureFromDer(hex(der), 1), 'ERR_SIGNATURE_INVALID'),
);

test('a curve that is not for ECDSA, and a signature of no curve, are refused', async () => {
  await expectRefusal(
    () => ecdsaSignatureFromDer(hex('3006020101020101'), 'Ed25519'),
    'ERR_INVALID_ARGUMENT',
  );
  await expectRefusal(
    () => ecdsaSignatureToDer(new Uint8Array(65)),
    'ERR_SIGNATURE_INVALID',
    /not 65/,
  );
});
