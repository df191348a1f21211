import { expect, test } from '@jest/globals';
import { CborTag, encode } from '../../src/index.ts';
import { decodeObject } from '../../src/objects/index.ts';

const read = (text) => decodeObject(encode(new CborTag(0, text)));

test.each([
  '2023-02-30T00:00:00Z',
  '2023-02-29T12:00:00+01:00',
  '2100-02-29T00:00:00Z',
  '2023-04-31T00:00:00.5Z',
  '2023-01-01T24:00:00Z',
  '2023-13-01T00:00:00Z',
])('%s does not exist', (text) => {
  expect(() => read(text)).toThrow(expect.objectContaining({ code: 'ERR_CBOR_MALFORMED' }));
});

test('a leap day exists, also where it is March in UTC', () => {
  expect(read('2024-02-29T23:30:00-01:00')).toEqual(new Date(Date.UTC(2024, 2, 1, 0, 30)));
});
