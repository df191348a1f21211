// What a released program may do with claims.
import { expect, test } from '@jest/globals';
import * as cose from '@x/cose';

const registry = cose.createFullRegistry();
const key = await cose.generateKey(cose.HMAC_256_256);
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const written = async (claims) =>
  hex(cose.decodeUnverified(await cose.createCwt(claims, key, { registry })).unverifiedContent);

const ENTRIES = [
  [2, 'alice'],
  [-70_000, true],
  ['role', 'admin'],
];
const token = await cose.createCwt(new Map(ENTRIES), key, { registry });
const inHeader = { protectedHeaders: new Map([[15, new Map(ENTRIES)]]) };
const SOURCES = [
  ['verifyCwt', async () => (await cose.verifyCwt(token, key, { registry })).claims],
  ['getHeaderClaims', () => cose.getHeaderClaims({ ...inHeader, unprotectedHeaders: new Map() })],
];

test.each(SOURCES)('the claims of %s are a Map by label', async (_, read) => {
  const claims = await read();
  expect(claims).toBeInstanceOf(Map);
  expect([...claims]).toEqual(ENTRIES);
  expect([...new Map(claims)]).toEqual(ENTRIES);
  expect([claims.size, claims.get(2), claims.has('role'), claims.has('sub')]).toEqual([
    3,
    'alice',
    true,
    false,
  ]);
  expect(await written(claims)).toBe('a30265616c6963653a0001116ff564726f6c656561646d696e');
});

test.each(SOURCES)('the claims of %s can be changed as a Map, and issued', async (_, read) => {
  const claims = await read();
  claims.delete('role');
  claims.delete(-70_000);
  claims.set(9, 'r');
  expect(await written(claims)).toBe('a20265616c696365096172');
});

test.each(SOURCES)('the claims of %s take assignments', async (_, read) => {
  const claims = await read();
  expect([Object.isExtensible(claims), claims.sub]).toEqual([true, 'alice']);
  const changes = {
    iss: 'as',
    sub: 'bob',
    aud: 'lamp',
    exp: 3,
    nbf: 2,
    iat: 1,
    scope: 'read',
    cti: Uint8Array.of(1),
    cnf: new Map([[3, Uint8Array.of(2)]]),
    role: 'guest',
    session: { close() {} },
  };
  for (const [name, value] of Object.entries(changes)) {
    claims[name] = value;
    expect(claims[name]).toEqual(value);
  }
  claims.exp = undefined;
  expect(claims.exp).toBeUndefined();
});

test.each([
  [0, '00'],
  [-1, '20'],
  [1.5, 'f93e00'],
  [1_444_064_944, '1a5612aeb0'],
  [1_444_064_944_000, '1b0000015038fa5f80'],
  [1e300, 'fb7e37e43c8800759c'],
  [new Date(1_363_896_240_000), '1a514b67b0'],
  [new Date(1_363_896_240_500), 'fb41d452d9ec200000'],
])('the date %p is written as %s', async (date, encoded) => {
  for (const [name, label] of Object.entries({ exp: 4, nbf: 5, iat: 6 })) {
    const expected = `a10${label}${encoded}`;
    expect(await written({ [name]: date })).toBe(expected);
    expect(await written(new Map([[label, date]]))).toBe(expected);
    expect(hex(cose.encodeClaims({ [name]: date }))).toBe(expected);
  }
});

test.each([[{}], [{ exp: 4_102_444_800_000 }]])('a token with %j verifies', async (claims) => {
  const made = await cose.createCwt(claims, key, { registry });
  expect((await cose.verifyCwt(made, key, { registry })).claims.exp).toBe(claims.exp);
});

test('a symmetric key as a Map in cnf is written, and can be wrapped next', async () => {
  const coseKey = new Map([
    [1, 4],
    [-1, new Uint8Array(16).fill(0xab)],
  ]);
  const cnf = new Map([[1, coseKey]]);
  const encodedKey = `a201042050${'ab'.repeat(16)}`;
  expect(await written({ cnf })).toBe(`a108a101${encodedKey}`);
  expect(await written(new Map([[8, cnf]]))).toBe(`a108a101${encodedKey}`);
  expect(hex(cose.encodeClaims({ cnf }))).toBe(`a108a101${encodedKey}`);

  const outer = await cose.generateKey(cose.A128GCM);
  const inner = await cose.createCwt({ cnf }, key, { registry });
  const wrapped = await cose.wrapCwt(inner, outer, { registry });
  const { claims } = await cose.verifyCwt(wrapped, [outer, key], { registry });
  expect(hex(cose.getConfirmation(claims).key)).toBe(encodedKey);
});

test('a token that names a status list passes without it', async () => {
  const status = { status_list: { idx: 0, uri: 'urn:example:list' } };
  const made = await cose.createCwt(new Map([[65_535, status]]), key, { registry });
  const { claims } = await cose.verifyCwt(made, key, { registry });
  expect(claims.get(65_535).get('status_list').get('idx')).toBe(0);
});
