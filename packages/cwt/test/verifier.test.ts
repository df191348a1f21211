import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import { A128GCM } from '@x/cose-algs-aes';
import { ES256 } from '@x/cose-algs-ec';
import { HMAC_256_256, HMAC_256_64 } from '@x/cose-algs-hmac';
import { decodeKey, keyToJwk } from '@x/cose-key';
import { createCwt, createCwtVerifier, decodeUnverifiedCwt, wrapCwt } from '../src/index.ts';
import * as t from './tokens.ts';
import { at, bytes, outcome, registry, tokenOf } from './tokens.ts';

const { vectors } = JSON.parse(readFileSync('vectors/rfc8392.json', 'utf8'));
const [signed, maced, encrypted, nested] = vectors;
const keyOf = (vector) => decodeKey(bytes(vector.keys[0][0]));
const RFC = {
  algorithms: [ES256, HMAC_256_64],
  keys: [keyOf(signed), keyOf(maced)],
  issuer: 'coap://as.example.com',
  audience: 'coap://light.example.com',
};
const THEN = { now: at(1444000000) };

const BASE = { algorithms: [HMAC_256_256], keys: t.macKey };
const EXP = [4, 1000];
const judge = async (claims, settings, now = 500, write = {}) =>
  outcome(
    createCwtVerifier({ ...BASE, ...settings })(await tokenOf(claims, write), { now: at(now) }),
  );

describe.each([signed, maced])('RFC 8392 $name', (vector) => {
  const token = bytes(vector.message);
  const verify = createCwtVerifier(RFC);
  const claims = { ...vector.claims, cti: bytes('0b71') };

  test.each([
    ['bytes', token],
    ['a Buffer', Buffer.from(token)],
    ['an ArrayBuffer', token.buffer],
    ['base64url', Buffer.from(token).toString('base64url')],
    ['bytes of another realm', runInNewContext('Uint8Array.from(token)', { token })],
    [
      'an ArrayBuffer of another realm',
      runInNewContext('Uint8Array.from(token).buffer', { token }),
    ],
    ['untagged', token.subarray(token.indexOf(0x84))],
  ])('is read as %s', async (_, input) => {
    const result = await verify(input, THEN);
    expect(result.claims).toStrictEqual(claims);
    expect([result.type, result.key.kid]).toEqual([vector.type, keyOf(vector).kid]);
    expect(decodeUnverifiedCwt(input).unverifiedClaims).toStrictEqual(claims);
  });

  test('has expired by now', async () => {
    expect(await outcome(verify(token))).toBe('ERR_CWT_EXPIRED exp');
  });

  test('is refused with a bit changed, and can still be looked into', async () => {
    const changed = token.with(-1, token.at(-1) ^ 1);
    expect(await outcome(verify(changed, THEN))).toMatch(/^ERR_(SIGNATURE|MAC)_INVALID$/);
    const { unverifiedClaims, kid, ...rest } = decodeUnverifiedCwt(changed);
    expect([unverifiedClaims.iss, kid]).toEqual([RFC.issuer, keyOf(vector).kid]);
    expect(Object.keys(rest)).toEqual(['protectedHeaders', 'unprotectedHeaders', 'alg']);
  });

  test('is refused where its algorithm is not listed', async () => {
    const call = createCwtVerifier({ ...RFC, ...BASE })(token, THEN);
    expect(await outcome(call)).toBe('ERR_ALG_NOT_REGISTERED');
  });
});

describe('a token that is not signed or MACed with one key', () => {
  const signers = [{ key: t.signingKey }];
  test.each([
    ['encrypted', () => bytes(encrypted.message)],
    ['encrypted, untagged', () => bytes(encrypted.message).subarray(1)],
    ['signed, then encrypted', () => bytes(nested.message)],
    ['nested', async () => wrapCwt(await tokenOf([EXP]), t.macKey, { registry })],
    ['a COSE_Sign', () => createCwt({}, signers, { registry })],
    ['a COSE_Sign, untagged', () => createCwt({}, signers, { registry, tagged: false })],
    ['a COSE_Mac, untagged', () => createCwt({}, [{ key: t.macKey }], { registry, tagged: false })],
  ])('points to verifyCwt: %s', async (_, make) => {
    const token = await make();
    const refusal = { code: 'ERR_MESSAGE_TYPE', message: expect.stringContaining('verifyCwt') };
    await expect(createCwtVerifier(BASE)(token)).rejects.toMatchObject(refusal);
    expect(() => decodeUnverifiedCwt(token)).toThrow(expect.objectContaining(refusal));
  });
});

