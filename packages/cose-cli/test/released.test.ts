// What a script written against the release may branch on: exit statuses, codes and JSON members.
import { beforeEach, expect, test } from '@jest/globals';
import { pairFiles, secret } from './keys.ts';
import { cose, expectFailure, ok, save } from './shell.ts';

const CLAIMS = { iss: 'as', aud: 'lamp', exp: 4_102_444_800, cti: { $bytes: '0b71' }, '-70000': 1 };
const json = async (line, options) => JSON.parse((await ok(line, options)).stdout);

beforeEach(async () => {
  save({ ...pairFiles('a'), ...pairFiles('b'), shared: secret(), other: secret() });
  save({ note: '{"a": [1]}', claims: CLAIMS, junk: 'no key, and no message' });
  await ok('sign note -k a.pem -o signed');
  await ok('mac note -k shared -o maced');
  await ok('encrypt note -k shared -o sealed');
  await ok('cwt issue claims -k a.pem -o token');
});

test.each([
  ['--help', 0],
  ['--version', 0],
  ['verify signed -k a.pub', 0],
  ['verify maced -k shared', 0],
  ['decrypt sealed -k shared', 0],
  ['inspect sealed', 0],
  ['inspect token --now 2200-01-01', 0],
  ['cwt verify token -k a.pub --audience lamp', 0],
  ['verify junk -k a.pub', 1],
  ['inspect junk', 1],
  ['verify sealed -k shared', 1],
  ['decrypt signed -k a.pem', 1],
  ['draft01 verify signed -k a.pub', 1],
  ['jsms verify signed -k a.pub', 1],
  ['unknown', 2],
  ['verify signed -k a.pub --unknown', 2],
  ['verify signed', 2],
  ['verify absent -k a.pub', 2],
  ['verify signed -k absent', 2],
  ['verify signed -k junk', 2],
  ['verify signed -k a.pub --policy some', 2],
  ['verify signed -k a.pub -o note', 2],
  ['sign note -k a.pub', 2],
  ['cwt issue junk -k a.pem', 2],
])('"cose %s" exits with %i', async (line, status) => {
  const result = await cose(line);
  expect([result.status, result.stdout === '']).toEqual([status, status !== 0]);
});

test.each([
  ['verify signed -k b.pub', 'ERR_SIGNATURE_INVALID'],
  ['verify maced -k other', 'ERR_MAC_INVALID'],
  ['decrypt sealed -k other', 'ERR_DECRYPTION_FAILED'],
  ['verify signed -k a.pub --alg ES384', 'ERR_ALG_NOT_REGISTERED'],
  ['cwt verify token -k a.pub', 'ERR_CWT_AUDIENCE_UNCHECKED'],
  ['cwt verify token -k a.pub --audience door', 'ERR_CWT_AUDIENCE'],
  ['cwt verify token -k a.pub --any-audience --issuer x', 'ERR_CWT_ISSUER'],
  ['cwt verify token -k a.pub --any-audience --now 2200-01-01', 'ERR_CWT_EXPIRED'],
])('"cose %s" exits with 1 and names %s', (line, code) => expectFailure(line, 1, `(${code})`));

test.each([
  [CLAIMS],
  [{ sub: 'no expiry' }],
  [{ exp: 4_102_444_800_000 }],
  [{ exp: 4_102_444_800.5 }],
  [{ cnf: { 1: { 1: 4, '-1': { $bytes: 'ab'.repeat(16) } } } }],
])('the claims %j are issued, and printed as they were given', async (claims) => {
  const { bytes: input } = await ok('cwt issue -k a.pem --json', { input: JSON.stringify(claims) });
  expect(await json('cwt verify -k a.pub --any-audience --json', { input })).toEqual(claims);
  expect((await json('inspect --json', { input })).unverifiedClaims).toEqual(claims);
});

test.each([
  ['sign -k a.pem', 'verify -k a.pub', 'cose', 'sign1'],
  ['sign -k a.pem -k b.pem', 'verify -k a.pub', 'cose', 'sign'],
  ['mac -k shared', 'verify -k shared', 'cose', 'mac0'],
  ['mac -r shared', 'verify -k shared', 'cose', 'mac'],
  ['encrypt -k shared', 'decrypt -k shared', 'cose', 'encrypt0'],
  ['encrypt -r a.pub', 'decrypt -k a.pem', 'cose', 'encrypt'],
  ['draft01 sign -k a.pem', 'draft01 verify -k a.pub', 'draft01', 'sign'],
  ['jsms sign -k a.pem', 'jsms verify -k a.pub', 'jsms', 'sign'],
])('--json, for what "%s" writes', async (write, read, format, type) => {
  const { bytes: input } = await ok(`${write} note --json`);
  expect(await json(`${read} --json`, { input })).toEqual({ a: [1] });
  expect(await json('inspect --json', { input })).toMatchObject({
    format,
    type,
    verified: false,
    tree: { name: expect.any(String), range: [0, expect.any(Number)] },
  });
});

test('a node of the tree has its members, and its range is its bytes', async () => {
  const input = 'd28443a10126a043a1040140';
  const { tree } = await json('inspect --json', { input });
  const text = expect.any(String);
  expect(tree.children.map(({ range }) => range)).toEqual([
    [2, 6],
    [6, 7],
    [7, 11],
    [11, 12],
  ]);
  expect(tree.children[2].children).toMatchObject([
    { name: text, value: '1', note: text, warning: text, range: [9, 11] },
  ]);
});

test('a key as --json is a JWK', async () => {
  const text = expect.any(String);
  const members = { kty: 'EC', crv: 'P-256', x: text, y: text };
  expect(await json('key generate --json')).toMatchObject({ ...members, alg: 'ES256', d: text });
  expect(await json('key public a.pem --json')).toEqual(members);
});
