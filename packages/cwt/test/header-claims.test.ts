import { describe, expect, test } from '@jest/globals';
import { CborFloat, CborSimple, CborTag, decode, encode } from '@x/cbor-canonical';
import { ES256 } from '@x/cose-algs-ec';
import { createMac, createSign, decodeUnverified } from '@x/cose-core';
import { generateKey } from '@x/cose-key';
import { getHeaderClaims, verifyCwt, wrapCwt } from '../src/index.ts';
import * as t from './tokens.ts';

const { bytes, check, outcome, registry } = t;
const map = (...items) => new Map(items.flatMap((key, i) => (i % 2 ? [] : [[key, items[i + 1]]])));
const inHeader = (...items) => ({ protectedHeaders: { cwtClaims: map(...items) } });

const VALUES = [
  [1, 2, '1', null, undefined, NaN, 0, -0, 2n ** 60n, new CborFloat(1), new CborSimple(1)],
  [bytes('01'), bytes('02'), bytes(''), [], [1], [1, undefined], [[1]], [[2]], [1, 1], [1, 2]],
  [map(), map(1, 1), map(1, 2), map(2, 1), map(1, 1, 2, 2), map(1, 1, 2, 3)],
  [map(1, undefined), map(2, undefined), map([1], 1), map([2], 1), map([1], 2)],
  [new CborTag(1, 1), new CborTag(1, 2), new CborTag(4, 1)],
].flat();

test('a claim in both header and payload agrees only with the same value', async () => {
  for (const [i, sent] of VALUES.entries()) {
    const outcomes = VALUES.map((other) => outcome(check([[-1, sent]], {}, inHeader(-1, other))));
    expect(await Promise.all(outcomes)).toEqual(
      VALUES.map((_, j) => (i === j ? 'valid' : 'ERR_CWT_CLAIM_CONFLICT -1')),
    );
  }
});

test('the order and spelling of a map do not matter', async () => {
  const call = check('a120bf0218020101ff', {}, inHeader(-1, map(1, 1, 2, 2)));
  expect(await outcome(call)).toBe('valid');
});

test('unprotected claims must agree too', async () => {
  const call = check([[1, 'a']], {}, { unprotectedHeaders: { cwtClaims: map(1, 'b') } });
  expect(await outcome(call)).toBe('ERR_CWT_CLAIM_CONFLICT iss');
});

test('the header may be critical, and no other may', async () => {
  const critical = (label) => ({ protectedHeaders: { crit: [label], [label]: map(1, 'a') } });
  expect(await outcome(check([[1, 'a']], {}, critical(15)))).toBe('valid');
  expect(await outcome(check([[1, 'a']], {}, critical(99)))).toBe('ERR_CRIT_NOT_UNDERSTOOD');
});

test.each([[[]], [undefined], [map(1.5, 1)]])('the header cannot be %p', async (value) => {
  const [, , payload, tag] = decode(await t.tokenOf([])).value;
  const token = encode(new CborTag(17, [encode(map(1, 5)), map(15, value), payload, tag]));
  expect(await outcome(verifyCwt(token, t.macKey, { registry }))).toBe('ERR_CWT_MALFORMED');
});

describe('a claim that only a header has', () => {
  test('is not among the claims, and meets no check', async () => {
    const { claims } = await check([], {}, inHeader(1, 'a'));
    expect([claims.iss, claims.size]).toEqual([undefined, 0]);
    expect(await outcome(check([], { issuer: 'a' }, inHeader(1, 'a')))).toBe('ERR_CWT_ISSUER iss');
  });

  test('can fail a check', async () => {
    expect(await outcome(check([], {}, inHeader(4, 1)))).toBe('ERR_CWT_EXPIRED exp');
    expect(await outcome(check([], {}, inHeader(3, 'a')))).toBe('ERR_CWT_AUDIENCE_UNCHECKED aud');
    expect(await outcome(check([[1, 'a']], { issuer: 'a' }, inHeader(2, 'b')))).toBe('valid');
  });

  test('must agree with that of another layer', async () => {
    const inner = await t.tokenOf([], inHeader(1, 'a'));
    const token = await wrapCwt(inner, t.macKey, { registry, ...inHeader(1, 'b') });
    const call = verifyCwt(token, t.macKey, { registry });
    expect(await outcome(call)).toBe('ERR_CWT_CLAIM_CONFLICT iss');
  });
});

test('the headers of a signature count if it verified', async () => {
  const other = await generateKey(ES256);
  const signers = [{ key: t.signingKey }, { key: other, ...inHeader(1, 'b') }];
  const token = await createSign(encode(map(1, 'a')), signers, { registry });
  expect(await outcome(verifyCwt(token, t.publicKey, { registry }))).toBe('valid');
  expect(await outcome(verifyCwt(token, other, { registry }))).toBe('ERR_CWT_CLAIM_CONFLICT iss');
});

test('the headers of the recipient count', async () => {
  const recipients = [{ key: t.readerPublicKey, ...inHeader(1, 'b') }];
  const token = await createMac(encode(map(1, 'a')), recipients, { registry });
  const call = verifyCwt(token, t.readerKey, { registry, allowUnauthenticated: true });
  expect(await outcome(call)).toBe('ERR_CWT_CLAIM_CONFLICT iss');
});

describe('getHeaderClaims', () => {
  test('lets a resolver choose a key by issuer', async () => {
    const token = await t.tokenOf([[1, 'a']], inHeader(1, 'a'));
    const resolver = (headers) => ({ a: t.macKey })[getHeaderClaims(headers).iss];
    const result = await verifyCwt(token, resolver, { registry });
    expect(result.key).toBe(t.macKey);
    expect(Object.keys(result.protectedHeaders.get(15))).toEqual([]);
  });

  test('reads the unprotected bucket only on request', async () => {
    const token = await t.tokenOf([], { unprotectedHeaders: { cwtClaims: map(1, 'a') } });
    expect(getHeaderClaims(decodeUnverified(token))).toBeUndefined();
    expect(getHeaderClaims(decodeUnverified(token), { allowUnprotected: 'no' })).toBeUndefined();
    expect(getHeaderClaims(decodeUnverified(token), { allowUnprotected: true }).iss).toBe('a');
    expect(getHeaderClaims(await check([]), { allowUnprotected: true })).toBeUndefined();
  });

  test('reads a tagged date only on request', async () => {
    const headers = decodeUnverified(await t.tokenOf([], inHeader(6, new CborTag(1, 5))));
    expect(getHeaderClaims(headers, { allowTaggedDates: true }).iat).toBe(5);
    expect(() => getHeaderClaims(headers, { allowTaggedDates: 'no' })).toThrow(
      expect.objectContaining({ code: 'ERR_CWT_CLAIM_INVALID', claim: 'iat' }),
    );
  });
});
