import { runInNewContext } from 'node:vm';
import { describe, expect, jest, test } from '@jest/globals';
import { CborSimple, CborTag, decode, decodeFirst, encode } from '../src/index.ts';
import { bytes, expectRefusal, hex, uint32 } from './assertions.ts';

const read = (text, options?) => decode(bytes(text), options);

describe('values', () => {
  test.each([
    ['1b001fffffffffffff', 2 ** 53 - 1],
    ['1b0020000000000000', 2n ** 53n],
    ['1b0020000000000001', 2n ** 53n + 1n],
    ['3b001ffffffffffffe', 1 - 2 ** 53],
    ['3b001fffffffffffff', -(2n ** 53n)],
    ['1b0000000000000001', 1],
    ['c240', 0n],
    ['c340', -1n],
    ['c2420001', 1n],
    ['c25f41014102ff', 258n],
    ['d8024101', 1n],
    ['c44101', new CborTag(4, bytes('01'))],
    ['c120', new CborTag(1, -1)],
    ['c1f93e00', new CborTag(1, 1.5)],
    ['db001fffffffffffff00', new CborTag(2 ** 53 - 1, 0)],
    ['dbffffffffffffffff00', new CborTag(2n ** 64n - 1n, 0)],
    ['f3', new CborSimple(19)],
    ['f820', new CborSimple(32)],
    ['f97c01', NaN],
    ['f903ff', 1023 / 2 ** 24],
    ['5fff', bytes('')],
    ['7fff', ''],
    ['617f', '\x7f'],
    ['63efbbbf', '\ufeff'],
    ['7f63efbbbf63efbbbfff', '\ufeff\ufeff'],
  ])('%s decodes exactly', (encoded, value) => {
    expect(read(encoded)).toStrictEqual(value);
  });

  test.each([
    'c000',
    'c040',
    'c160',
    'c140',
    'c1f6',
    'c1f8ff',
    'c1c24101',
    'c201',
    'c360',
    'c2c240',
  ])('%s has the wrong content for its tag', (encoded) => {
    expectRefusal(() => read(`81${encoded}`), 'ERR_CBOR_MALFORMED', 1);
  });

  test.each(['6180', '61ff', '62c0ae', '61c3', '63eda080', '64f4908080', `74${'61'.repeat(19)}80`])(
    '%s is invalid UTF-8',
    (encoded) => {
      expectRefusal(() => read(`81${encoded}`), 'ERR_CBOR_INVALID_UTF8', 1);
    },
  );

  test('a character may not straddle two chunks', () => {
    expectRefusal(() => read('7f61c361bcff'), 'ERR_CBOR_INVALID_UTF8', 1);
  });

  test('__proto__ is an ordinary key', () => {
    expect(read('a1695f5f70726f746f5f5f00')).toStrictEqual(new Map([['__proto__', 0]]));
  });
});

