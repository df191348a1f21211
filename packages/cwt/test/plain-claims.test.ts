import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { CborFloat, CborTag, decode, encode } from '@x/cbor-canonical';
import { HMAC_256_256 } from '@x/cose-algs-hmac';
import { decodeUnverified } from '@x/cose-core';
import { encodeKey } from '@x/cose-key';
import { createCwtIssuer, createCwtVerifier, encodeClaims, getConfirmation } from '../src/index.ts';
import { bytes, hex, macKey, publicKey, tokenOf } from './tokens.ts';

const issue = createCwtIssuer({ algorithm: HMAC_256_256, key: macKey });
const verify = createCwtVerifier({
  algorithms: [HMAC_256_256],
  keys: macKey,
  allowTaggedDates: true,
});
const DATES = [
  [4, 4e9],
  [6, 1],
];
const map = (...entries) => new Map(entries);
const claimsOf = async (entries) => (await verify(await tokenOf([...DATES, ...entries]))).claims;
const payloadOf = async (claims) => hex(decodeUnverified(await issue(claims)).unverifiedContent);

const BIG = 2n ** 60n;

/** A label and a value as they are sent, the member that they become, and its JSON. */
const CASES = [
  ['role', 'admin', 'role', 'admin', 'admin'],
  [-70000, map(['floor', 2], [1, [map()]]), '-70000', { floor: 2, 1: [{}] }, { floor: 2, 1: [{}] }],
  [7, bytes('fbff'), 'cti', bytes('fbff'), '-_8'],
  [BIG, [BIG], String(BIG), [BIG], [String(BIG)]],
  [
    10,
    map(['1', 'a'], [1, BIG]),
    '10',
    map([1, BIG], ['1', 'a']),
    [
      [1, String(BIG)],
      ['1', 'a'],
    ],
  ],
  [10, map([bytes('01'), map()]), '10', map([bytes('01'), {}]), [['AQ', {}]]],
  [10, map(['a', undefined]), '10', map(['a', undefined]), [['a', null]]],
  [10, new CborTag(1, 1.5), '10', new Date(1500), '1970-01-01T00:00:01.500Z'],
  [8, map(['kid', 'a']), 'cnf', map(['kid', 'a']), [['kid', 'a']]],
  ['exp', 1, '"exp"', 1, 1],
  ['4', 1, '"4"', 1, 1],
  ['-70000', 1, '"-70000"', 1, 1],
  ['"exp"', 1, '""exp""', 1, 1],
  ['get', 1, 'get', 1, 1],
  ['size', 1, 'size', 1, 1],
  ['toJSON', 1, 'toJSON', 1, 1],
  ['__proto__', map(['a', 1]), '__proto__', { a: 1 }, { a: 1 }],
];

test.each(CASES)('the claim %p (%#) is kept whole', async (label, sent, key, value, json) => {
  const claims = await claimsOf([[label, sent]]);
  const expected = (member) => ({ exp: 4e9, iat: 1, [key]: member });
  expect(Object.getPrototypeOf(claims)).toBe(Object.prototype);
  expect(claims).toEqual(expected(value));
  for (const each of [claims, { ...claims }]) {
    expect(JSON.parse(JSON.stringify(each))).toEqual(expected(json));
  }
  const payload = hex(encode(map(...DATES, [label, sent])));
  for (const each of [claims, { ...claims }, structuredClone(claims)]) {
    expect(await payloadOf(each)).toBe(payload);
    expect(hex(encodeClaims(each))).toBe(payload);
  }
});

test('a big integer is shown as its digits', async () => {
  expect(JSON.stringify(await claimsOf([[10, BIG]]))).toContain(`"10":"${BIG}"`);
});

test.each([
  [new CborTag(32, map([1, BIG])), { tag: 32, value: [[1, String(BIG)]] }],
  [new CborTag(1, 0.0001), { tag: 1, value: 0.0001 }],
  [new CborFloat(1), { value: 1 }],
])('%p stays as the codec gives it', async (value, json) => {
  const claims = await claimsOf([[10, value]]);
  expect([claims[10], JSON.parse(JSON.stringify(claims))[10]]).toEqual([value, json]);
  expect(await payloadOf({ ...claims })).toBe(hex(encode(map(...DATES, [10, value]))));
});

test('a registered date is seconds, however it was sent', async () => {
  const claims = await claimsOf([
    [5, new CborTag(1, 2)],
    [6, new CborFloat(3)],
  ]);
  expect(claims).toStrictEqual({ exp: 4e9, nbf: 2, iat: 3 });
});

test('bytes own their buffer', async () => {
  expect((await claimsOf([[7, bytes('01')]])).cti.buffer.byteLength).toBe(1);
});

test('cnf is read from the claims and from their clone', async () => {
  const key = encodeKey(publicKey);
  const claims = await claimsOf([[8, map([1, decode(key)])]]);
  for (const each of [claims, structuredClone(claims)]) {
    expect(hex(getConfirmation(each).key)).toBe(hex(key));
  }
});

test('any claims come back from a spread and a clone as they were sent', async () => {
  const text = fc.oneof(
    fc.string(),
    fc.constantFrom('exp', '4', '"', '""', '"4"', '__proto__', '-0'),
  );
  const label = fc.oneof(text, fc.integer({ min: 10 }), fc.integer({ max: 0 }));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(label, fc.boolean(), fc.uint8Array(), fc.bigInt(), fc.constant(null)),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.array(fc.tuple(label, tie('value')), { maxLength: 3 }).map((entries) => new Map(entries)),
    ),
  }));
  const property = fc.asyncProperty(fc.array(fc.tuple(label, value)), async (entries) => {
    const claims = structuredClone({ ...(await claimsOf(entries)) });
    expect(await payloadOf(claims)).toBe(hex(encode(map(...DATES, ...entries))));
  });
  await fc.assert(property, { seed: 8392, numRuns: 200 });
});
