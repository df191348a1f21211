import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { CborFloat, decode } from '@x/cbor-canonical';
import { A128GCM } from '@x/cose-algs-aes';
import { ES256, ES384 } from '@x/cose-algs-ec/noble';
import { HMAC_256_256, HMAC_256_64 } from '@x/cose-algs-hmac';
import { decodeUnverified } from '@x/cose-core';
import { decodeKey, encodeKey, keyToJwk } from '@x/cose-key';
import { createCwtIssuer, verifyCwt } from '../src/index.ts';
import * as t from './tokens.ts';
import { at, bytes, hex, outcome, registry } from './tokens.ts';

const { vectors } = JSON.parse(readFileSync('vectors/rfc8392.json', 'utf8'));
const BASE = { algorithm: HMAC_256_256, key: t.macKey };
const HOURLY = { ...BASE, expiresIn: '1h' };
const ALL = { includePrivate: true };

async function written(claims, settings = HOURLY) {
  const token = await createCwtIssuer(settings)(claims, { now: at(1000.9) });
  return Object.fromEntries(decode(decodeUnverified(token).unverifiedContent));
}

test.each([
  [vectors[0], { algorithm: ES256 }],
  [vectors[1], { algorithm: HMAC_256_64, cwtTag: true }],
])('RFC 8392 $name is written byte for byte', async ({ keys, claims, message }, settings) => {
  const { iss: issuer, sub: subject, aud: audience, exp, nbf, iat } = claims;
  const key = decodeKey(bytes(keys[0][0]));
  const issue = createCwtIssuer({
    ...settings,
    key,
    issuer,
    subject,
    audience,
    expiresIn: exp - iat,
  });
  expect(hex(await issue({ nbf, cti: bytes('0b71') }, { now: at(iat) }))).toBe(message);
});

test.each([
  [90, 90],
  ['90s', 90],
  ['15m', 900],
  ['1.5h', 5400],
  ['7d', 604_800],
])('expiresIn of %p is %d seconds', async (expiresIn, seconds) => {
  expect(await written({}, { ...BASE, expiresIn })).toEqual({ 4: 1000 + seconds, 6: 1000 });
});

test("a claim that is passed wins over the issuer's, unless it is undefined", async () => {
  const settings = { ...HOURLY, issuer: 'a', audience: 'b' };
  const claims = { iss: 'c', aud: undefined, 4: 7, iat: 0 };
  expect(await written(claims, settings)).toEqual({ 1: 'c', 3: 'b', 4: 7, 6: 0 });
});

test('dates are written as whole seconds', async () => {
  const claims = { exp: at(7.9), nbf: 5.5, iat: new CborFloat(3) };
  expect(await written(claims)).toStrictEqual({ 4: 7, 5: 5, 6: 3 });
});

test('a token expires unless somebody says otherwise', async () => {
  expect(await outcome(written({}, BASE))).toBe('ERR_CWT_CLAIM_MISSING exp');
  expect(await outcome(written(new Map([['exp', 7]]), BASE))).toBe('ERR_CWT_CLAIM_MISSING exp');
  expect(await written({ exp: 7 }, BASE)).toEqual({ 4: 7, 6: 1000 });
  expect(await written({}, { ...BASE, allowNoExpiry: true })).toEqual({ 6: 1000 });
});

test.each([
  [{ exp: 1e12 - 1 }, 'valid'],
  [{ exp: 1e12 }, 'ERR_CWT_CLAIM_INVALID exp'],
  [{ 4: Date.now() + 3600e3 }, 'ERR_CWT_CLAIM_INVALID exp'],
  [new Map([[4, 10n ** 16n]]), 'ERR_CWT_CLAIM_INVALID exp'],
  [{ exp: at(Date.now()) }, 'ERR_CWT_CLAIM_INVALID exp'],
  [{ exp: '1h' }, 'ERR_CWT_CLAIM_INVALID exp'],
  [{ exp: NaN }, 'ERR_CWT_CLAIM_INVALID exp'],
  [{ exp: null }, 'ERR_CWT_CLAIM_INVALID exp'],
  [{ nbf: Date.now() }, 'ERR_CWT_CLAIM_INVALID nbf'],
  [{ iat: Date.now() }, 'ERR_CWT_CLAIM_INVALID iat'],
  [{ cnf: { key: t.publicKey } }, 'valid'],
  [{ cnf: { key: decode(encodeKey(t.publicKey)) } }, 'valid'],
  [{ cnf: { key: t.signingKey } }, 'ERR_CWT_CLAIM_INVALID cnf'],
  [{ cnf: { key: t.macKey } }, 'ERR_CWT_CLAIM_INVALID cnf'],
  [{ cnf: new Map([[1, decode(encodeKey(t.macKey, ALL))]]) }, 'ERR_CWT_CLAIM_INVALID cnf'],
  [{ cnf: { jwk: keyToJwk(t.macKey, ALL) } }, 'ERR_CWT_CLAIM_INVALID cnf'],
  [{ cnf: { key: { 1: 99, [-9]: bytes('01') } } }, 'ERR_CWT_CLAIM_INVALID cnf'],
  [undefined, 'ERR_INVALID_ARGUMENT'],
  ['alice', 'ERR_INVALID_ARGUMENT'],
])('claims are held to the rules (%#)', async (claims, expected) => {
  expect(await outcome(written(claims))).toBe(expected);
});

