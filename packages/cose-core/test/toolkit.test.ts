import { runInNewContext } from 'node:vm';
import { expect, test } from '@jest/globals';
import { CborError, encode } from '@x/cbor-canonical';
import * as toolkit from '@x/cose-core/toolkit';
import { build, map } from './builder.ts';
import { ALICE, EMPTY, expectCode, expectOpens, expectOwnsBuffer, filled } from './fixtures.ts';
import { hex, IV, registry, SECRET, secretKey, text, times } from './fixtures.ts';

test.each([0, 1, 2, 3, 2303, 2304, 2305, 3071, 3072, 3073, 200_001])(
  'base64url of %i bytes is as in Node',
  (length) => {
    const bytes = Uint8Array.from(times(length, (i) => 251 + i * 7));
    const encoded = Buffer.from(bytes).toString('base64url');
    expect(toolkit.toBase64url(bytes)).toBe(encoded);
    expect(Buffer.compare(toolkit.fromBase64url(encoded), bytes)).toBe(0);
  },
);

test('base64url may be padded, and holds nothing else', () => {
  expect(toolkit.fromBase64url('-_8=')).toEqual(hex('fbff'));
  for (const wrong of ['+/8', 'AA AA', 'AAAA\n', 'A', 'A=AA']) {
    expect(toolkit.fromBase64url(wrong)).toBeUndefined();
  }
});

test('base64url may end in two padding characters, and has none in its middle', () => {
  expect(toolkit.fromBase64url('AQ==')).toEqual(hex('01'));
  expect(toolkit.fromBase64url(`${'A'.repeat(3071)}=AAAA`)).toBeUndefined();
});

test('long base64url is decoded whole', () => {
  const bytes = Uint8Array.from(times(9000, (i) => i % 251));
  expect(toolkit.fromBase64url(Buffer.from(bytes).toString('base64url'))).toEqual(bytes);
});

test('bytes are a Uint8Array or Buffer of any realm, and no other view', async () => {
  const foreign = runInNewContext('new Uint8Array(1)');
  expect([foreign, Buffer.alloc(1), EMPTY].every(toolkit.isBytes)).toBe(true);
  expect([new Int8Array(1), IV.buffer, [1], 'a', null].some(toolkit.isBytes)).toBe(false);
  await expectCode(() => toolkit.requireBytes('a', 'the salt'), 'ERR_INVALID_ARGUMENT', /the salt/);
});

test('equalBytes sees a difference anywhere, and in length', () => {
  const { equalBytes } = toolkit;
  expect(equalBytes(IV, IV.slice())).toBe(true);
  expect(times(12, (i) => equalBytes(IV, IV.with(i, 0)))).not.toContain(true);
  const unequal = [
    ['01', '0100'],
    ['0100', '01'],
    ['0101', '0000'],
  ];
  expect(unequal.map(([a, b]) => equalBytes(hex(a), hex(b)))).not.toContain(true);
});

test('bytes are joined, padded and stripped', () => {
  const joined = toolkit.concatBytes([Buffer.from([1]), EMPTY, hex('0203')]);
  expect(joined).toEqual(hex('010203'));
  expectOwnsBuffer(joined);
  expect([1, 2, 4].map((n) => toolkit.padStart(hex('0102'), n))).toEqual(
    ['0102', '0102', '00000102'].map(hex),
  );
  expect(['000100', '0000', '01'].map(hex).map(toolkit.stripLeadingZeros)).toEqual(
    ['0100', '', '01'].map(hex),
  );
  expect([...toolkit.utf8('é')]).toEqual([0xc3, 0xa9]);
  expect(toolkit.randomBytes(16)).toHaveLength(16);
  expect(toolkit.randomBytes(16)).not.toEqual(toolkit.randomBytes(16));
});

