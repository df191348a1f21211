import { describe, expect, test } from '@jest/globals';
import { A128GCM } from '@x/cose-algs-aes';
import { ES256 } from '@x/cose-algs-ec';
import { createRegistry, createSign1, decodeUnverified, direct } from '@x/cose-core';
import { createCwt, encodeClaims, verifyCwt, wrapCwt } from '../src/index.ts';
import * as t from './tokens.ts';
import { check, outcome, registry } from './tokens.ts';

test.each([
  // jose
  ['maxTokenAge', '2h', 'maxAge'],
  ['currentDate', new Date(), 'now'],
  ['algorithms', ['ES256'], 'registry'],
  // jsonwebtoken
  ['clockTimestamp', 1, 'now'],
  ['expiresIn', '1h', 'createCwtIssuer'],
  ['notBefore', '1h', 'nbf'],
  ['jwtid', 'a', 'cti'],
  ['nonce', 'a', 'externalAad'],
  // fast-jwt
  ['allowedIss', 'a', 'issuer'],
  ['allowedAud', 'a', 'audience'],
  ['allowedSub', 'a', 'subject'],
  ['allowedJti', 'a', 'cti'],
  ['allowedNonce', 'a', 'externalAad'],
  ['checkTyp', 'a', 'typ'],
  ['iss', 'a', 'issuer'],
  ['aud', 'a', 'audience'],
  ['sub', 'a', 'subject'],
  // Ours, spelt otherwise
  ['Issuer', 'a', 'issuer'],
  ['maxage', 1, 'maxAge'],
  ['required_claims', ['exp'], 'requiredClaims'],
  ['externalAAD', Uint8Array.of(1), 'externalAad'],
])('the option %s is refused with our name for it', async (name, value, ours) => {
  const options = { registry, [name]: value };
  const refusal = {
    code: 'ERR_INVALID_ARGUMENT',
    message: expect.stringMatching(`^options.${name} has no effect: use .*${ours}`),
  };
  await expect(check([], options)).rejects.toMatchObject(refusal);
  await expect(createCwt({}, t.macKey, options)).rejects.toMatchObject(refusal);
  await expect(wrapCwt(await t.tokenOf([]), t.macKey, options)).rejects.toMatchObject(refusal);
});

describe('options that a class has as getters', () => {
  const inheriting = (members) => Object.assign(Object.create(members), { registry });
  const wrapped = async (inner) => wrapCwt(await inner, t.signingKey, { registry });

  test('hold one signer to a count, inside a Sign1 of their own', async () => {
    const token = await wrapped(createCwt({}, [{ key: t.signingKey }], { registry }));
    const call = verifyCwt(token, t.publicKey, inheriting({ policy: 2 }));
    expect(await outcome(call)).toBe('ERR_SIGNATURE_POLICY');
  });

  test('hold an inner layer to typ', async () => {
    const token = await wrapped(createCwt({}, t.signingKey, { registry }));
    const call = verifyCwt(token, t.publicKey, inheriting({ typ: 'a/b' }));
    expect(await outcome(call)).toBe('ERR_TYP_MISMATCH');
  });

  test('reach a signer', async () => {
    const signer = Object.create({ key: t.signingKey, protectedHeaders: { [-70000]: 1 } });
    const token = await createCwt({}, [signer], { registry });
    expect(decodeUnverified(token).layers[0].protectedHeaders.get(-70000)).toBe(1);
  });
});

test('requireDetached is about the outermost layer', async () => {
  const inner = await createSign1(encodeClaims({}), t.signingKey, { registry });
  const outer = await createSign1(inner, t.signingKey, { registry, detached: true });
  const options = { registry, requireDetached: true };
  const detached = verifyCwt(outer, t.publicKey, { ...options, detachedPayload: inner });
  expect(await outcome(detached)).toBe('valid');
  expect(await outcome(verifyCwt(inner, t.publicKey, options))).toBe('ERR_PAYLOAD_NOT_DETACHED');
});

describe('a cipher without a tag', () => {
  const invert = (_key, _nonce, data) => data.map((byte) => ~byte);
  const cipher = { ...A128GCM, tagLength: 0, encrypt: invert, decrypt: invert };
  const options = { registry: createRegistry(cipher, direct, ES256) };

  test.each([
    ['an Encrypt0', t.encryptionKey],
    ['an Encrypt', [{ key: t.encryptionKey }]],
  ])('authenticates nothing in %s', async (_, key) => {
    const token = await createCwt({ sub: 'alice' }, key, options);
    token[Buffer.from(token).lastIndexOf(~'e'.charCodeAt(0) & 0xff)] ^= 4;
    const call = verifyCwt(token, t.encryptionKey, options);
    expect(await outcome(call)).toBe('ERR_CWT_UNAUTHENTICATED');
    const lenient = { ...options, allowUnauthenticated: true };
    expect((await verifyCwt(token, t.encryptionKey, lenient)).claims.sub).toBe('alica');
  });

  test('may hold a signed token', async () => {
    const signed = await createCwt({}, t.signingKey, options);
    const token = await wrapCwt(signed, t.encryptionKey, options);
    expect(await outcome(verifyCwt(token, [t.encryptionKey, t.publicKey], options))).toBe('valid');
  });
});