test('a claim that would be lost for being inherited is refused', async () => {
  class User {
    sub = 'alice';
    greet() {}
  }
  class Admin extends User {
    get role() {
      return 'admin';
    }
  }
  expect(await written(new User())).toMatchObject({ 2: 'alice' });
  for (const claims of [new Admin(), Object.create({ role: 'admin' })]) {
    await expect(written(claims)).rejects.toMatchObject({
      code: 'ERR_INVALID_ARGUMENT',
      message: expect.stringContaining('"role"'),
    });
  }
});

test('headers, typ and external AAD are written, as they were when the issuer was made', async () => {
  const [protectedHeaders, externalAad] = [{ [-70000]: [1] }, bytes('01')];
  const issue = createCwtIssuer({ ...HOURLY, typ: 'a/b', protectedHeaders, externalAad });
  protectedHeaders[-70000].push(2);
  externalAad[0] = 2;
  const read = async (call, aad) =>
    verifyCwt(await issue({}, call), t.macKey, { registry, typ: 'a/b', externalAad: aad });
  expect((await read(undefined, bytes('01'))).protectedHeaders.get(-70000)).toEqual([1]);
  expect(await outcome(read({ externalAad }, bytes('02')))).toBe('valid');
});

test('a claim must agree with that in a header', async () => {
  const settings = { ...HOURLY, protectedHeaders: { cwtClaims: { iss: 'a' } } };
  expect(await outcome(written({ iss: 'a' }, settings))).toBe('valid');
  expect(await outcome(written({ iss: 'b' }, settings))).toBe('ERR_CWT_CLAIM_CONFLICT iss');
});

test('an external signer issues', async () => {
  const key = { alg: ES256, sign: (data) => ES256.sign(t.signingKey, data) };
  const token = await createCwtIssuer({ algorithm: ES256, key, expiresIn: 60 })({ sub: 'a' });
  expect((await verifyCwt(token, t.publicKey, { registry })).claims.sub).toBe('a');
});

describe('the settings are refused at once', () => {
  const expectRefusal = (settings, code, message = '') =>
    expect(() => createCwtIssuer({ ...HOURLY, ...settings })).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(message) }),
    );

  test.each([
    ['issuer', undefined],
    ['issuer', ''],
    ['expiresIn', undefined],
    ['expiresIn', '3600'],
    ['expiresIn', 0],
    ['expiresIn', -60],
    ['expiresIn', Date.now() + 3600e3],
    ['expiresIn', Date.now() / 1000 + 3600],
    ['expiresin', 60],
    ['alg', 'HS256'],
    ['algorithm', 'HS256'],
    ['algorithm', A128GCM],
    ['key', 'secret'],
    ['key', bytes('01')],
    ['protectedHeaders', 'a'],
  ])('with %s as %p', (name, value) =>
    expectRefusal({ [name]: value }, 'ERR_INVALID_ARGUMENT', name),
  );

  test.each([
    [{ key: t.signingKey }, 'ERR_KEY_MISMATCH'],
    [{ algorithm: ES256, key: t.publicKey }, 'ERR_KEY_MISMATCH'],
    [{ algorithm: ES256, key: { alg: ES384, sign() {} } }, 'ERR_KEY_MISMATCH'],
    [
      { algorithm: { ...ES256, sign: undefined, signChunks: undefined }, key: t.signingKey },
      'ERR_UNSUPPORTED',
    ],
    [{ cwtTag: true, tagged: false }, 'ERR_INVALID_ARGUMENT'],
    [{ typ: 'a', protectedHeaders: { typ: 'b' } }, 'ERR_INVALID_ARGUMENT'],
    [{ protectedHeaders: { cwtClaims: { exp: Date.now() } } }, 'ERR_CWT_CLAIM_INVALID'],
    [{ protectedHeaders: { cwtClaims: { cnf: { 1: { 1: 4 } } } } }, 'ERR_CWT_CLAIM_INVALID'],
  ])('where they cannot work (%#)', (settings, code) => expectRefusal(settings, code));
});
