import { describe, expect, test } from '@jest/globals';
import { CborFloat, decode } from '@x/cbor-canonical';
import { createMac0, decodeUnverified } from '@x/cose-core';
import { encodeKey } from '@x/cose-key';
import { createCwt, encodeClaims, getConfirmation } from '../src/index.ts';
import { bytes, check, hex, macKey, publicKey, registry } from './tokens.ts';

const SENT = [
  [2, 'alice'],
  [9, 'admin'],
  [-70000, new Map([['floor', 2]])],
  ['role', 'guest'],
];
const ODD_LABELS = ['get', 'size', 'toJSON', '__proto__', 'constructor', 'exp', '4', '"a"', '"4"'];
const ODD = [...ODD_LABELS, 2n ** 60n].map((label, i) => [label, i]);

const claimsOf = async (entries = SENT) => (await check(entries)).claims;
const written = (claims) => decode(encodeClaims(claims));
const sentWith = (...entries) => new Map([...SENT, ...entries]);
const sentWithout = (label) => new Map(SENT.filter(([each]) => each !== label));

test('a spread keeps every claim', async () => {
  const token = await createCwt({ ...(await claimsOf()), exp: 5 }, macKey, { registry });
  expect(decode(decodeUnverified(token).unverifiedContent)).toEqual(sentWith([4, 5]));
});

test('a rest pattern leaves out what it names', async () => {
  const { role, ...rest } = await claimsOf();
  expect([role, written(rest)]).toEqual(['guest', sentWithout('role')]);
});

test('JSON shows every claim', async () => {
  const claims = await claimsOf([...SENT, [7, bytes('0b')], [10, [bytes('fb'), 2n ** 60n]]]);
  expect(JSON.parse(JSON.stringify(claims))).toEqual({
    sub: 'alice',
    scope: 'admin',
    cti: { 0: 11 },
    10: ['-w', '1152921504606846976'],
    '-70000': { floor: 2 },
    role: 'guest',
  });
});

test.each([
  ['Object.assign', (c) => Object.assign(c, { scope: 'read' }), sentWith([9, 'read'])],
  ['a new property', (c) => (c.team = 'a'), sentWith(['team', 'a'])],
  ['a property by label', (c) => (c[-70000] = 1), sentWith([-70000, 1])],
  ['a Date', (c) => (c.exp = new Date(5000)), sentWith([4, 5])],
  ['undefined', (c) => (c.scope = undefined), sentWithout(9)],
  ['the delete operator', (c) => delete c.role, sentWithout('role')],
  ['set', (c) => c.set(9, 'read').set('size', 1), sentWith([9, 'read'], ['size', 1])],
  ['a property, then set', (c) => Object.assign(c, { scope: 'a' }).set(9, 'b'), sentWith([9, 'b'])],
  ['set, then a property', (c) => (c.set(9, 'b').scope = 'a'), sentWith([9, 'a'])],
  ['the delete method', (c) => c.delete(9), sentWithout(9)],
  ['clear', (c) => c.clear(), new Map()],
])('a change by %s is issued, from the Map and from its spread', async (_, change, expected) => {
  const claims = await claimsOf();
  change(claims);
  expect(written(claims)).toEqual(expected);
  expect(written({ ...claims })).toEqual(expected);
});

describe('a claim whose label is awkward as a property', () => {
  test('stays data', async () => {
    const claims = await claimsOf(ODD);
    expect([claims.size, claims.exp, claims[4]]).toEqual([ODD.length, undefined, undefined]);
    expect(ODD.map(([label]) => claims.get(label))).toEqual(ODD.map(([, value]) => value));
    expect(claims).toEqual(new Map(ODD));
  });

  test('is issued again', async () => {
    const claims = await claimsOf(ODD);
    expect(written(claims)).toEqual(new Map(ODD));
    expect(written({ ...claims })).toEqual(new Map(ODD));
    expect(written({ ...claims, size: 99 }).get('size')).toBe(99);
    expect(written({ ...claims, size: undefined }).has('size')).toBe(false);
    expect(written({ ...claims, exp: 7 })).toEqual(new Map([...ODD, [4, 7]]));
  });

  test('is shown in JSON', async () => {
    expect(
      Object.entries(JSON.parse(JSON.stringify(await claimsOf(ODD)))).toSorted(byValue),
    ).toEqual(
      ['get', 'size', 'toJSON', '__proto__', 'constructor', '"exp"', '"4"', '""a""', '""4""']
        .concat('1152921504606846976')
        .map((key, i) => [key, i]),
    );
  });
});

function byValue(a, b) {
  return a[1] - b[1];
}

test('other text in quotes is a label as it stands', () => {
  expect(written({ '"a"': 1 })).toEqual(new Map([['"a"', 1]]));
});

test("CBOR's undefined and a whole float are issued again from the Map", async () => {
  const entries = [
    [10, undefined],
    [11, new CborFloat(1)],
  ];
  expect(hex(encodeClaims(await claimsOf(entries)))).toBe('a20af70bf93c00');
});

test('a clone keeps its cnf, and takes assignments', async () => {
  const claims = await claimsOf([...SENT, [8, new Map([[1, decode(encodeKey(publicKey))]])]]);
  const clone = structuredClone(claims);
  for (const each of [claims, clone, { ...claims }, new Map(claims)]) {
    expect(hex(getConfirmation(each).key)).toBe(hex(encodeKey(publicKey)));
  }
  expect(written(Object.assign(clone, { scope: 'read' })).get(9)).toBe('read');
});

test("the fields of a Map's subclass are no claims", () => {
  class Owned extends Map {
    owner = 'secret';
  }
  expect(written(new Owned(SENT))).toEqual(new Map(SENT));
});

test('a registered claim that a class has as a getter is written', () => {
  class Session {
    sub = 'alice';
    get exp() {
      return 5;
    }
    get password() {
      return 'secret';
    }
  }
  expect(hex(encodeClaims(new Session()))).toBe('a20265616c6963650405');
});

test('claims go into a header as they go into a payload', async () => {
  const claims = Object.assign(await claimsOf(), { scope: 'read' });
  for (const cwtClaims of [claims, { ...claims }]) {
    const message = await createMac0(bytes('00'), macKey, {
      registry,
      protectedHeaders: { cwtClaims },
    });
    expect(decodeUnverified(message).protectedHeaders.get(15)).toEqual(sentWith([9, 'read']));
  }
});
