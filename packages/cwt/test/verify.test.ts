import { describe, expect, test } from '@jest/globals';
import { ECDH_SS_HKDF_256 } from '@x/cose-algs-ec';
import { createMac0, createSign1 } from '@x/cose-core';
import { generateKey, toPublicKey } from '@x/cose-key';
import { createCwt, encodeClaims, verifyCwt, wrapCwt } from '../src/index.ts';
import * as t from './tokens.ts';

const { registry, macKey, signingKey, publicKey, encryptionKey, outcome } = t;
const keys = [macKey, publicKey, encryptionKey, t.readerKey];
const verify = (token, options = {}) => verifyCwt(token, keys, { registry, ...options });

/** A signed token inside an encrypted one. */
async function nested(inner = {}, outer = {}) {
  const signed = await createCwt({ iss: 'a' }, signingKey, { registry, ...inner });
  return await wrapCwt(signed, encryptionKey, { registry, ...outer });
}

test('a changed token is refused before its claims are read', async () => {
  const token = await t.tokenOf([[4, 1]]);
  token[token.length - 1] ^= 1;
  expect(await outcome(verify(token))).toBe('ERR_MAC_INVALID');
});

test('a refused layer is tried once', async () => {
  let calls = 0;
  const resolver = () => {
    calls++;
  };
  const call = verifyCwt(await t.tokenOf([]), resolver, { registry });
  expect([await outcome(call), calls]).toEqual(['ERR_KEY_NOT_FOUND', 1]);
});

describe('a nested token', () => {
  test('gives the innermost layer, and lists all from the outermost', async () => {
    const result = await verify(await nested({ unprotectedHeaders: { kid: 'k' } }));
    expect(result.layers.map(({ type }) => type)).toEqual(['encrypt0', 'sign1']);
    expect(result).toMatchObject({ type: 'sign1', alg: -7, kid: t.bytes('6b') });
    expect(result.key).toBe(publicKey);
    expect(t.hex(result.payload)).toBe('a1016161');
    expect([...result.protectedHeaders]).toEqual([[1, -7]]);
    expect([...result.unprotectedHeaders.keys()]).toEqual([4]);
  });

  test('needs every layer to verify', async () => {
    const other = toPublicKey(await generateKey(registry.algorithms.get(-7)));
    const call = verifyCwt(await nested(), [encryptionKey, other], { registry });
    expect(await outcome(call)).toBe('ERR_SIGNATURE_INVALID');
  });

  test('has at most four layers by default', async () => {
    let token = await t.tokenOf([]);
    for (let i = 1; i < 4; i++) token = await wrapCwt(token, macKey, { registry });
    expect((await verify(token)).layers).toHaveLength(4);
    token = await wrapCwt(token, macKey, { registry });
    expect(await outcome(verify(token))).toBe('ERR_LIMIT_CWT_NESTING');
    expect(await outcome(verify(token, { limits: { maxCwtNesting: 5 } }))).toBe('valid');
  });

  test('has one budget of operations', async () => {
    const once = await createCwt({}, signingKey, { registry });
    const twice = await wrapCwt(once, signingKey, { registry });
    expect(await outcome(verify(twice, { limits: { maxOperations: 2 } }))).toBe('valid');
    const call = verify(twice, { limits: { maxOperations: 1 } });
    expect(await outcome(call)).toBe('ERR_LIMIT_OPERATIONS');
  });

  test.each([undefined, 'a/b'])('has one budget of items, with typ %p', async (typ) => {
    const inner = await t.tokenOf([[1, 'a']], { protectedHeaders: { typ: 'a/b' } });
    const token = await wrapCwt(inner, macKey, { registry });
    // Six in each message, three and five in the protected buckets, three in the claims.
    expect(await outcome(verify(token, { typ, limits: { maxItems: 23 } }))).toBe('valid');
    expect(await outcome(verify(token, { typ, limits: { maxItems: 22 } }))).toMatch(/ITEMS/);
  });

  test('takes type for the outermost layer alone', async () => {
    const token = await nested({}, { tagged: false });
    expect(await outcome(verify(token))).toBe('ERR_MESSAGE_TYPE');
    expect(await outcome(verify(token, { type: 'encrypt0' }))).toBe('valid');
    expect(await outcome(verify(await nested(), { type: 'sign1' }))).toBe('ERR_MESSAGE_TYPE');
  });

  test('takes detachedPayload for the outermost layer alone', async () => {
    const detachedPayload = await t.tokenOf([[1, 'a']]);
    const token = await createSign1(detachedPayload, signingKey, { registry, detached: true });
    expect((await verify(token, { detachedPayload })).claims.iss).toBe('a');

    const payload = encodeClaims({});
    const hollow = await createMac0(payload, macKey, { registry, detached: true });
    const outer = await createMac0(hollow, macKey, { registry, detached: true });
    expect(await outcome(verify(hollow, { detachedPayload: payload }))).toBe('valid');
    expect(await outcome(verify(outer, { detachedPayload: hollow }))).toBe('ERR_PAYLOAD_MISSING');
  });

  test('takes externalAad for every layer', async () => {
    const aad = { externalAad: t.bytes('01') };
    expect(await outcome(verify(await nested(aad, aad), aad))).toBe('valid');
    expect(await outcome(verify(await nested({}, aad), aad))).toBe('ERR_SIGNATURE_INVALID');
    expect(await outcome(verify(await nested(aad, {}), aad))).toBe('ERR_DECRYPTION_FAILED');
  });

  test.each([
    ['a/b', undefined, 'valid'],
    ['a/b', 'a/b', 'valid'],
    ['A/B', 'c/d', 'valid'],
    [undefined, 'a/b', 'ERR_TYP_MISMATCH'],
    ['c/d', 'a/b', 'ERR_TYP_MISMATCH'],
    ['c/d', undefined, 'ERR_TYP_MISMATCH'],
  ])('with typ %p inside and %p outside is %s for a/b', async (inner, outer, expected) => {
    const token = await nested(
      { protectedHeaders: { typ: inner } },
      { protectedHeaders: { typ: outer } },
    );
    expect(await outcome(verify(token, { typ: 'a/b' }))).toBe(expected);
  });
});