describe('input', () => {
  test('a byte string is a plain view of the input, wherever that lies in its buffer', () => {
    const input = Buffer.from('ffff82420102fa3fc00000ff', 'hex').subarray(2, -1);
    const [view, float] = decode(input);
    expect([view, float]).toStrictEqual([bytes('0102'), 1.5]);
    expect(view.buffer).toBe(input.buffer);
    expect(view.byteOffset).toBe(input.byteOffset + 2);
    expect(hex(input)).toBe('82420102fa3fc00000');
  });

  test('bytes of another realm are read', () => {
    expect(decode(runInNewContext('Uint8Array.of(0x41, 7)'))).toStrictEqual(bytes('07'));
  });

  test.each([
    ['00'],
    [[0]],
    [null],
    [new ArrayBuffer(1)],
    [new Int8Array(1)],
    [{ [Symbol.toStringTag]: 'Uint8Array' }],
  ])('%p is not taken for bytes', (input) => {
    const error = expectRefusal(() => decode(input), 'ERR_CBOR_UNSUPPORTED');
    expect([error.message, error.offset]).toEqual(['CBOR input is no Uint8Array', undefined]);
  });

  test('decode refuses trailing bytes, and decodeFirst says where they start', () => {
    expectRefusal(() => read('182aff'), 'ERR_CBOR_TRAILING_BYTES', 2);
    expect(decodeFirst(bytes('9f182affff'))).toEqual({ value: [42], length: 4 });
  });

  test.each([
    ['8200fc', 'malformed CBOR at byte 2'],
    ['82004201', 'truncated CBOR item at byte 2'],
    ['', 'truncated CBOR item at byte 0'],
    ['0000', 'trailing bytes after CBOR item at byte 1'],
    ['a2616100616100', 'duplicate CBOR map key at byte 4'],
    ['8161ff', 'invalid UTF-8 in CBOR text at byte 1'],
    ['811800', 'CBOR not deterministic at byte 1'],
    ['818180', 'CBOR exceeds maxDepth 2 at byte 2'],
    ['89000000000000000000', 'CBOR exceeds maxItems 9 at byte 0'],
  ])('the error for %p names cause and place', (encoded, message) => {
    const options = { deterministic: true, maxDepth: 2, maxItems: 9 };
    expect(() => read(encoded, options)).toThrow(
      expect.objectContaining({ name: 'CborError', message }),
    );
  });
});

describe('deterministic form', () => {
  test.each([
    '1817',
    '1900ff',
    '1a0000ffff',
    '1b00000000ffffffff',
    '3800',
    '5800',
    '7800',
    '9800',
    'b800',
    'd81700',
    'bfff',
    'f97e01',
    'f9fe00',
    'fa3f800000',
    'fa33800000',
    'fb3ff0000020000000',
    'c240',
    'c248ffffffffffffffff',
    'c24900ffffffffffffffff',
  ])('%s is refused only on request', (encoded) => {
    expect(decodeFirst(bytes(encoded)).length).toBe(encoded.length / 2);
    expectRefusal(
      () => read(`81${encoded}`, { deterministic: true }),
      'ERR_CBOR_NOT_DETERMINISTIC',
      1,
    );
  });

  test.each([
    ['a2 0200 0100', 3],
    ['a2 2000 186400', 3],
    ['a3 0100 0300 0200', 5],
    ['a2 810200 810100', 4],
  ])('the keys of %s are out of order', (encoded, offset) => {
    expect(read(encoded).size).toBeGreaterThan(1);
    expectRefusal(
      () => read(encoded, { deterministic: true }),
      'ERR_CBOR_NOT_DETERMINISTIC',
      offset,
    );
  });
});

