import { format } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { CborFloat, CborSimple, CborTag, decode, diagnose, encode } from '../src/index.ts';
import { bytes, expectRefusal, hex } from './assertions.ts';

const float = (value) => new CborFloat(value);
const map = (object) => new Map(Object.entries(object));
const upTo25 = Array.from({ length: 25 }, (_, i) => i + 1);
const upTo25Hex = '0102030405060708090a0b0c0d0e0f101112131415161718181819';
const nested = [1, [2, 3], [4, 5]];

// Encoding, value, and diagnostic notation where JavaScript's differs.
const preferred = [
  ['00', 0],
  ['01', 1],
  ['0a', 10],
  ['17', 23],
  ['1818', 24],
  ['1819', 25],
  ['1864', 100],
  ['1903e8', 1000],
  ['1a000f4240', 1000000],
  ['1b000000e8d4a51000', 1000000000000],
  ['1bffffffffffffffff', 18446744073709551615n],
  ['c249010000000000000000', 18446744073709551616n],
  ['3bffffffffffffffff', -18446744073709551616n],
  ['c349010000000000000000', -18446744073709551617n],
  ['20', -1],
  ['29', -10],
  ['3863', -100],
  ['3903e7', -1000],
  ['f90000', float(0), '0.0'],
  ['f98000', float(-0), '-0.0'],
  ['f93c00', float(1), '1.0'],
  ['fb3ff199999999999a', 1.1],
  ['f93e00', 1.5],
  ['f97bff', float(65504), '65504.0'],
  ['fa47c35000', float(100000), '100000.0'],
  ['fa7f7fffff', float(3.4028234663852886e38), '3.4028234663852886e+38'],
  ['fb7e37e43c8800759c', float(1e300), '1.0e+300'],
  ['f90001', 5.960464477539063e-8],
  ['f90400', 0.00006103515625],
  ['f9c400', float(-4), '-4.0'],
  ['fbc010666666666666', -4.1],
  ['f97c00', Infinity],
  ['f97e00', NaN],
  ['f9fc00', -Infinity],
  ['f4', false],
  ['f5', true],
  ['f6', null],
  ['f7', undefined],
  ['f0', new CborSimple(16), 'simple(16)'],
  ['f8ff', new CborSimple(255), 'simple(255)'],
  [
    'c074323031332d30332d32315432303a30343a30305a',
    new CborTag(0, '2013-03-21T20:04:00Z'),
    '0("2013-03-21T20:04:00Z")',
  ],
  ['c11a514b67b0', new CborTag(1, 1363896240), '1(1363896240)'],
  ['c1fb41d452d9ec200000', new CborTag(1, 1363896240.5), '1(1363896240.5)'],
  ['d74401020304', new CborTag(23, bytes('01020304')), "23(h'01020304')"],
  ['d818456449455446', new CborTag(24, bytes('6449455446')), "24(h'6449455446')"],
  [
    'd82076687474703a2f2f7777772e6578616d706c652e636f6d',
    new CborTag(32, 'http://www.example.com'),
    '32("http://www.example.com")',
  ],
  ['40', bytes(''), "h''"],
  ['4401020304', bytes('01020304'), "h'01020304'"],
  ['60', '', '""'],
  ['6161', 'a', '"a"'],
  ['6449455446', 'IETF', '"IETF"'],
  ['62225c', '"\\', '"\\"\\\\"'],
  ['62c3bc', 'ü', '"ü"'],
  ['63e6b0b4', '水', '"水"'],
  ['64f0908591', '𐅑', '"𐅑"'],
  ['80', [], '[]'],
  ['83010203', [1, 2, 3], '[1, 2, 3]'],
  ['8301820203820405', nested, '[1, [2, 3], [4, 5]]'],
  [`9819${upTo25Hex}`, upTo25, `[${upTo25.join(', ')}]`],
  ['a0', new Map(), '{}'],
  ['a201020304', new Map().set(1, 2).set(3, 4), '{1: 2, 3: 4}'],
  ['a26161016162820203', map({ a: 1, b: [2, 3] }), '{"a": 1, "b": [2, 3]}'],
  ['826161a161626163', ['a', map({ b: 'c' })], '["a", {"b": "c"}]'],
  [
    'a56161614161626142616361436164614461656145',
    map({ a: 'A', b: 'B', c: 'C', d: 'D', e: 'E' }),
    '{"a": "A", "b": "B", "c": "C", "d": "D", "e": "E"}',
  ],
];

