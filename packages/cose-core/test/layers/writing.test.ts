import { verify } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { decode, encode } from '@x/cbor-canonical';
import { createRegistry, direct } from '@x/cose-core';
import { build, fieldsOf, map, parts } from '../builder.ts';
import { AAD, ALICE, EMPTY, expectCode, expectOpens, expectOwnsBuffer, IV } from '../fixtures.ts';
import { PAYLOAD, registryWith, SIGN1, text, TYPES } from '../fixtures.ts';

describe.each(TYPES)('writing a $type', ({ type, write, read, writeKey, plugin }) => {
  const encrypts = type.startsWith('encrypt');
  const keyedLayer = (message) =>
    /[01]$/.test(type) ? fieldsOf(message) : fieldsOf(message).at(-1)[0];

  test('gives the bytes that RFC 9052 lays down, with alg protected and kid not', async () => {
    const headers = { protectedHeaders: { contentType: 0 }, unprotectedHeaders: { note: 1 } };
    const options = { ...headers, externalAad: AAD, randomBytes: () => IV };
    const message = await write(options, writeKey({ kid: 'k' }));
    const same = { headers: map(3, 0), unprotected: map('note', 1), kid: text('k'), aad: AAD };
    // An ECDSA signature is random, so it is verified apart.
    const end = type.startsWith('sign') ? -64 : undefined;
    expect(message.subarray(0, end)).toEqual(build(type, same).subarray(0, end));
    expectOwnsBuffer(message);
    if (!end) return;
    const own = type === 'sign' ? [encode(map(1, -7))] : [];
    const context = type === 'sign' ? 'Signature' : 'Signature1';
    const data = encode([context, fieldsOf(message)[0], ...own, AAD, PAYLOAD]);
    const key = { key: ALICE.native, dsaEncoding: 'ieee-p1363' };
    expect(verify('sha256', data, key, message.subarray(end))).toBe(true);
  });

  test('leaves out the tag on request', async () => {
    expect(decode(await write({ tagged: false }))).toBeInstanceOf(Array);
  });

  test('leaves out a detached payload, which is still authenticated', async () => {
    const written = await write({ detached: true, randomBytes: () => IV });
    const { message, ciphertext } = encrypts ? written : { message: written, ciphertext: PAYLOAD };
    expect(fieldsOf(message)[2]).toBeNull();
    expect(ciphertext).toEqual(parts(type).content);
    expectOwnsBuffer(ciphertext);
    await expectOpens(read(message, { detachedPayload: ciphertext }));
  });

  test('embeds an empty payload', async () => {
    await expectOpens(read(await write({}, writeKey(), EMPTY)), EMPTY);
  });

  test('writes no kid for a key without one', async () => {
    expect(keyedLayer(await write())[1].has(4)).toBe(false);
  });

  test("takes alg from the option, the header, the key, or the registry's only fit", async () => {
    const twin = { ...plugin, id: 'twin', name: 'Twin' };
    const registry = registryWith(twin);
    const algOf = async (options, key) =>
      (await read(await write({ registry, ...options }, key), { registry })).alg;
    expect(await algOf({ alg: 'twin' })).toBe('twin');
    expect(await algOf({ alg: plugin })).toBe(plugin.id);
    expect(await algOf({ protectedHeaders: { alg: 'twin' } })).toBe('twin');
    expect(await algOf({ alg: twin, protectedHeaders: map(1, 'twin') })).toBe('twin');
    expect(await algOf({}, writeKey({ alg: 'twin' }))).toBe('twin');
    expect(await algOf({ registry: registryWith({ ...twin, keys: [] }) })).toBe(plugin.id);
    await expectCode(write({ registry }), 'ERR_ALG_AMBIGUOUS', /Twin/);
    await expectCode(write({ alg: -999 }), 'ERR_ALG_NOT_REGISTERED');
    await expectCode(write({ protectedHeaders: map(1, 2n ** 60n) }), 'ERR_ALG_NOT_REGISTERED');
    await expectCode(write({ alg: -16 }), 'ERR_ALG_WRONG_KIND');
    await expectCode(write({ registry: createRegistry(direct) }), 'ERR_ALG_NOT_REGISTERED');
  });

  test.each([
    ['a label in both buckets', { 99: 0 }, map(99, 0), 'ERR_HEADER_INVALID'],
    ['an unprotected alg', {}, { alg: plugin.id }, 'ERR_HEADER_INVALID'],
    ['an alg header unlike the option', { alg: -999 }, {}, 'ERR_HEADER_INVALID'],
    ['an unprotected typ', {}, { typ: 61 }, 'ERR_HEADER_INVALID'],
    ['a typ of the wrong type', { typ: -1 }, {}, 'ERR_HEADER_INVALID'],
    ['a kid of the wrong type', {}, { kid: 7 }, 'ERR_HEADER_INVALID'],
    ['a kid that is undefined', map(4, undefined), {}, 'ERR_HEADER_INVALID'],
    ['an IV and a Partial IV', { iv: IV }, { partialIv: IV }, 'ERR_IV_INVALID'],
    ['an unprotected crit', { 99: 0 }, { crit: [99] }, 'ERR_CRIT_INVALID'],
    ['an empty crit', { crit: [] }, {}, 'ERR_CRIT_INVALID'],
    ['a crit that names an unprotected label', { crit: [99] }, { 99: 0 }, 'ERR_CRIT_INVALID'],
    ['one label under two names', { contentType: 0, 3: 0 }, {}, 'ERR_INVALID_ARGUMENT'],
    ['a label that is no integer or text', {}, map(1.5, 0), 'ERR_INVALID_ARGUMENT'],
    ['a bucket that is an array', [[3, 0]], {}, 'ERR_INVALID_ARGUMENT'],
    ['a value that CBOR lacks', { 99: () => 0 }, {}, 'ERR_CBOR_UNSUPPORTED'],
  ])('refuses %s', (_, protectedHeaders, unprotectedHeaders, code) =>
    expectCode(write({ alg: plugin, protectedHeaders, unprotectedHeaders }), code),
  );

  test('rejects a wrong argument', async () => {
    await expectCode(write({}, writeKey(), 'text'), 'ERR_INVALID_ARGUMENT');
    await expectCode(write({}, { kty: 'oct' }), 'ERR_INVALID_ARGUMENT');
    await expectCode(write({}, null), 'ERR_INVALID_ARGUMENT');
    await expectCode(write({ registry: undefined }), 'ERR_INVALID_ARGUMENT');
    await expectCode(write({ externalAad: 'text' }), 'ERR_INVALID_ARGUMENT');
  });
});

