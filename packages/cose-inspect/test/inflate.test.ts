import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import * as node from '../src/inflate/node.ts';
import * as portable from '../src/inflate/portable.ts';

const content = Buffer.alloc(600_000, 'tea');

describe.each([
  ['node', 'zlib', node, deflateSync(content)],
  ['node', 'gzip', node, gzipSync(content)],
  ['portable', 'zlib', portable, deflateSync(content)],
  ['portable', 'gzip', portable, gzipSync(content)],
])('%s, %s', (_, compression, { inflate }, input) => {
  test('inflates up to the limit, and says where the stream ends', () => {
    const result = inflate(Buffer.concat([input, Buffer.of(0)]), compression, content.length);
    expect([content.equals(result.content), result.consumed]).toEqual([true, input.length]);
    expect(inflate(input, compression, content.length - 1)).toBeUndefined();
    expect(inflate(input, compression, 0)).toBeUndefined();
  });

  test('refuses a cut stream and a wrong checksum', () => {
    const changed = input.map((byte, at) => (at === input.length - 1 ? byte ^ 1 : byte));
    expect(() => inflate(input.subarray(0, -1), compression, 1e6)).toThrow('unexpected end');
    expect(() => inflate(changed, compression, 1e6)).toThrow(/incorrect \w+ check/);
  });
});
