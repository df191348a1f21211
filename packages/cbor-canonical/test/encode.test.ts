import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import { CborFloat, CborSimple, CborTag, decode, encode } from '../src/index.ts';
import { Writer } from '../src/writer.ts';
import { bytes, expectRefusal, hex } from './assertions.ts';

const withKeys = (...keys) => new Map(keys.map((key) => [key, 0]));
const viewOf = (entries) => ({
  size: entries.length,
  get() {},
  [Symbol.iterator]: () => entries.values(),
});
const nest = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 0);

describe('values', () => {
  test.each([
    ['18ff', 255],
    ['190100', 256],
    ['19ffff', 65535],
    ['1a00010000', 65536],
    ['1affffffff', 2 ** 32 - 1],
    ['1b0000000100000000', 2 ** 32],
    ['1b001fffffffffffff', 2 ** 53 - 1],
    ['37', -24],
    ['3818', -25],
    ['00', 0n],
    ['20', -1n],
    ['1b0020000000000001', 2n ** 53n + 1n],
    ['c249100000000000000000', 2n ** 68n],
    ['fa5a000000', 2 ** 53],
    ['f98000', -0],
    ['f93e00', new CborFloat(1.5)],
    ['fa47800000', new CborFloat(65536)],
    ['fa3f801000', 1 + 2 ** -11],
    ['fa33000000', 2 ** -25],
    ['fa33c00000', 1.5 * 2 ** -24],
    ['fb3ff0000010000000', 1 + 2 ** -24],
    ['e0', new CborSimple(0)],
    ['f3', new CborSimple(19)],
    ['f820', new CborSimple(32)],
    ['01', new CborTag(2, bytes('0001'))],
    ['21', new CborTag(3n, bytes('01'))],
    ['c100', new CborTag(1n, 0n)],
    ['dbffffffffffffffff00', new CborTag(2n ** 64n - 1n, 0)],
    ['62c280', '\x80'],
    ['617f', '\x7f'],
    ['4107', Buffer.of(7)],
    ['82a101024107', runInNewContext('[new Map([[1, 2]]), Uint8Array.of(7)]')],
    ['a10102', viewOf([[1, 2]])],
    ['a1f9800002', viewOf([[-0, 2]])],
  ])('%s is the preferred form', (encoded, value) => {
    expect(hex(encode(value))).toBe(encoded);
  });

  test('every half-precision float is written as it was read', () => {
    const halves = Array.from({ length: 0x7c01 }, (_, bits) => bits).flatMap((bits) => [
      bits,
      bits | 0x8000,
    ]);
    const encoded = `99f802${halves.map((bits) => `f9${bits.toString(16).padStart(4, '0')}`).join('')}`;
    expect(hex(encode(decode(bytes(encoded), { deterministic: true }))) === encoded).toBe(true);
  });

  test.each(['a', 'é', '水', '𐅑'])('text of %s has the right head at every length', (character) => {
    for (const count of [5, 6, 8, 12, 23, 24, 48, 49, 86, 128, 255, 256, 1023, 1024, 70_000]) {
      const utf8 = Buffer.from(character.repeat(count));
      const head = encode(utf8.length);
      head[0] |= 0x60;
      expect(hex(encode([character.repeat(count), 1]))).toBe(`82${hex(head)}${hex(utf8)}01`);
    }
  });

  test('large byte strings land in their places, as values and inside keys', () => {
    const [a, b, c] = ['aa', 'bb', 'cc'].map((byte) => byte.repeat(1024));
    const value = [bytes(a), new Map().set([bytes(c), 2], 3).set(bytes(b), bytes(a)), 4];
    expect(hex(encode(value))).toBe(`83590400${a}a2590400${b}590400${a}82590400${c}020304`);
  });
});

describe('key order', () => {
  const keys = [false, [-1], [100], 'aa', 'z', -1, 100, 10];
  const expected = (order) => `a8${order.replaceAll(' ', '00')}00`;

  test('is bytewise by default, as in RFC 8949 section 4.2.1', () => {
    expect(hex(encode(withKeys(...keys)))).toBe(expected('0a 1864 20 617a 626161 811864 8120 f4'));
  });

  test('is length-first on request, as in section 4.2.3', () => {
    const options = { keyOrder: 'length-first' };
    expect(hex(encode(withKeys(...keys), options))).toBe(
      expected('0a 20 f4 1864 617a 8120 626161 811864'),
    );
    expect(hex(encode([withKeys(100, -1)], options))).toBe('81a22000186400');
  });

  test.each([
    [[0, 1, 24, 2 ** 40, -1, -2, -300, '', 'a', 'b', 'aa']],
    [['b', 'zz', '\x80', 'aaa', '\uffffa', '𐅑']],
    [[...Array.from({ length: 30 }, (_, i) => i), -1, 'a']],
  ])('does not depend on the order of insertion (%#)', (sorted) => {
    for (const order of [
      sorted,
      sorted.toReversed(),
      [...sorted.slice(3), ...sorted.slice(0, 3)],
    ]) {
      expect([...decode(encode(withKeys(...order))).keys()]).toEqual(sorted);
    }
  });

  test('must be a known one', () => {
    expectRefusal(() => encode(0, { keyOrder: 'length' }), 'ERR_CBOR_UNSUPPORTED');
  });
});

