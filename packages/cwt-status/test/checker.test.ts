import { describe, expect, jest, test } from '@jest/globals';
import { CborFloat, toHex } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import { createStatusChecker, statusClaim } from '../src/index.ts';
import { at, key, listToken, NOW, otherKey, outcome, pointing, registry } from './lists.ts';
import { token, trust, URI } from './lists.ts';

const checker = (getList = () => listToken()) => createStatusChecker({ ...trust, getList });

const READERS = {
  createCwtVerifier: async (bytes, settings, call = {}) =>
    await cose.createCwtVerifier({ ...trust, ...settings })(bytes, call),
  verifyCwt: (bytes, settings, call) =>
    cose.verifyCwt(bytes, key, { registry, ...settings, ...call }),
};

describe.each(Object.entries(READERS))('%s', (_, read) => {
  const check = async (claims, checkStatus = checker(), call = {}) =>
    await outcome(read(await token(claims), { checkStatus }, call));

  test.each([
    [0, 'passed'],
    [1, 'ERR_STATUS_REVOKED'],
    [2, 'ERR_STATUS_SUSPENDED'],
    [3, 'ERR_STATUS_OTHER'],
    [4, 'ERR_STATUS_UNAVAILABLE'],
    [2 ** 32, 'ERR_STATUS_UNAVAILABLE'],
  ])('the entry %i gives %s', async (idx, expected) => {
    expect(await check(pointing(idx))).toBe(expected);
  });

  test.each(
    Object.entries({
      'no status claim': {},
      'the claim under a text label': { status: pointing(0)[65535] },
      'the claim under its digits as text': { '"65535"': pointing(0)[65535] },
      'idx and uri as claims': { idx: 0, uri: URI },
      'a bare reference as the claim': { 65535: { idx: 0, uri: URI } },
      'only another mechanism': { 65535: { identifier_list: { id: 1, uri: URI } } },
      'a claim that is no map': { 65535: 'valid' },
      'a negative idx': pointing(-1),
      'an idx as text': pointing('0'),
      'an idx as a float': pointing(new CborFloat(0)),
      'a huge idx': pointing(2n ** 63n),
      'no idx': pointing(undefined),
      'a relative uri': pointing(0, '/statuslists/1'),
      'a uri with a line break': pointing(0, `${URI}\n`),
    }),
  )('a token with %s is refused, and no list is got', async (__, claims) => {
    const getList = jest.fn();
    expect(await check(claims, checker(getList))).toBe('ERR_STATUS_MISSING');
    expect(getList).not.toHaveBeenCalled();
  });

  test('a status claim in a header does not count', async () => {
    const bytes = await token({}, { protectedHeaders: { cwtClaims: pointing(0) } });
    expect(await outcome(read(bytes, { checkStatus: checker() }))).toBe('ERR_STATUS_MISSING');
  });

  test('no list is got for a token that fails otherwise', async () => {
    const getList = jest.fn();
    const checkStatus = checker(getList);
    const forged = await token(pointing(0), {}, otherKey);
    expect(await outcome(read(forged, { checkStatus }))).toBe('ERR_MAC_INVALID');
    expect(await check({ ...pointing(0), exp: 1 }, checkStatus)).toBe('ERR_CWT_EXPIRED');
    expect(await check({ ...pointing(0), aud: 'x' }, checkStatus)).toBe(
      'ERR_CWT_AUDIENCE_UNCHECKED',
    );
    expect(getList).not.toHaveBeenCalled();
  });

  test("the list's failure is no verdict, and the list is held to the call's time", async () => {
    const expiring = checker(() => listToken({ exp: NOW + 10 }));
    expect(await check(pointing(0), expiring, at(9))).toBe('passed');
    expect(await check(pointing(1), expiring, at(10))).toBe(
      'ERR_STATUS_UNAVAILABLE/ERR_CWT_EXPIRED',
    );
    const forged = checker(() => listToken({}, {}, otherKey));
    expect(await check(pointing(0), forged)).toBe('ERR_STATUS_UNAVAILABLE/ERR_MAC_INVALID');
    expect(await check(pointing(0, 'urn:x'))).toBe('ERR_STATUS_UNAVAILABLE/ERR_CWT_SUBJECT');
  });

  test.each(
    Object.entries({
      true: true,
      false: false,
      null: null,
      'an object': {},
      'a function that returns false': () => false,
      'a function that returns true': () => Promise.resolve(true),
      'a function that returns nothing': () => {},
      "a function that returns 'revoked'": () => 'revoked',
      statusOf: checker().statusOf,
      'the factory itself': createStatusChecker,
    }),
  )('%s is refused as checkStatus', async (__, checkStatus) => {
    expect(await check(pointing(0), checkStatus)).toBe('ERR_INVALID_ARGUMENT');
  });

  test.each(['status', 'statusList', 'statusChecker', 'check_status', 'isRevoked'])(
    'a checker under the name %s is refused',
    async (name) => {
      const bytes = await token(pointing(1));
      expect(await outcome(read(bytes, { [name]: checker() }))).toBe('ERR_INVALID_ARGUMENT');
    },
  );
});

test('a verifier refuses a checkStatus that is unset', async () => {
  const create = () => cose.createCwtVerifier({ ...trust, checkStatus: undefined });
  expect(await outcome(create)).toBe('ERR_INVALID_ARGUMENT');
});

test.each(['ok', 200, () => 'up'])(
  "verifyCwt ignores a program's own status %p",
  async (status) => {
    const bytes = await token(pointing(1));
    expect(await outcome(cose.verifyCwt(bytes, key, { registry, status }))).toBe('passed');
  },
);

test('a bare reference is an object or a Map, and statusOf gives any status', async () => {
  const checkStatus = checker();
  expect(await checkStatus({ idx: 0, uri: URI })).toBe('valid');
  expect(await outcome(checkStatus(new Map(Object.entries({ idx: 1, uri: URI }))))).toBe(
    'ERR_STATUS_REVOKED',
  );
  expect(await checkStatus.statusOf({ idx: 3, uri: URI })).toBe(3);
});

test('what is not verified, or is nothing, has no status', async () => {
  const bytes = await token(pointing(0));
  for (const subject of [undefined, bytes, cose.decodeUnverifiedCwt(bytes), { uri: URI }]) {
    expect(await outcome(checker()(subject))).toBe('ERR_STATUS_MISSING');
  }
});

test('statusClaim writes the claim of the example in section 6.3', async () => {
  expect(toHex(cose.encodeClaims(statusClaim({ idx: 0, uri: URI })))).toBe(
    'a119ffffa16b7374617475735f6c697374a2636964780063757269782168747470733a2f2f6578616d706c652e636f6d2f7374617475736c697374732f31',
  );
  for (const reference of [{ uri: URI }, { idx: '0', uri: URI }, { index: 0, uri: URI }]) {
    expect(await outcome(() => statusClaim(reference))).toBe('ERR_INVALID_ARGUMENT');
  }
});

test.each([{ getList: undefined }, { timeout: 0 }, { maxTtl: '5' }, { ttl: 5 }, { subject: URI }])(
  'the settings %p are refused',
  async (settings) => {
    const create = () => createStatusChecker({ ...trust, getList() {}, ...settings });
    expect(await outcome(create)).toBe('ERR_INVALID_ARGUMENT');
  },
);
