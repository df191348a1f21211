import { expect, test } from '@jest/globals';
import { addExtension } from 'cbor-x';
import { encodeObject } from '../../src/objects/index.ts';
import { expectRefusal, hex } from '../assertions.ts';

class Holder {
  constructor(content) {
    this.content = content;
  }
}
addExtension({
  Class: Holder,
  tag: 40_601,
  encode: (holder, write) => write(holder.content),
  decode: (content) => new Holder(content),
});

const TAG = 'd99e99';
const nest = (length) => Array.from({ length }).reduce((inner) => [inner], 0);

test.each([
  ['a Map', new Map([[1, 2]]), 'a10102'],
  ['a Uint8Array', Uint8Array.of(7), '4107'],
  ['more levels than the decoder takes by default', nest(100), `${'81'.repeat(100)}00`],
])('%s in a registered class is written as it is outside one', (_, content, encoded) => {
  expect(hex(encodeObject(new Holder(content)))).toBe(TAG + encoded);
});

test('a set keeps the numbers and refuses the text that cbor-x would change', () => {
  expect(hex(encodeObject(new Set([-0.5, [-0]])))).toBe('d901028281f98000f9b800');
  const text = `${'a'.repeat(99)}\ud800`;
  expectRefusal(() => encodeObject(new Set([text])), 'ERR_CBOR_INVALID_UTF8');
});

test('nesting that would fill the stack is refused with its own code', () => {
  expectRefusal(() => encodeObject(nest(100_000)), 'ERR_LIMIT_DEPTH');
});

test.each([
  [Math.abs, /^a function has no CBOR form/],
  [Symbol('s'), /^a symbol has no CBOR form/],
  [new Date(NaN), /^an invalid Date has no CBOR form/],
  [new Holder(Math.abs), /^what this Object holds has no CBOR form/],
])('the refusal says what has no CBOR form (%#)', (value, message) => {
  expect(expectRefusal(() => encodeObject(value), 'ERR_CBOR_UNSUPPORTED').message).toMatch(message);
});

test('booleans are written', () => {
  expect(hex(encodeObject([false, true]))).toBe('82f4f5');
});
