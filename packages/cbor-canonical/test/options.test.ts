import { expect, test } from '@jest/globals';
import { decode } from '@x/cbor-canonical';

const nested = Uint8Array.of(0x81, 0x81, 0x01);

test.each([
  [{ limits: { maxDepth: 1 } }, 'ERR_LIMIT_DEPTH'],
  [{ limits: { maxItems: 2 } }, 'ERR_LIMIT_ITEMS'],
  [{ maxDepth: 1, limits: { maxDepth: 9 } }, 'ERR_LIMIT_DEPTH'],
  [{ maxDepth: NaN }, 'ERR_LIMIT_DEPTH'],
  [{ max_depth: 1 }, 'ERR_CBOR_UNSUPPORTED'],
  [{ canonical: true }, 'ERR_CBOR_UNSUPPORTED'],
])('%j is not ignored', (options, code) => {
  expect(() => decode(nested, options)).toThrow(expect.objectContaining({ code }));
});

test('a member that loses no check is harmless', () => {
  expect(decode(nested, { port: 80, canonical: false, MaxDepth: undefined })).toEqual([[1]]);
  expect(decode(nested, { canonical: true, deterministic: true })).toEqual([[1]]);
});
