// The codec's UTF-8 is held against Node's, under each decoder that a runtime may have.
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import fc from 'fast-check';

const { TextDecoder: Native, TextEncoder: NativeEncoder } = globalThis;
const strict = new Native('utf-8', { fatal: true, ignoreBOM: true });

const withOptions = (change) =>
  class extends Native {
    constructor(label, options) {
      super(label, change(options));
    }
  };

const DECODERS = {
  "the platform's decoder": Native,
  'no decoder': undefined,
  'one that refuses fatal': withOptions(() => {
    throw new Error('the fatal option is unsupported');
  }),
  'one that ignores fatal': withOptions(() => ({ ignoreBOM: true })),
  'one that drops a byte-order mark': withOptions(() => ({ fatal: true })),
};

afterEach(() => Object.assign(globalThis, { TextDecoder: Native, TextEncoder: NativeEncoder }));

function load(globals) {
  Object.assign(globalThis, globals);
  jest.resetModules();
  return import('../src/index.ts');
}

function expected(bytes) {
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}

const EDGES = [
  0, 0x25, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4,
  0xf5,
];

describe.each(Object.entries(DECODERS))('with %s', (_, TextDecoder) => {
  test('bytes at the edges of each range are judged as Node judges them', async () => {
    const { fromUtf8 } = await load({ TextDecoder });
    const lists = fc.sample(fc.array(fc.constantFrom(...EDGES), { maxLength: 4 }), {
      seed: 1,
      numRuns: 2000,
    });
    const cases = [...lists, [0xef, 0xbb, 0xbf, 0x61]].map((list) => Uint8Array.from(list));
    expect(cases.map((bytes) => fromUtf8(bytes))).toEqual(cases.map(expected));
  });

  test.each([0, 1, 2, 3])(
    'a character may begin %d bytes before the end of a slice',
    async (back) => {
      const { fromUtf8 } = await load({ TextDecoder });
      const text = `${'a'.repeat(4096 - back)}𐅑b`;
      const bytes = Buffer.from(text);
      expect(fromUtf8(bytes)).toBe(text);
      expect(fromUtf8(bytes.fill(0x80, bytes.length - 1))).toBeUndefined();
    },
  );

  test('invalid text in CBOR is refused', async () => {
    const { decode } = await load({ TextDecoder });
    expect(() => decode(Uint8Array.of(0x62, 0xc0, 0x80))).toThrow(
      expect.objectContaining({ code: 'ERR_CBOR_INVALID_UTF8' }),
    );
  });
});

test.each(['', 'a%41+', 'ü水𐅑', 'a\ud800b\udc00'])(
  'without an encoder, %j has the bytes that Node gives',
  async (text) => {
    const { toUtf8 } = await load({ TextEncoder: undefined });
    expect([...toUtf8(text)]).toEqual([...Buffer.from(text)]);
  },
);