const JWT = 'eyJhbGciOiJub25lIn0.e30.';

test.each([
  [JWT, 'ERR_CWT_MALFORMED', /is a JWT/],
  [Buffer.from(JWT), 'ERR_CWT_MALFORMED', /is a JWT/],
  ['Bearer 0oQ', 'ERR_CWT_MALFORMED', /base64url/],
  ['', 'ERR_CWT_MALFORMED', /base64url/],
  [undefined, 'ERR_INVALID_ARGUMENT', /^the token/],
  [[0xd2], 'ERR_INVALID_ARGUMENT', /^the token/],
  [bytes('a0'), 'ERR_MESSAGE_MALFORMED', /array/],
])('the token %p is refused', (token, code, message) =>
  expect(createCwtVerifier(BASE)(token)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  }),
);

test.each([
  [[], {}, 'ERR_CWT_CLAIM_MISSING exp'],
  [
    [
      ['exp', 1000],
      ['4', 1000],
    ],
    {},
    'ERR_CWT_CLAIM_MISSING exp',
  ],
  [[], { allowNoExpiry: false }, 'ERR_CWT_CLAIM_MISSING exp'],
  [[], { allowNoExpiry: true }, 'valid'],
  [[[4, 500]], { allowNoExpiry: true }, 'ERR_CWT_EXPIRED exp'],
  [[[4, 441]], { clockTolerance: '1m' }, 'valid'],
  [[[4, 440]], { clockTolerance: '1m' }, 'ERR_CWT_EXPIRED exp'],
  [[EXP, [6, 410]], { maxAge: '90s' }, 'valid'],
  [[EXP, [6, 409]], { maxAge: 90 }, 'ERR_CWT_TOO_OLD iat'],
  [[EXP, [6, 499]], { maxAge: 0 }, 'ERR_CWT_TOO_OLD iat'],
  [[EXP, [1, 'b']], { issuer: 'a' }, 'ERR_CWT_ISSUER iss'],
  [[EXP, ['iss', 'a']], { issuer: 'a' }, 'ERR_CWT_ISSUER iss'],
  [[EXP, [2, 'b']], { subject: ['a'] }, 'ERR_CWT_SUBJECT sub'],
  [[EXP, [3, 'b']], {}, 'ERR_CWT_AUDIENCE_UNCHECKED aud'],
  [[EXP, [3, 'b']], { anyAudience: true }, 'valid'],
  [[EXP], { requiredClaims: ['role'] }, 'ERR_CWT_CLAIM_MISSING role'],
  [[EXP], { typ: 'a/b' }, 'ERR_TYP_MISMATCH'],
  [[EXP], { externalAad: bytes('01') }, 'ERR_MAC_INVALID'],
  [[EXP], { limits: { maxMessageBytes: 8 } }, 'ERR_LIMIT_MESSAGE_SIZE'],
  [[EXP], { keys: () => t.macKey }, 'valid'],
  [[EXP], { keys: () => undefined }, 'ERR_KEY_NOT_FOUND'],
])('the claims %j under %j are %s', async (claims, settings, expected) => {
  expect(await judge(claims, settings)).toBe(expected);
});

test('a claim in a header can fail a check, and never meet one', async () => {
  const header = (exp) => ({ protectedHeaders: { cwtClaims: { exp }, crit: [15] } });
  expect(await judge([], {}, 500, header(1000))).toBe('ERR_CWT_CLAIM_MISSING exp');
  expect(await judge([], { allowNoExpiry: true }, 500, header(1))).toBe('ERR_CWT_EXPIRED exp');
  expect(await judge([EXP], {}, 500, header(999))).toBe('ERR_CWT_CLAIM_CONFLICT exp');
  expect(await judge([EXP], {}, 500, header(1000))).toBe('valid');
});

