import { expect, test } from '@jest/globals';
import { CborFloat, encode } from '../src/index.ts';
import { hex } from './assertions.ts';

test('U+0080 is sorted by its two bytes', () => {
  expect(hex(encode(new Map().set('\u0080', 0).set('ab', 1)))).toBe('a26261620162c28000');
});

test('-0 as the key of a map that is no Map is sorted as a float', () => {
  const entries = [
    [-0, 0],
    [1, 1],
  ];
  const map = { size: 2, get() {}, [Symbol.iterator]: () => entries.values() };
  expect(hex(encode(map))).toBe('a20101f9800000');
});

test("the check of a -0.0 key is not held to the decoder's default depth", () => {
  const nested = Array.from({ length: 100 }).reduce((inner) => [inner], 0);
  expect(hex(encode(new Map().set(new CborFloat(-0), nested)))).toBe(
    `a1f98000${'81'.repeat(100)}00`,
  );
});
