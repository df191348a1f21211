// The guards against quadratic time and lingering memory, shown by counting and not by timing.
import { expect, jest, test } from '@jest/globals';
import { decode, diagnose, encode } from '../src/index.ts';
import { bytes, expectRefusal } from './assertions.ts';

/** The receiver and the arguments of each call that `action` makes to a built-in method. */
function callsOf(prototype, name, action) {
  const calls = [];
  const method = prototype[name];
  prototype[name] = function (...args) {
    calls.push({ self: this, args });
    return method.apply(this, args);
  };
  try {
    action();
  } finally {
    prototype[name] = method;
  }
  return calls;
}

const TYPED_ARRAY = Object.getPrototypeOf(Uint8Array.prototype);

test('keys within keys cost work in proportion to their depth', () => {
  const [shallow, deep] = [20, 60].map((depth) => {
    const input = bytes('a1'.repeat(depth) + '00'.repeat(depth + 1));
    return callsOf(Map.prototype, 'set', () => decode(input)).length;
  });
  expect(deep).toBeLessThan(3.5 * shallow);
});

test('a long key is compared in pieces that V8 hashes by their content', () => {
  const input = encode(new Map([[new Uint8Array(40_000), 0]]));
  const keys = callsOf(Map.prototype, 'set', () => decode(input)).map(({ args }) => args[0]);
  const lengths = keys.filter((key) => typeof key === 'string').map(({ length }) => length);
  expect(lengths.length).toBeGreaterThan(1);
  expect(Math.max(...lengths)).toBeLessThan(2 ** 14);
});

test('a bignum key is spelt in hexadecimal, which takes linear time', () => {
  const input = encode(new Map([[2n ** 800n, 0]]));
  const calls = callsOf(BigInt.prototype, 'toString', () => decode(input));
  expect(calls.map(({ args }) => args)).toEqual([[16]]);
});

test('the chunks of a byte string are not turned into text', () => {
  expect(callsOf(TYPED_ARRAY, 'toString', () => decode(bytes('5f 4101 4102 ff')))).toEqual([]);
});

test('a large map is not sorted by insertion', () => {
  const map = new Map(Array.from({ length: 100 }, (_, i) => [100 - i, 0]));
  const calls = callsOf(Array.prototype, 'sort', () => encode(map));
  expect(calls.map(({ self }) => self.length)).toEqual([100]);
});

test('a small work buffer is wiped and kept, and a large one is let go', () => {
  const workBuffer = () => callsOf(TYPED_ARRAY, 'slice', () => encode('secret'))[0].self;
  encode(Array.from({ length: 300 }, () => new Uint8Array(1000)));
  const buffer = workBuffer();
  expect(buffer.length).toBeLessThan(300_000);
  expect(buffer.some(Boolean)).toBe(false);
  expect(workBuffer()).toBe(buffer);
});

test('the byte-string keys of a large map are not turned into text', () => {
  const input = encode(new Map(Array.from({ length: 600 }, (_, i) => [encode(i), 0])));
  expect(callsOf(TYPED_ARRAY, 'toString', () => decode(input))).toHaveLength(0);
});

test('a long text is shown in a few pieces', () => {
  const input = encode('a'.repeat(10_000));
  expect(callsOf(String.prototype, 'replace', () => diagnose(input)).length).toBeLessThan(10);
});

test("notation that is too long for the engine's strings is a CborError", () => {
  const stringify = jest.spyOn(JSON, 'stringify').mockImplementationOnce(() => {
    throw new RangeError('Invalid string length');
  });
  try {
    expectRefusal(() => diagnose(bytes('6161')), 'ERR_CBOR_UNSUPPORTED');
  } finally {
    stringify.mockRestore();
  }
});