describe('the settings', () => {
  const refusal = (name) =>
    expect.objectContaining({
      code: 'ERR_INVALID_ARGUMENT',
      message: expect.stringContaining(name),
    });

  test.each([
    ['issuer', undefined],
    ['issuer', ''],
    ['issuer', /a/],
    ['audience', []],
    ['audience', ['a', undefined]],
    ['audience', null],
    ['maxTokenAge', '1h'],
    ['port', 80],
    ['toString', 1],
    ['now', new Date()],
    ['policy', 2],
    ['maxAge', '3600'],
    ['maxAge', '2 hours'],
    ['maxAge', NaN],
    ['clockTolerance', -1],
    ['clockTolerance', Infinity],
    ['allowNoExpiry', 'false'],
    ['requiredClaims', 'exp'],
    ['typ', ''],
    ['externalAad', 'text'],
    ['limits', { maxItems: undefined }],
    ['limits', { maxitems: 1 }],
    ['algorithms', undefined],
    ['algorithms', []],
    ['algorithms', ['ES256']],
    ['algorithms', [HMAC_256_256, 'ES256']],
    ['algorithms', [HMAC_256_256, A128GCM]],
    ['algorithms', ES256],
    ['keys', []],
    ['keys', [t.macKey, undefined]],
    ['keys', 'secret'],
    ['keys', keyToJwk(t.publicKey)],
    ['keys', Promise.resolve(t.macKey)],
  ])('are refused at once, and by name, with %s as %p', (name, value) => {
    expect(() => createCwtVerifier({ ...BASE, [name]: value })).toThrow(refusal(name));
  });

  test('must be there', () => {
    expect(() => createCwtVerifier()).toThrow(refusal('algorithms'));
    expect(() => createCwtVerifier({ keys: t.macKey })).toThrow(refusal('algorithms'));
    expect(() => createCwtVerifier({ algorithms: [ES256] })).toThrow(refusal('keys'));
  });

  test('must have a key that fits an algorithm', () => {
    expect(() => createCwtVerifier({ ...BASE, keys: t.publicKey })).toThrow(
      expect.objectContaining({ code: 'ERR_KEY_MISMATCH' }),
    );
  });

  test('are copied', async () => {
    const [keys, audience, externalAad, limits] = [
      [t.macKey],
      ['a'],
      bytes('01'),
      { maxItems: 99 },
    ];
    const settings = { ...BASE, keys, audience, externalAad, limits, allowNoExpiry: true };
    const verify = createCwtVerifier(settings);
    const token = await tokenOf([[3, 'a']], { externalAad });
    [keys[0], audience[0], externalAad[0], limits.maxItems] = [t.publicKey, 'b', 2, 1];
    settings.issuer = 'c';
    expect(await outcome(verify(token))).toBe('valid');
  });

  test('count where they are inherited', async () => {
    const inheriting = (members) => Object.assign(Object.create(members), BASE);
    const verify = createCwtVerifier(inheriting({ issuer: 'a' }));
    expect(await outcome(verify(await tokenOf([])))).toBe('ERR_CWT_ISSUER iss');
    expect(() => createCwtVerifier(inheriting({ iss: 'a' }))).toThrow(refusal('iss'));
  });

  test.each([
    ['externalAad', undefined],
    ['externalAAD', bytes('01')],
    ['now', Date.now()],
    ['now', new Date(NaN)],
    ['audience', 'a'],
  ])('of one call are as strict: %s as %p', async (name, value) => {
    const call = createCwtVerifier(BASE)(await tokenOf([EXP]), { [name]: value });
    await expect(call).rejects.toEqual(refusal(name));
  });

  test('of one call do not reach the next', async () => {
    const verify = createCwtVerifier({ ...BASE, allowNoExpiry: true });
    const externalAad = bytes('01');
    const token = await tokenOf([], { externalAad });
    const calls = [verify(token, { externalAad }), verify(token)];
    expect(await Promise.all(calls.map(outcome))).toEqual(['valid', 'ERR_MAC_INVALID']);
  });
});
