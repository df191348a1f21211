import { createHmac, hkdfSync } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { concatBytes, hkdfExpand } from '@x/cose-core/toolkit';
import { expectCode, hex } from '../fixtures.ts';

// RFC 5869 appendix A.1.
const SECRET = hex('0b'.repeat(22));
const SALT = hex('000102030405060708090a0b0c');
const INFO = hex('f0f1f2f3f4f5f6f7f8f9');
const OUTPUT = hex(
  '3cb25f25faacd57a90434f64d0362f2a2d2d0a90cf1a5a4c5db02d56ecc4c5bf34007208d5b887185865',
);

const hmac = (key, data) => createHmac('sha256', key).update(data).digest();
const prf = (chunks) => hmac(hmac(SALT, SECRET), concatBytes(chunks));
const laterPrf = async (chunks) => prf(chunks);

test('gives the output of RFC 5869, at once if its function answers at once', async () => {
  expect(hkdfExpand(prf, INFO, 42)).toStrictEqual(OUTPUT);
  await expect(hkdfExpand(laterPrf, INFO, 42)).resolves.toStrictEqual(OUTPUT);
});

test.each([1, 32, 33, 64, 255 * 32])('agrees with OpenSSL on %i bytes', async (length) => {
  const expected = new Uint8Array(hkdfSync('sha256', SECRET, SALT, INFO, length));
  expect(hkdfExpand(prf, INFO, length)).toStrictEqual(expected);
  expect(await hkdfExpand(laterPrf, INFO, length)).toStrictEqual(expected);
});

test('refuses more than 255 blocks, and a function that gives no bytes', async () => {
  await expectCode(() => hkdfExpand(prf, INFO, 255 * 32 + 1), 'ERR_UNSUPPORTED', /8160/);
  await expectCode(() => hkdfExpand(laterPrf, INFO, 255 * 32 + 1), 'ERR_UNSUPPORTED', /8160/);
  await expectCode(() => hkdfExpand(() => new Uint8Array(0), INFO, 1), 'ERR_UNSUPPORTED');
});