test('a label is text, or an integer that CBOR can hold without a tag', () => {
  expect(['', 0, -1, 2 ** 53 - 1, 2n ** 53n, -(2n ** 64n)].every(toolkit.isLabel)).toBe(true);
  expect([1.5, NaN, 2 ** 53, 1n, 2n ** 64n, -(2n ** 64n) - 1n, IV].some(toolkit.isLabel)).toBe(
    false,
  );
  expect([map(1, 0), map(IV, 0), []].map(toolkit.isLabelMap)).toEqual([true, false, false]);
});

test('toLabelMap reads names in an object, and labels alone in a Map', async () => {
  const convert = (input) => toolkit.toLabelMap(input, { iss: 1 }, 'the claims');
  expect(convert({ iss: 'a', 2: 'b', '-0': 'c' })).toEqual(map(1, 'a', 2, 'b', '-0', 'c'));
  expect(convert(map('iss', 'a', '2', 'b', 3n, 'c'))).toEqual(map('iss', 'a', '2', 'b', 3, 'c'));
  for (const wrong of [map(3, 0, 3n, 0), null, new Date()]) {
    await expectCode(() => convert(wrong), 'ERR_INVALID_ARGUMENT', /the claims/);
  }
});

test("the codec's refusals become library errors, and decodings share a budget", async () => {
  const budget = toolkit.createBudget({ maxItems: 5 });
  expect(toolkit.decodeCbor(hex('820102'), budget)).toEqual([1, 2]);
  const error = await expectCode(
    () => toolkit.decodeCbor(hex('820102'), budget),
    'ERR_LIMIT_ITEMS',
  );
  expect(error.name).toBe('CoseError');
  expect(error.cause).toBeInstanceOf(CborError);
  await expectCode(() => toolkit.encodeCbor('\ud800'), 'ERR_CBOR_INVALID_UTF8');
});

test('a format on top of COSE brings its critical headers, and keeps one budget', async () => {
  const message = build('sign1', { headers: map(2, [15], 15, map()) });
  const options = { registry, limits: { maxOperations: 1 } };
  const reading = toolkit.startReading(ALICE.public(), options, [15]);
  await expectOpens(toolkit.readMessage(reading, message));
  await expectCode(() => toolkit.readMessage(reading, message), 'ERR_LIMIT_OPERATIONS');
});

test("a resolver's own operations count towards the call", () => {
  const resolver = (_, context) => {
    toolkit.countOperation(context);
    return ALICE.public();
  };
  const reading = toolkit.startReading(resolver, { registry, limits: { maxOperations: 1 } });
  return expectCode(() => toolkit.readMessage(reading, build('sign1')), 'ERR_LIMIT_OPERATIONS');
});

test('candidateKeys gives each key once, and reads a long kid once however many keys lack one', () => {
  let reads = 0;
  const kid = new Proxy([...filled(100, 1)], {
    get: (target, name) => (name === '0' && reads++, target[name]),
  });
  const keys = times(50, () => secretKey());
  expect([...toolkit.candidateKeys(keys, kid)]).toHaveLength(50);
  expect(reads).toBeLessThan(3);
  const named = ['a', 'b', 'a'].map((each) => secretKey(SECRET, { kid: each }));
  const found = [...toolkit.candidateKeys(named, text('a'))].map((key) => named.indexOf(key));
  expect(found.toSorted((a, b) => a - b)).toEqual([0, 2]);
});

test('a KDF without a salt is made fresh by a PartyU nonce, which goes into its context', () => {
  const headers = map(-20, IV);
  const layer = {
    protectedBytes: hex('a1012b'),
    getHeader: (label) => headers.get(label),
    setHeader: (label, value) => headers.set(label, value),
    randomBytes: (length) => filled(length, 5),
  };
  toolkit.ensureFreshKey(layer, 'nonce');
  expect(toolkit.encodeKdfContext(layer, { id: 1, keyLength: 16 })).toEqual(
    encode([1, [null, filled(32, 5), null], [null, null, null], [128, hex('a1012b')]]),
  );
});
