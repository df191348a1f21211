import { deflateRawSync, deflateSync, gzipSync, inflateSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { CborFloat, decode, encode, toHex } from '@x/cbor-canonical';
import fc from 'fast-check';
import { createStatusList, decodeStatusList, encodeStatusList } from '../src/index.ts';
import { hex, outcome } from './lists.ts';

const encoded = (members) => encode(new Map(Object.entries(members)));
const statusesOf = (list) => Array.from({ length: list.size }, (_, index) => list.get(index));

describe.each([
  [1, '78dadbb918000217015d', [1, 0, 0, 1, 1, 1, 0, 1, 1, 1, 0, 0, 0, 1, 0, 1]],
  [2, '78da3be9f2130003df0207', [1, 2, 0, 3, 0, 1, 0, 1, 1, 2, 3, 3]],
])('the example of section 4.1 with bits of %i', (bits, lst, statuses) => {
  test('is read', () => {
    expect(statusesOf(decodeStatusList(encoded({ bits, lst: hex(lst) })))).toEqual(statuses);
  });

  test('is written', () => {
    const list = createStatusList({ bits, size: statuses.length });
    for (const [index, status] of statuses.entries()) list.set(index, status);
    expect(toHex(decode(encodeStatusList(list)).get('lst'))).toBe(lst);
  });
});

test('after any changes, zlib finds each last status in its own bits', () => {
  const changes = fc.array(fc.tuple(fc.nat(23), fc.nat(255)), { maxLength: 60 });
  const property = fc.property(fc.constantFrom(1, 2, 4, 8), changes, (bits, steps) => {
    const list = createStatusList({ bits, size: 24 });
    const expected = Array(24).fill(0);
    for (const [index, value] of steps) list.set(index, (expected[index] = value % 2 ** bits));
    const bytes = inflateSync(decode(encodeStatusList(list)).get('lst')).reverse();
    const digits = expected.toReversed().map((each) => each.toString(2).padStart(bits, '0'));
    expect(BigInt(`0x${bytes.toString('hex')}`)).toBe(BigInt(`0b${digits.join('')}`));
    expect(statusesOf(list)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a size is rounded up to whole bytes, and aggregation_uri is kept', () => {
  const bytes = encodeStatusList(createStatusList({ size: 9, aggregationUri: 'urn:all' }));
  expect(decode(bytes).get('aggregation_uri')).toBe('urn:all');
  expect(decodeStatusList(bytes)).toMatchObject({ size: 16, bits: 1, aggregationUri: 'urn:all' });
});

test.each([-1, 8, 0.5, NaN, '1', undefined, null, 2 ** 32, 1n])(
  'the index %p is refused',
  async (index) => {
    const list = createStatusList({ size: 8 });
    expect(await outcome(() => list.get(index))).toBe('ERR_INVALID_ARGUMENT');
    expect(await outcome(() => list.set(index, 1))).toBe('ERR_INVALID_ARGUMENT');
  },
);

test.each([2, -1, 0.5, true, 'revoked', undefined])(
  'the status %p does not fit a bit',
  async (status) => {
    const list = createStatusList({ size: 8 });
    expect(await outcome(() => list.set(0, status))).toBe('ERR_INVALID_ARGUMENT');
    expect(statusesOf(list)).toEqual(Array(8).fill(0));
  },
);

test('an assignment to an index throws', () => {
  expect(() => (createStatusList({ size: 8 })[1] = 1)).toThrow(/not extensible/);
});

test.each([8, {}, { size: 0 }, { size: '8' }, { size: 8, bits: 3 }, { size: 8, bit: 2 }])(
  'the settings %j are refused',
  async (settings) => {
    expect(await outcome(() => createStatusList(settings))).toBe('ERR_INVALID_ARGUMENT');
  },
);

const content = Uint8Array.of(0xb9, 0xa3);
const lst = deflateSync(content);

test.each(
  Object.entries({
    'bits of 3': { bits: 3, lst },
    'bits as a float': { bits: new CborFloat(1), lst },
    'no bits': { lst },
    'lst as text': { bits: 1, lst: 'eNrbuRgAAhcBXQ' },
    'an aggregation_uri that is no text': { bits: 1, lst, aggregation_uri: 1 },
    'a wrong checksum': { bits: 1, lst: hex('78dadbb918000217015e') },
    gzip: { bits: 1, lst: gzipSync(content) },
    'raw DEFLATE': { bits: 1, lst: deflateRawSync(content) },
    'a dictionary': { bits: 1, lst: deflateSync(content, { dictionary: content }) },
    'a second stream': { bits: 1, lst: Buffer.concat([lst, lst]) },
  }),
)('a list with %s is malformed', async (_, members) => {
  expect(await outcome(() => decodeStatusList(encoded(members)))).toBe('ERR_STATUS_LIST_MALFORMED');
});

test('a stream that is cut anywhere is malformed', async () => {
  for (let length = 0; length < lst.length; length++) {
    const cut = encoded({ bits: 1, lst: lst.subarray(0, length) });
    expect(await outcome(() => decodeStatusList(cut))).toBe('ERR_STATUS_LIST_MALFORMED');
  }
});

test.each([100, 65_536, 131_073])('a limit of %i bytes is exact', async (length) => {
  const list = encoded({ bits: 8, lst: deflateSync(new Uint8Array(length).fill(7)) });
  expect(decodeStatusList(list, { maxListBytes: length }).get(length - 1)).toBe(7);
  const maxListBytes = length - 1;
  expect(await outcome(() => decodeStatusList(list, { maxListBytes }))).toBe(
    'ERR_LIMIT_STATUS_LIST',
  );
  const create = () => createStatusList({ bits: 8, size: length, maxListBytes });
  expect(await outcome(create)).toBe('ERR_LIMIT_STATUS_LIST');
});