test("a caller's kid replaces the key's, and text is written as bytes", async () => {
  const key = ALICE.private({ kid: 'own' });
  const inProtected = fieldsOf(await SIGN1.write({ protectedHeaders: { kid: 'é' } }, key));
  expect(inProtected.slice(0, 2)).toEqual([encode(map(1, -7, 4, text('é'))), map()]);
  const inUnprotected = fieldsOf(await SIGN1.write({ unprotectedHeaders: map(4, 'é') }, key));
  expect(inUnprotected[1]).toEqual(map(4, text('é')));
});

test('header names stand for the labels of the IANA registry', async () => {
  const labels = {
    ...JSON.parse('{"__proto__": "__proto__", "toString": "toString", "007": "007"}'),
    x5bag: 32,
    x5chain: 33,
    x5t: 34,
    x5u: 35,
    salt: -20,
    partyUIdentity: -21,
    partyUNonce: -22,
    partyUOther: -23,
    partyVIdentity: -24,
    partyVNonce: -25,
    partyVOther: -26,
    [-70000]: -70000,
    '9007199254740993': 9007199254740993n,
  };
  const unprotectedHeaders = { ...labels, cwtClaims: map(1, 'as'), absent: undefined };
  const expected = new Map(Object.values(labels).map((l) => [l, l])).set(15, map(1, 'as'));
  expect(fieldsOf(await SIGN1.write({ unprotectedHeaders }))[1]).toEqual(expected);
});
