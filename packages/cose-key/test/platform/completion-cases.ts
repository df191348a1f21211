// What importKey must do with points, whichever platform does the arithmetic.
import { expect, test } from '@jest/globals';
import {
  BILBO,
  coseKey,
  ED25519,
  ELEVEN,
  expectRefusal,
  hex,
  MERIADOC,
  PEREGRIN,
  PRIVATE,
  privateOf,
  publicOf,
} from '../examples.ts';

const P256_ORDER = hex('ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551');
const sign = ({ y }) => y.at(-1) % 2 === 1;

export function testCompletion(read, encodeKey) {
  const completed = async (members) => encodeKey(await read(coseKey(members)), PRIVATE);

  test.each([MERIADOC, PEREGRIN, BILBO])('the key of $kid is completed', async (key) => {
    const compressed = { '-3': sign(key) };
    expect(await completed({ ...publicOf(key), ...compressed })).toEqual(coseKey(publicOf(key)));
    expect(await completed({ ...privateOf(key), ...compressed })).toEqual(coseKey(privateOf(key)));
    expect(await completed({ 1: 2, '-1': key.crv, '-4': key.d })).toEqual(coseKey(privateOf(key)));
  });

  test('an OKP key is completed from d', async () => {
    const members = { 1: 1, '-1': 6, '-4': ED25519.d };
    expect(await completed(members)).toEqual(coseKey({ ...members, '-2': ED25519.x }));
  });

  test.each([
    ['a point off the curve', { ...publicOf(MERIADOC), '-3': ELEVEN.y }, /not on P-256/],
    ['the point (0, 0)', { ...publicOf(MERIADOC), '-2': hex('00'), '-3': hex('00') }, /not on/],
    ['an x beyond the field', { ...publicOf(MERIADOC), '-2': hex('ff'.repeat(32)) }, /not on/],
    ['an x that has no y', { ...publicOf(MERIADOC), '-2': hex('01'), '-3': true }, /not on/],
    ["another key's d", { ...publicOf(MERIADOC), '-4': ELEVEN.d }, /does not belong/],
    [
      'the wrong sign of y for d',
      { ...privateOf(MERIADOC), '-3': !sign(MERIADOC) },
      /does not belong/,
    ],
    ['a d of zero', { 1: 2, '-1': 1, '-4': hex('00') }, /no private key/],
    ['the group order as d', { 1: 2, '-1': 1, '-4': P256_ORDER }, /no private key/],
    [
      "another OKP key's x",
      { 1: 1, '-1': 6, '-2': MERIADOC.x, '-4': ED25519.d },
      /does not belong/,
    ],
  ])('%s is refused', (_, members, message) =>
    expectRefusal(() => read(coseKey(members)), 'ERR_KEY_INVALID', message),
  );
}
