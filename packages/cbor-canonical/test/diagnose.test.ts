import { expect, test } from '@jest/globals';
import { diagnose, encode } from '../src/index.ts';
import { bytes, expectRefusal } from './assertions.ts';

test.each([
  ['5fff', "''_"],
  ['7fff', '""_'],
  ['bfff', '{_ }'],
  ['a202000100', '{2: 0, 1: 0}'],
  ['99000118ff', '[255]'],
  ['dbffffffffffffffff00', '18446744073709551615(0)'],
  ['fb3e7ad7f29abcaf48', '1.0e-7'],
  ['f94d40', '21.0'],
  ['c248ffffffffffffffff', "2(h'ffffffffffffffff')"],
  ['c34900ffffffffffffffff', "3(h'00ffffffffffffffff')"],
  ['c25f4101ff', "2((_ h'01'))"],
  ['c449010000000000000000', "4(h'010000000000000000')"],
  [`c25840${'ff'.repeat(64)}`, String(2n ** 512n - 1n)],
  [`c25841${'ff'.repeat(65)}`, `2(h'${'ff'.repeat(65)}')`],
])('shows what was encoded (%#)', (encoded, notation) => {
  expect(diagnose(bytes(encoded))).toBe(notation);
});

test('escapes whatever could steer a terminal or hide text', () => {
  expect(diagnose(encode('\n\x1b[2J\x7f\x9b \u202e\u2028\u2029\ufeff\u{e0041}é'))).toBe(
    String.raw`"\n\u001b[2J\u007f\u009b \u202e\u2028\u2029\ufeff\udb40\udc41é"`,
  );
  expect(diagnose(encode('\u{e0041}'.repeat(5000)))).toBe(`"${'\\udb40\\udc41'.repeat(5000)}"`);
});

test('refuses what decode refuses, under the same options', () => {
  expectRefusal(() => diagnose(bytes('a200000000')), 'ERR_CBOR_DUPLICATE_KEY', 3);
  expectRefusal(() => diagnose(bytes('8180'), { maxDepth: 1 }), 'ERR_LIMIT_DEPTH', 1);
  expectRefusal(() => diagnose(new Map()), 'ERR_CBOR_UNSUPPORTED');
});
