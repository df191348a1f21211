import { expect, test } from '@jest/globals';
import { decode } from '../src/index.ts';
import { bytes, expectRefusal } from './assertions.ts';

const long = (first, last) => `592710${first}${'00'.repeat(9998)}${last}`;

// Each row spells one key in several ways. No two rows are the same key.
const keys = [
  ['00', '1800', 'c240', 'c24100'],
  ['01', '1801', '190001', '1b0000000000000001', 'c24101', 'c2420001', 'c25f4101ff'],
  ['10', 'c24110'],
  ['0a'],
  ['20', '3800', 'c340'],
  ['1b0020000000000000', 'c24720000000000000'],
  ['1b0020000000000001'],
  ['c249010000000000000000', 'c24a00010000000000000000'],
  ['f90000', 'f98000', 'fa00000000'],
  ['f93c00', 'fa3f800000', 'fb3ff0000000000000'],
  ['f93e00', 'fa3fc00000'],
  ['f97e00', 'f97e01', 'fa7fc00000', 'fb7ff8000000000000'],
  ['f97c00', 'fa7f800000'],
  ['f9fc00'],
  ['60', '7800', '7fff'],
  ['6131', '780131', '7f606131ff'],
  ['623031'],
  ['622331'],
  ['646e756c6c'],
  ['6474727565'],
  ['40', '5fff'],
  ['4101', '580101', '5f404101ff'],
  ['4110'],
  ['4131'],
  ['420001'],
  [long('00', '00')],
  [long('00', '01')],
  [long('01', '00')],
  ['80', '9fff'],
  ['8101', '9f1801ff', '81c24101'],
  ['820102'],
  ['820201'],
  ['81820102'],
  ['8180'],
  ['a0', 'bfff'],
  ['a10102'],
  ['a10201'],
  ['a10103'],
  ['a201020304', 'a203040102', 'bf0304180102ff'],
  ['a201040302'],
  ['a1810100', 'a19f01ff00'],
  ['c601', 'd8061801'],
  ['c602'],
  ['c701'],
  ['e1'],
  ['e2'],
  ['f4'],
  ['f5'],
  ['f6'],
  ['f7'],
];

test.each(['', '81', 'c8', 'a100'])(
  'every spelling of a key inside %p is a duplicate',
  (around) => {
    for (const spellings of keys) {
      for (const first of spellings) {
        for (const second of spellings) {
          const before = `a3${around}${first}00186300`;
          const encoded = bytes(`${before}${around}${second}00`);
          expectRefusal(() => decode(encoded), 'ERR_CBOR_DUPLICATE_KEY', before.length / 2);
        }
      }
    }
  },
);

test.each(['', '81', 'c8', 'a100'])('different keys inside %p are all kept', (around) => {
  const entries = keys.map(([key]) => `${around}${key}00`);
  expect(decode(bytes(`bf${entries.join('')}ff`)).size).toBe(keys.length);
  expect(decode(bytes(`bf${entries.toReversed().join('')}ff`)).size).toBe(keys.length);
});

test('two maps may have the same key', () => {
  expect(decode(bytes('a1 4101 a1 4101 00')).size).toBe(1);
});

test('a duplicate inside a key is refused', () => {
  expectRefusal(() => decode(bytes('a1 a2 8000 8001 00')), 'ERR_CBOR_DUPLICATE_KEY', 4);
});