const others = [
  ['fa7f800000', Infinity],
  ['fa7fc00000', NaN],
  ['faff800000', -Infinity],
  ['fb7ff0000000000000', Infinity],
  ['fb7ff8000000000000', NaN],
  ['fbfff0000000000000', -Infinity],
  ['5f42010243030405ff', bytes('0102030405'), "(_ h'0102', h'030405')"],
  ['7f657374726561646d696e67ff', 'streaming', '(_ "strea", "ming")'],
  ['9fff', [], '[_ ]'],
  ['9f018202039f0405ffff', nested, '[_ 1, [2, 3], [_ 4, 5]]'],
  ['9f01820203820405ff', nested, '[_ 1, [2, 3], [4, 5]]'],
  ['83018202039f0405ff', nested, '[1, [2, 3], [_ 4, 5]]'],
  ['83019f0203ff820405', nested, '[1, [_ 2, 3], [4, 5]]'],
  [`9f${upTo25Hex}ff`, upTo25, `[_ ${upTo25.join(', ')}]`],
  ['bf61610161629f0203ffff', map({ a: 1, b: [2, 3] }), '{_ "a": 1, "b": [_ 2, 3]}'],
  ['826161bf61626163ff', ['a', map({ b: 'c' })], '["a", {_ "b": "c"}]'],
  ['bf6346756ef563416d7421ff', map({ Fun: true, Amt: -2 }), '{_ "Fun": true, "Amt": -2}'],
];

describe('appendix A', () => {
  test.each([...preferred, ...others])('%s is read, and no part of it is', (...example) => {
    const [encoded, value, notation] = example;
    const data = bytes(encoded);
    expect(decode(data)).toStrictEqual(value);
    expect(diagnose(data)).toBe(notation ?? format('%s', value).replace(/n$/, ''));
    for (let end = 0; end < data.length; end++) {
      expectRefusal(() => decode(data.subarray(0, end)), 'ERR_CBOR_TRUNCATED');
    }
  });

  test.each(preferred)('%s is written, and passes as deterministic', (encoded, value) => {
    expect(hex(encode(value))).toBe(encoded);
    expect(decode(bytes(encoded), { deterministic: true })).toStrictEqual(value);
  });

  test.each(others.map(([encoded]) => encoded))('%s is not deterministic', (encoded) => {
    expectRefusal(
      () => decode(bytes(encoded), { deterministic: true }),
      'ERR_CBOR_NOT_DETERMINISTIC',
    );
  });
});

describe('appendix F', () => {
  const tooLittle = `18 19 1a 1b 1901 1a0102 1b01020304050607 38 58 78 98 9a01ff00 b8 d8 f8 f900 fa0000
    fb000000 41 61 5affffffff00 5bffffffffffffffff010203 7affffffff00 7b7fffffffffffffff010203 81
    818181818181818181 8200 a1 a20102 a100 a2000000 c0 5f4100 7f6100 9f 9f0102 bf 819f
    9f8000 9f9f9f9f9fffffffff 9f819f819f9fffffff`;
  const syntaxErrors = `1c 1d 1e 3c 3d 3e 5c 5d 5e 7c 7d 7e 9c 9d 9e bc bd be dc dd de fc fd fe f800
    f801 f818 f81f 5f00ff 5f21ff 5f6100ff 5f80ff 5fa0ff 5fc000ff 5fe0ff 7f4100ff 5f5f4100ffff
    7f7f6100ffff ff 81ff 8200ff a1ff a1ff00 a100ff a20000ff 9f81ff 9f829f819f9fffffffff bf00ff
    bf000000ff 1f 3f df`;

  test.each(tooLittle.split(/\s+/))('%s is truncated', (encoded) => {
    expectRefusal(() => decode(bytes(encoded)), 'ERR_CBOR_TRUNCATED');
  });

  test('bf01020102 is truncated too, but its repeated key comes first', () => {
    expectRefusal(() => decode(bytes('bf01020102')), 'ERR_CBOR_DUPLICATE_KEY', 3);
  });

  test.each(syntaxErrors.split(/\s+/))('%s is malformed', (encoded) => {
    expectRefusal(() => decode(bytes(encoded)), 'ERR_CBOR_MALFORMED');
  });
});
