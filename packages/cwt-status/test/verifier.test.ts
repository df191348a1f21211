import { expect, test } from '@jest/globals';
import { CborFloat, decode, encode } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import {
  createStatusList,
  createStatusListIssuer,
  createStatusListVerifier,
} from '../src/index.ts';
import { algorithm, at, hex, key, listToken, NOW, otherKey, outcome } from './lists.ts';
import { trust, TYP, URI } from './lists.ts';

const verifyList = createStatusListVerifier(trust);
const call = { uri: URI, ...at(0) };

test('the issuer writes the claims of the example in section 5.2', async () => {
  const example = decode(
    hex(
      'a502782168747470733a2f2f6578616d706c652e636f6d2f7374617475736c697374732f31061a648c5bea041a8898dfea19fffe19a8c019fffda2646269747301636c73744a78dadbb918000217015d',
    ),
  );
  const list = createStatusList({ size: 16 });
  for (const index of [0, 3, 4, 5, 7, 8, 9, 13, 15]) list.set(index, 1);
  const issueList = createStatusListIssuer({ algorithm, key, expiresIn: '7000d', ttl: '12h' });
  const written = await issueList(list, { uri: URI, now: new Date(1_686_920_170_000) });
  const { tags, protectedHeaders, unverifiedContent } = cose.decodeUnverified(written);
  expect([tags, protectedHeaders.get(16)]).toEqual([[17], TYP]);
  expect(unverifiedContent).toEqual(encode(example));
});

test('further claims are written, and cannot replace the URI or the list', async () => {
  const issueList = createStatusListIssuer({ algorithm, key, expiresIn: 60, ttl: 5 });
  const claims = { sub: 'urn:other', 65533: 0, 65534: 9, note: 'x' };
  const written = await issueList(createStatusList({ size: 8 }), { ...call, claims });
  expect(await verifyList(written, call)).toMatchObject({
    ttl: 9,
    list: { size: 8 },
    claims: { note: 'x' },
  });
});

test.each([
  { ttl: 0 },
  { ttl: 1.5 },
  { ttl: undefined },
  { cwtTag: true },
  { tagged: false },
  { typ: 'x' },
])('an issuer with %j is refused', async (settings) => {
  const create = () => createStatusListIssuer({ algorithm, key, expiresIn: 60, ...settings });
  expect(await outcome(create)).toBe('ERR_INVALID_ARGUMENT');
});

test('an issuer needs a list, a URI and an expiry', async () => {
  const issueList = createStatusListIssuer({ algorithm, key });
  const list = createStatusList({ size: 8 });
  expect(await outcome(issueList(list, { uri: URI }))).toBe('ERR_CWT_CLAIM_MISSING');
  expect(await outcome(issueList(list))).toBe('ERR_INVALID_ARGUMENT');
  expect(await outcome(issueList(list, { uri: '/status/1' }))).toBe('ERR_INVALID_ARGUMENT');
  expect(await outcome(issueList({ ...list }, { uri: URI }))).toBe('ERR_INVALID_ARGUMENT');
  const claims = { 65534: -1 };
  expect(await outcome(issueList(list, { uri: URI, claims }))).toBe('ERR_CWT_CLAIM_INVALID');
});

test('a list needs neither exp nor ttl', async () => {
  const { list, ttl } = await verifyList(await listToken(), call);
  expect([list.get(2), ttl]).toEqual([2, undefined]);
});

test.each(
  [
    ['another key', 'ERR_MAC_INVALID', {}, {}, otherKey],
    ['no typ', 'ERR_TYP_MISMATCH', {}, { protectedHeaders: {} }],
    ['another typ', 'ERR_TYP_MISMATCH', {}, { protectedHeaders: { typ: 'application/cwt' } }],
    ['the CWT tag', 'ERR_STATUS_LIST_MALFORMED', {}, { cwtTag: true }],
    ['no tag', 'ERR_STATUS_LIST_MALFORMED', {}, { tagged: false }],
    ['another sub', 'ERR_CWT_SUBJECT', { sub: `${URI}/` }],
    ['no sub', 'ERR_CWT_CLAIM_MISSING', { sub: undefined }],
    ['no iat', 'ERR_CWT_CLAIM_MISSING', { iat: undefined }],
    ['no list', 'ERR_CWT_CLAIM_MISSING', { 65533: undefined }],
    ['a list that is no map', 'ERR_STATUS_LIST_MALFORMED', { 65533: [1] }],
    ['an exp that is reached', 'ERR_CWT_EXPIRED', { exp: NOW }],
    ['an nbf that is not', 'ERR_CWT_NOT_YET_VALID', { nbf: NOW + 1 }],
    ...[0, -1, 1.5, '60', null, new CborFloat(60)].map((ttl) => [
      `the ttl ${JSON.stringify(ttl)}`,
      'ERR_CWT_CLAIM_INVALID',
      { 65534: ttl },
    ]),
  ].map(([name, code, ...parts]) => ({ name, code, parts })),
)('a list with $name is refused', async ({ code, parts }) => {
  expect(await outcome(verifyList(await listToken(...parts), call))).toBe(code);
});

test('the URI is required, and the policies of a verifier apply', async () => {
  const list = await listToken();
  const under = (settings) =>
    outcome(createStatusListVerifier({ ...trust, ...settings })(list, { uri: URI, ...at(61) }));
  expect(await outcome(verifyList(list, {}))).toBe('ERR_INVALID_ARGUMENT');
  expect(await under({ maxAge: '1m' })).toBe('ERR_CWT_TOO_OLD');
  expect(await under({ requiredClaims: ['exp'] })).toBe('ERR_CWT_CLAIM_MISSING');
  expect(await under({ issuer: 'as' })).toBe('ERR_CWT_ISSUER');
  expect(await under({ limits: { maxMessageBytes: 10 } })).toBe('ERR_LIMIT_MESSAGE_SIZE');
});
