import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import { addExtension, encode as encodeWithCborX, Tag } from 'cbor-x';
import { CborFloat, CborSimple, CborTag, encode } from '../../src/index.ts';
import { decodeObject, encodeObject } from '../../src/objects/index.ts';
import { bytes, expectRefusal, hex } from '../assertions.ts';

class Box {
  constructor(content) {
    this.content = content;
  }
}
addExtension({
  Class: Box,
  tag: 40_500,
  encode: (box, write) => write(box.content),
  decode(content) {
    if (content === 'secret') throw new Error(`bad ${content}`);
    return new Box(content);
  },
});

const read = (text, options?) => decodeObject(bytes(text), options);

test.each([
  ['a26162016261618102', { aa: [2], b: 1 }],
  ['a0', {}],
  ['a20102616103', new Map().set('a', 3).set(1, 2)],
  ['1b0000000100000000', 2 ** 32],
  ['3b0000000100000000', -(2 ** 32) - 1],
  ['c249010000000000000000', 2n ** 64n],
  ['84f98000f93e00f6f7', [-0, 1.5, null, undefined]],
  ['420102', bytes('0102')],
  ['f0', new CborSimple(16)],
  [`7843efbbbf${'61'.repeat(64)}`, `\ufeff${'a'.repeat(64)}`],
  ['c11a514b67b0', new Date(1363896240000)],
  ['c1fb41d452d9ec200000', new Date(1363896240500)],
  ['c120', new Date(-1000)],
  ['c11b0000000100000000', new Date(2 ** 32 * 1000)],
  ['d901028301026161', new Set(['a', 2, 1])],
  ['d8454401000200', Uint16Array.of(1, 2)],
  ['d855440000c03f', Float32Array.of(1.5)],
  ['d99e34a161611b0000000100000000', new Box({ a: 2 ** 32 })],
  ['d99e34f7', new Box(undefined)],
  ['d99e34f6', new Box(null)],
  ['d903e8a1616101', new Tag({ a: 1 }, 1000)],
  ['db000000010000000000', new Tag(0, 2 ** 32)],
  ['c48221196ab3', new Tag([-2, 27315], 4)],
  ['c5822003', new Tag([-1, 3], 5)],
  ['a16b636f6e7374727563746f7201', { constructor: 1 }],
])('%s maps both ways', (encoded, value) => {
  expect(hex(encodeObject(value))).toBe(encoded);
  expect(read(encoded)).toEqual(value);
});

test('__proto__ stays data', () => {
  const encoded = 'a1695f5f70726f746f5f5fa1616101';
  const value = read(encoded);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  expect(Object.entries(value)).toEqual([['__proto__', { a: 1 }]]);
  expect(hex(encodeObject(value))).toBe(encoded);
});

test.each([
  6, 27, 28, 29, 51, 105, 216, 223, 225, 255, 27647, 28671, 28704, 32767, 0xdff9, 0xdffe, 0xdfff,
  0xe000, 0xffff, 0x53687264, 1811940352, 1879048191, 1879052288, 2147483647,
])('tag %i is refused both ways', (tag) => {
  const value = [new CborTag(1000, new CborTag(tag, []))];
  expectRefusal(() => decodeObject(encode(value)), 'ERR_CBOR_UNSUPPORTED');
  expectRefusal(() => encodeObject(value), 'ERR_CBOR_UNSUPPORTED');
});

test.each([
  7,
  26,
  30,
  63,
  88,
  215,
  224,
  256,
  27646,
  28672,
  28703,
  32768,
  0x10000,
  1879048192,
  2 ** 31,
])('tag %i is kept', (tag) => {
  expect(decodeObject(encode(new CborTag(tag, 1)))).toStrictEqual(new Tag(1, tag));
});

