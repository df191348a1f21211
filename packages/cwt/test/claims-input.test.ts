import { expect, test } from '@jest/globals';
import { CborFloat, CborSimple, CborTag, diagnose } from '@x/cbor-canonical';
import { encodeClaims } from '../src/index.ts';
import { at, bytes, check, hex, outcome } from './tokens.ts';

const attempt = (claims) => outcome(Promise.resolve(claims).then(encodeClaims));
const nest = (depth) => (depth === 0 ? 0 : [nest(depth - 1)]);

test.each([
  [{ iss: 'a', sub: undefined, scope: 'r', aud: ['b'] }, '{1: "a", 3: ["b"], 9: "r"}'],
  [{ exp: at(4), nbf: at(5.5), iat: at(6) }, '{4: 4, 5: 5.5, 6: 6}'],
  [{ [-70000]: null, 4: at(1), role: true }, '{4: 1, -70000: null, "role": true}'],
  [{ a: { exp: at(1), 2: [{}], b: undefined } }, '{"a": {2: [{}], "exp": 1(1)}}'],
  [{ a: Object.assign(Object.create(null), { b: 1 }) }, '{"a": {"b": 1}}'],
  [{ a: new Map([[bytes('01'), { b: 1n }]]) }, `{"a": {h'01': {"b": 1}}}`],
  [
    { a: [new CborTag(5, 1), new CborFloat(1), new CborSimple(1)] },
    '{"a": [5(1), 1.0, simple(1)]}',
  ],
  [
    new Map([
      ['iss', 1],
      [4, at(2)],
      ['4', 3],
    ]),
    '{4: 2, "4": 3, "iss": 1}',
  ],
])('%p is written as %s', (claims, expected) => {
  expect(diagnose(encodeClaims(claims))).toBe(expected);
});

test('verified claims can be issued again', async () => {
  const { claims } = await check('a20161612001');
  expect(hex(encodeClaims(claims))).toBe('a20161612001');
});

test("a caller's Map is left as it was", () => {
  const claims = new Map([[4, at(1)]]);
  encodeClaims(claims);
  expect([Object.keys(claims), claims.get(4)]).toEqual([[], at(1)]);
});

test.each([
  [{ iss: 1 }, 'ERR_CWT_CLAIM_INVALID iss'],
  [{ cti: 'a' }, 'ERR_CWT_CLAIM_INVALID cti'],
  [{ exp: NaN }, 'ERR_CWT_CLAIM_INVALID exp'],
  [{ exp: '1h' }, 'ERR_CWT_CLAIM_INVALID exp'],
  [{ exp: new CborTag(1, 5) }, 'ERR_CWT_CLAIM_INVALID exp'],
  [{ a: new Date(NaN) }, 'ERR_CWT_CLAIM_INVALID a'],
  [{ a: new Set([1]) }, 'ERR_CWT_CLAIM_INVALID a'],
  [{ a: [() => 1] }, 'ERR_CWT_CLAIM_INVALID a'],
  [{ a: Symbol('a') }, 'ERR_CWT_CLAIM_INVALID a'],
  [
    {
      a: new (class Point {
        x = 1;
      })(),
    },
    'ERR_CWT_CLAIM_INVALID a',
  ],
  [{ iss: 'a', 1: 'b' }, 'ERR_INVALID_ARGUMENT'],
  [bytes('a0'), 'ERR_INVALID_ARGUMENT'],
  [null, 'ERR_INVALID_ARGUMENT'],
])('%p is refused with %s', async (claims, expected) => {
  expect(await attempt(claims)).toBe(expected);
});

test('claims nest as deeply as a reader allows by default, and no deeper', async () => {
  expect(await outcome(check(hex(encodeClaims({ a: nest(63) }))))).toBe('valid');
  expect(await attempt({ a: nest(64) })).toBe('ERR_CWT_CLAIM_INVALID a');
  const circular = {};
  circular.a = circular;
  expect(await attempt(circular)).toBe('ERR_CWT_CLAIM_INVALID a');
});

test('a built-in that has lost its prototype is not written as an empty map', async () => {
  const a = Object.setPrototypeOf(new Error('a'), null);
  expect(await attempt({ a })).toBe('ERR_CWT_CLAIM_INVALID a');
});