describe('limits', () => {
  test.each(['81', '9f', 'a100', 'a1', 'c6'])('%s nests 64 deep at most', (open) => {
    const close = { '9f': 'ff', a1: '00' }[open] ?? '';
    const nest = (depth) => bytes(`${open.repeat(depth)}00${close.repeat(depth)}`);
    expect(decodeFirst(nest(64)).length).toBe(nest(64).length);
    expectRefusal(() => decode(nest(65)), 'ERR_LIMIT_DEPTH', 32 * open.length);
    expect(decodeFirst(nest(65), { maxDepth: 65 }).length).toBe(nest(65).length);
  });

  test('a full stack is reported as too deep', () => {
    const error = expectRefusal(
      () => read(`${'81'.repeat(200_000)}00`, { maxDepth: Infinity }),
      'ERR_LIMIT_DEPTH',
    );
    expect(error.message).toMatch(/^CBOR too deep for this runtime at byte \d+$/);
  });

  test('a string too long for the engine is not called invalid', () => {
    const spy = jest.spyOn(TextDecoder.prototype, 'decode').mockImplementation(() => {
      throw new Error('Cannot create a string longer than 0x1fffffe8 characters');
    });
    try {
      expect(expectRefusal(() => read('62c3bc'), 'ERR_CBOR_UNSUPPORTED').message).toMatch(
        /too large/,
      );
    } finally {
      spy.mockRestore();
    }
  });

  test.each([
    ['820000', 3],
    ['9f0000ff', 3],
    ['a10000', 3],
    ['c600', 2],
    ['5f4040ff', 3],
    ['7f6060ff', 3],
    [`5880${'00'.repeat(128)}`, 1],
    [`c25880${'01'.repeat(128)}`, 4],
    [`a1587e${'00'.repeat(126)}00`, 5],
  ])('item count %# is exact', (encoded, items) => {
    const usage = { items: 0 };
    read(encoded, { maxItems: items, usage });
    expect(usage.items).toBe(items);
    expectRefusal(() => read(encoded, { maxItems: items - 1 }), 'ERR_LIMIT_ITEMS');
  });

  test('calls share one budget, of a million items by default', () => {
    const usage = { items: 999_998 };
    read('8100', { usage });
    expect(usage.items).toBe(1_000_000);
    expectRefusal(() => read('00', { usage }), 'ERR_LIMIT_ITEMS', 0);
  });

  test('a limit of NaN lets nothing through', () => {
    expectRefusal(() => read('80', { maxDepth: NaN }), 'ERR_LIMIT_DEPTH');
    expectRefusal(() => read('00', { maxItems: NaN }), 'ERR_LIMIT_ITEMS');
  });

  test.each(['5b', '7b', '9b', 'bb'])('a huge length after %s is refused at its head', (head) => {
    expectRefusal(() => read(`${head}${'ff'.repeat(8)}0000`), 'ERR_CBOR_TRUNCATED', 0);
  });

  test('keys that collide in the engine use up the budget, and others do not', () => {
    const mapOf = (count, key) =>
      `ba${uint32(count)}${Array.from({ length: count }, (_, i) => `${key(i)}00`).join('')}`;
    const cost = (encoded) => {
      const usage = { items: 0 };
      read(encoded, { usage });
      return usage.items;
    };
    const bignum = (i) => `c24c${uint32(i + 2)}${'00'.repeat(8)}`;
    const text = (length) => (i) => `7a${uint32(length)}${'61'.repeat(length - 1)}3${i}`;
    expect(cost(mapOf(4, bignum))).toBe(1 + 4 * 3 + (1 + 2 + 3));
    expect(cost(mapOf(4, (i) => `c3${bignum(i).slice(2)}`))).toBe(1 + 4 * 3 + (1 + 2 + 3));
    expect(cost(mapOf(4, (i) => `1bffffffff${uint32(i)}`))).toBe(1 + 4 * 2);
    expect(cost(mapOf(2, text(16_383)))).toBe(1 + 2 * (2 + 256 + 127));
    expect(cost(mapOf(2, text(16_384)))).toBe(1 + 2 * (2 + 256 + 128) + 257);
    expectRefusal(() => read(mapOf(2000, bignum)), 'ERR_LIMIT_ITEMS');
  });

  test.each([
    [2 ** 20, 1, 512],
    [-(2 ** 20), -1, 512],
    [0.5, 1, 512],
    [2n ** 60n, 1n, 512],
    [2 ** 20 - 1, -1, 0],
    [1 - 2 ** 20, 1, 0],
  ])('1,536 keys from %p in steps of %p cost %i items more', (first, step, extra) => {
    const map = new Map();
    for (let key = first; map.size < 1536; key += step) map.set(key, 0);
    const usage = { items: 0 };
    decode(encode(map), { usage });
    expect(usage.items).toBe(1 + 2 * 1536 + extra);
  });

  test('a large map is refused if its keys could be made to collide, and only then', () => {
    const mapOf = (key) => encode(new Map(Array.from({ length: 34_000 }, (_, i) => [key(i), 0])));
    expectRefusal(() => decode(mapOf((i) => String(2 ** 20 + i))), 'ERR_LIMIT_ITEMS');
    expect(decode(mapOf((i) => `k${2 ** 20 + i}`)).size).toBe(34_000);
  });
});