describe('decodeObject', () => {
  test.each([
    ['c074323031332d30332d32315432303a30343a30305a', new Date(1363896240000)],
    ['7f61616162ff', 'ab'],
    ['f93c00', 1],
    ['d9d9f701', 1],
    ['d90103a1616101', new Map([['a', 1]])],
    ['d841420001', Uint16Array.of(1)],
  ])('reads %s', (encoded, value) => {
    expect(read(encoded)).toEqual(value);
  });

  test('leaves its input as it was', () => {
    const input = bytes('d8404101');
    decodeObject(input)[0] = 9;
    expect([hex(input), 'dataView' in input]).toEqual(['d8404101', false]);
  });

  test.each([
    ['a2616100616101', 'ERR_CBOR_DUPLICATE_KEY'],
    ['a20100f93c0000', 'ERR_CBOR_DUPLICATE_KEY'],
    ['d901028241014101', 'ERR_CBOR_DUPLICATE_KEY'],
    ['d901028201f93c00', 'ERR_CBOR_DUPLICATE_KEY'],
    ['61ff', 'ERR_CBOR_INVALID_UTF8'],
    ['dbffffffffffffffff00', 'ERR_CBOR_UNSUPPORTED'],
    ['d901026161', 'ERR_CBOR_MALFORMED'],
    ['d9010380', 'ERR_CBOR_MALFORMED'],
    ['c06131', 'ERR_CBOR_MALFORMED'],
    ['c1f97e00', 'ERR_CBOR_MALFORMED'],
    ['c11bffffffffffffffff', 'ERR_CBOR_MALFORMED'],
    ['d84543000000', 'ERR_CBOR_MALFORMED'],
    ['d841 43000000', 'ERR_CBOR_MALFORMED'],
    ['d8524400000000', 'ERR_CBOR_MALFORMED'],
    ['d841a1666c656e67746801', 'ERR_CBOR_MALFORMED'],
    ['d84000', 'ERR_CBOR_MALFORMED'],
    ['d85700', 'ERR_CBOR_MALFORMED'],
  ])('refuses %s with %s', (encoded, code) => {
    expectRefusal(() => read(encoded), code);
  });

  test('applies the limits', () => {
    expectRefusal(() => read('8180', { maxDepth: 1 }), 'ERR_LIMIT_DEPTH');
    const set = (length) =>
      encode(
        new CborTag(
          258,
          Array.from({ length }, (_, i) => BigInt(i + 2) << 64n),
        ),
      );
    expect(decodeObject(set(256)).size).toBe(256);
    expectRefusal(() => decodeObject(set(257)), 'ERR_LIMIT_ITEMS');
  });

  test('counts keys that may collide once they are numbers, across all maps and sets', () => {
    const keys = Array.from(
      { length: 4096 },
      (_, i) => new CborTag(55799, new CborFloat(2 ** 20 + i)),
    );
    const encoded = encode([new CborTag(258, keys), new Map(keys.map((key) => [key, 0]))]);
    expect(decodeObject(encoded, { maxItems: 32_768 }).map(({ size }) => size)).toEqual([
      4096, 4096,
    ]);
    expectRefusal(() => decodeObject(encoded, { maxItems: 32_767 }), 'ERR_LIMIT_ITEMS');
  });

  test("does not pass on an extension's message", () => {
    const error = expectRefusal(
      () => decodeObject(encodeObject(new Box('secret'))),
      'ERR_CBOR_MALFORMED',
    );
    expect(error.message).toBe('the content of tag 40500 does not fit that tag');
  });
});

describe('encodeObject', () => {
  const shared = [1];
  test.each([
    ['f93c00', new CborFloat(1)],
    ['4107', Buffer.of(7)],
    ['4100', new ArrayBuffer(1)],
    ['8281018101', [shared, shared]],
    ['a0', Object.create(null)],
    ['a161618101', runInNewContext('({ a: [1] })')],
    ['d9010200', new CborTag(258, 0)],
    [
      'a2616102616201',
      new (class {
        b = 1;
        a = 2;
      })(),
    ],
    ['d99e34d90102820102', new Box(new Set([2, 1]))],
  ])('writes %s', (encoded, value) => {
    expect(hex(encodeObject(value))).toBe(encoded);
  });

  test('passes the key order on', () => {
    expect(hex(encodeObject(new Map().set(100, 0).set(-1, 0), { keyOrder: 'length-first' }))).toBe(
      'a22000186400',
    );
  });

  test.each([
    Math.abs,
    Symbol('s'),
    /a/,
    new Error('e'),
    new Date(NaN),
    new WeakMap(),
    new Box(Math.abs),
    new Box(/a/),
    runInNewContext('new Map([[1, 2]])'),
  ])('refuses what has no safe form (%#)', (value) => {
    expectRefusal(() => encodeObject({ value }), 'ERR_CBOR_UNSUPPORTED');
  });

  test('refuses what would lose data', () => {
    expectRefusal(() => encodeObject({ a: `${'a'.repeat(99)}\ud800` }), 'ERR_CBOR_INVALID_UTF8');
    expectRefusal(
      () => encodeObject(new Map().set(1.5, 1).set(new CborFloat(1.5), 2)),
      'ERR_CBOR_DUPLICATE_KEY',
    );
    expectRefusal(
      () => encodeObject(new Box(new Map().set(1, 1).set(1n, 2))),
      'ERR_CBOR_DUPLICATE_KEY',
    );
    expectRefusal(() => encodeObject(new Set([1, 1n])), 'ERR_CBOR_DUPLICATE_KEY');
    expectRefusal(() => encodeObject(new Map().set({}, 1).set({}, 2)), 'ERR_CBOR_DUPLICATE_KEY');
  });

  test('refuses cycles and nesting beyond 1,024', () => {
    const object = {};
    object.self = object;
    const box = new Box();
    box.content = box;
    const nest = (length) => Array.from({ length }).reduce((a) => ({ a }), 0);
    expect(encodeObject(nest(1024))).toHaveLength(3 * 1024 + 1);
    for (const value of [object, box, nest(1025)])
      expectRefusal(() => encodeObject(value), 'ERR_LIMIT_DEPTH');
  });

  test('wipes what cbor-x wrote to the buffer that it shares', () => {
    encodeObject(new Box('do not leave this behind'));
    expect(Buffer.from(encodeWithCborX(0).buffer).includes('do not leave this behind')).toBe(false);
  });
});