describe('refusals', () => {
  test.each([
    withKeys(1, 1n),
    withKeys(bytes('01'), 2, Buffer.of(1)),
    withKeys([1], [1]),
    withKeys(1.5, new CborFloat(1.5)),
    withKeys(1, new CborTag(2, bytes('01'))),
    withKeys(withKeys(1, 2), withKeys(2, 1)),
    withKeys(new CborFloat(0), new CborFloat(-0)),
    withKeys([new CborFloat(0)], [-0]),
    withKeys(7n, ...Array.from({ length: 40 }, (_, i) => i)),
    viewOf([
      ['a', 1],
      ['a', 2],
    ]),
    viewOf([
      [1, 1],
      [1, 2],
    ]),
  ])('equal keys (%#)', (map) => {
    expectRefusal(() => encode(map), 'ERR_CBOR_DUPLICATE_KEY');
  });

  test.each([0, 100, 2000])('a lone surrogate after %i characters', (length) => {
    for (const lone of ['\ud800', '\udc00', '\udc00\ud800']) {
      expectRefusal(() => encode('a'.repeat(length) + lone), 'ERR_CBOR_INVALID_UTF8');
    }
  });

  test.each([
    {},
    { value: 1 },
    { get: 1, size: 1 },
    new Date(0),
    new Set(),
    new Uint16Array(1),
    Symbol('s'),
    Math.abs,
    new CborFloat('1'),
  ])('%p, pointing to the objects entry', (value) => {
    expect(expectRefusal(() => encode([value]), 'ERR_CBOR_UNSUPPORTED').message).toContain(
      '/objects',
    );
  });

  test.each([
    ...[-1, 1.5, 20, 23, 24, 31, 256].map((value) => new CborSimple(value)),
    ...[-1, -1n, 4.5, 2 ** 53, 2n ** 64n, '6'].map((tag) => new CborTag(tag, bytes(''))),
    new CborTag(0, 0),
    new CborTag(1, ''),
    new CborTag(1, 2n ** 64n),
    new CborTag(2, 1),
    new CborTag(3, ''),
  ])('a simple value or tag that cannot be read back (%#)', (value) => {
    expectRefusal(() => encode(value), 'ERR_CBOR_UNSUPPORTED');
  });

  test('a cycle, but not a value that is used twice', () => {
    const map = new Map();
    map.set(1, [new CborTag(6, map)]);
    expect(expectRefusal(() => encode(map), 'ERR_LIMIT_DEPTH').message).toMatch(/contains itself/);
    const shared = nest(20);
    expect(encode([shared, [[[[[[[[[[[[shared]]]]]]]]]]]]])).toHaveLength(55);
  });

  test('nesting beyond 1,024', () => {
    expect(encode(nest(1024))).toHaveLength(1025);
    expectRefusal(() => encode(nest(1025)), 'ERR_LIMIT_DEPTH');
  });
});

describe('memory', () => {
  test.each([0, 100, 5000])('a result with %i bytes of content owns its buffer', (length) => {
    const content = new Uint8Array(length).fill(1);
    const first = encode(content);
    const before = hex(first);
    content.fill(2);
    encode(content);
    expect([hex(first), first.byteOffset, first.buffer.byteLength]).toEqual([
      before,
      0,
      first.length,
    ]);
    expect(first.constructor).toBe(Uint8Array);
  });

  test('the work buffer holds only zeros afterwards', () => {
    const writer = new Writer();
    for (const text of ['secret', 'sécret', 'x'.repeat(900), 'é'.repeat(900), 'sécret'])
      writer.text(text);
    writer.take(0);
    expect(
      Array.from({ length: writer.capacity }, (_, i) => writer.initialAt(i)).filter(Boolean),
    ).toEqual([]);
  });

  test('neither a failed, a nested nor a large call disturbs another', () => {
    expectRefusal(() => encode(['left over', {}]), 'ERR_CBOR_UNSUPPORTED');
    expect(encode(Array.from({ length: 300_000 }, () => 1))).toHaveLength(300_005);
    expect(hex(encode(1))).toBe('01');
    const reentrant = Object.defineProperty([1, 2], 1, { get: () => encode('a') });
    expect(hex(encode(reentrant))).toBe('8201426161');
  });
});