describe('the sender', () => {
  const recipients = [{ key: t.readerPublicKey }];

  test.each(['encrypt', 'mac'])('of a %s to a public key is unknown', async (type) => {
    const token = await createCwt({}, recipients, { registry, type });
    expect(await outcome(verify(token))).toBe('ERR_CWT_UNAUTHENTICATED');
    expect(await outcome(verify(token, { allowUnauthenticated: 1 }))).toMatch(/UNAUTHENTICATED/);
    expect(await outcome(verify(token, { allowUnauthenticated: true }))).toBe('valid');
    const twice = await wrapCwt(token, recipients, { registry, type });
    expect(await outcome(verify(twice))).toBe('ERR_CWT_UNAUTHENTICATED');
  });

  test('is authenticated by a signature inside or outside', async () => {
    const options = { registry, type: 'encrypt' };
    const signed = await createCwt({}, signingKey, { registry });
    expect(await outcome(verify(await wrapCwt(signed, recipients, options)))).toBe('valid');
    const sealed = await createCwt({}, recipients, options);
    expect(await outcome(verify(await wrapCwt(sealed, signingKey, { registry })))).toBe('valid');
  });

  test('is authenticated by a trusted static key', async () => {
    const [senderKey, key] = [
      await generateKey(ECDH_SS_HKDF_256),
      await generateKey(ECDH_SS_HKDF_256),
    ];
    const to = [{ key: toPublicKey(key), senderKey }];
    const token = await createCwt({}, to, { registry, type: 'encrypt' });
    const senderKeys = toPublicKey(senderKey);
    expect(await outcome(verifyCwt(token, key, { registry, senderKeys }))).toBe('valid');
  });
});

describe('a policy', () => {
  test.each([
    ['any', 'valid'],
    ['all', 'valid'],
    [1, 'valid'],
    [2, 'ERR_SIGNATURE_POLICY'],
    [NaN, 'ERR_INVALID_ARGUMENT'],
  ])('of %p on a Sign1 is %s', async (policy, expected) => {
    const token = await createCwt({}, signingKey, { registry });
    expect(await outcome(verify(token, { policy }))).toBe(expected);
  });

  test('of two keys is met by a COSE_Sign in any layer', async () => {
    const other = await generateKey(registry.algorithms.get(-7));
    const signed = await createCwt({}, [{ key: signingKey }, { key: other }], { registry });
    const token = await wrapCwt(signed, encryptionKey, { registry });
    const options = { registry, policy: 2 };
    expect(await outcome(verifyCwt(token, [...keys, other], options))).toBe('valid');
    expect(await outcome(verifyCwt(token, keys, options))).toBe('ERR_SIGNATURE_POLICY');
  });
});

test('a layer around the one with the typ is still held to the other options', async () => {
  const typ = 'application/a+cwt';
  const inner = await t.tokenOf([], { protectedHeaders: { typ } });
  const protectedHeaders = { crit: [99], 99: 0 };
  const token = await wrapCwt(inner, [{ key: signingKey }], { registry, protectedHeaders });
  const options = { typ, understoodLabels: [99] };
  expect(await outcome(verify(token, options))).toBe('valid');
  expect(await outcome(verify(token, { ...options, policy: 2 }))).toBe('ERR_SIGNATURE_POLICY');
});

test.each([
  ['a/b', 'valid'],
  ['c/d', 'ERR_CRIT_NOT_UNDERSTOOD'],
])('a layer around the one with the typ makes its own, %s, critical: %s', async (typ, expected) => {
  const inner = await t.tokenOf([], { protectedHeaders: { typ: 'a/b' } });
  const protectedHeaders = { crit: [16], typ };
  const token = await wrapCwt(inner, signingKey, { registry, protectedHeaders });
  expect(await outcome(verify(token, { typ: 'a/b' }))).toBe(expected);
});
