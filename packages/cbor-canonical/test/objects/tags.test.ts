import { expect, test } from '@jest/globals';
import { Tag } from 'cbor-x';
import { CborTag, encode } from '../../src/index.ts';
import { decodeObject } from '../../src/objects/index.ts';
import { expectRefusal } from '../assertions.ts';

const read = (tag, content, options?) => decodeObject(encode(new CborTag(tag, content)), options);

test.each([
  ['2013-03-21T20:04:00.125Z', 1_363_896_240_125],
  ['2013-03-21T21:34:00+01:30', 1_363_896_240_000],
  ['2013-03-21T18:34:00-01:30', 1_363_896_240_000],
])('the date %s is read with its fraction and offset', (text, time) => {
  expect(read(0, text).getTime()).toBe(time);
});

test.each(['+002013-03-21T20:04:00Z', '2013-03-21T20:04:00Z\0', '2013-03-21T20:04:00Z '])(
  'the date %j is refused, whatever Date makes of it',
  (text) => {
    expectRefusal(() => read(0, text), 'ERR_CBOR_MALFORMED');
  },
);

test('text under another tag need not be a date', () => {
  expect(read(40_600, 'a')).toEqual(new Tag('a', 40_600));
});

test('the first typed array, too, takes nothing but bytes', () => {
  for (const content of [1000, new CborTag(69, new Uint8Array(2))]) {
    expectRefusal(() => read(64, content), 'ERR_CBOR_MALFORMED');
  }
});

test('small numbers in a set are not counted as colliding', () => {
  const members = Array.from({ length: 2048 }, (_, i) => i);
  expect(read(258, members, { maxItems: 2050 }).size).toBe(2048);
});
