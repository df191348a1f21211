import { expect, test } from '@jest/globals';
import { CborFloat, CborTag } from '@x/cbor-canonical';
import { CLAIM_LABELS } from '../src/index.ts';
import { at, bytes, check, outcome } from './tokens.ts';

const options = { anyAudience: true, now: at(1000) };

test('the labels are those of the IANA registry', () => {
  const labels = { iss: 1, sub: 2, aud: 3, exp: 4, nbf: 5, iat: 6, cti: 7, cnf: 8, scope: 9 };
  expect(CLAIM_LABELS).toEqual(labels);
});

test('claims are a Map by label, with the registered ones by name', async () => {
  const cnf = new Map([[3, bytes('01')]]);
  const values = ['i', 's', ['a'], 1004, 995, 996, bytes('07'), cnf, 'read'];
  const { claims } = await check([...values.map((v, i) => [i + 1, v]), [-1, true]], options);
  expect(claims).toBeInstanceOf(Map);
  expect(Object.keys(CLAIM_LABELS).map((name) => claims[name])).toEqual(values);
  expect([...claims.values()]).toEqual([...values, true]);
  expect(claims.get(-1)).toBe(true);
});

test('a text label is never a registered claim', async () => {
  const texts = Object.entries({ iss: 'a', exp: 1, aud: 'b', 4: 1, size: 9 });
  const { claims } = await check(texts);
  expect([claims.iss, claims.exp, claims.aud]).toEqual([undefined, undefined, undefined]);
  expect([claims.get('iss'), claims.size]).toEqual(['a', 5]);
  expect(await outcome(check(texts, { issuer: 'a' }))).toBe('ERR_CWT_ISSUER iss');
});

test('scope may be bytes', async () => {
  expect((await check([[9, bytes('80')]])).claims.scope).toEqual(bytes('80'));
});

test.each([
  ['iss', 1],
  ['iss', new CborTag(32, 'coap://a')],
  ['sub', bytes('61')],
  ['aud', ['a', 1]],
  ['aud', null],
  ['cti', 'id'],
  ['cnf', []],
  ['cnf', new Map([[bytes('01'), 1]])],
  ['scope', ['read']],
  ...Object.keys(CLAIM_LABELS).map((name) => [name, undefined]),
  ...['exp', 'nbf', 'iat'].flatMap((name) =>
    [NaN, Infinity, -Infinity, '2000', null, new CborTag(1, 2000), 2n ** 64n].map((v) => [name, v]),
  ),
])('%s cannot be %p', async (claim, value) => {
  const call = check([[CLAIM_LABELS[claim], value]], options);
  await expect(call).rejects.toMatchObject({ code: 'ERR_CWT_CLAIM_INVALID', claim });
});

test('a small bignum is a tagged date', async () => {
  expect(await outcome(check('a104c24207d0', options))).toBe('ERR_CWT_CLAIM_INVALID exp');
});

test.each([
  [new CborFloat(2000), 2000],
  [2n ** 63n, 2 ** 63],
  [new CborTag(1, 2000), 2000],
  [new CborTag(1, new CborFloat(2000)), 2000],
])('with allowTaggedDates, the date %p is %d, and stays as sent by label', async (sent, exp) => {
  const { claims } = await check([[4, sent]], { ...options, allowTaggedDates: true });
  expect(claims.exp).toBe(exp);
  expect(claims.get(4)).toEqual(sent);
});

test.each([
  [new CborTag(100, 2000), true, 'ERR_CWT_CLAIM_INVALID exp'],
  [new CborTag(1, NaN), true, 'ERR_CWT_CLAIM_INVALID exp'],
  [new CborTag(1, 1000), true, 'ERR_CWT_EXPIRED exp'],
  [new CborTag(1, 2000), 'no', 'ERR_CWT_CLAIM_INVALID exp'],
])('exp %p with allowTaggedDates %p is %s', async (exp, allowTaggedDates, expected) => {
  expect(await outcome(check([[4, exp]], { ...options, allowTaggedDates }))).toBe(expected);
});

test.each([
  ['an array', '80', 'ERR_CWT_MALFORMED'],
  ['a map with the label 4.0', 'a1f9440001', 'ERR_CWT_MALFORMED'],
  ['a map with exp twice', 'a20401180402', 'ERR_CBOR_DUPLICATE_KEY'],
  ['a map and more', 'a000', 'ERR_CBOR_TRAILING_BYTES'],
  ['empty', '', 'ERR_CBOR_TRUNCATED'],
  ['a map under a tag', 'd90259a0', 'ERR_MESSAGE_TYPE'],
])('a payload that is %s is refused', async (_, payload, code) => {
  expect(await outcome(check(payload))).toBe(code);
});
