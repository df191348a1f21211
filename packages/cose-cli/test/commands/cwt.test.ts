import { statSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { decodeUnverified } from '@x/cose-core';
import { pairFiles, secret } from '../keys.ts';
import { expectFailure, load, ok, path, save, saveVector } from '../shell.ts';

const CLAIMS = {
  iss: 'coap://as.example.com',
  sub: 'erikw',
  aud: 'coap://light.example.com',
  exp: 1444064944,
  nbf: 1443944944,
  iat: 1443944944,
  cti: { $bytes: '0b71' },
};
const VALID = `--audience ${CLAIMS.aud} --now 2015-10-05`;

test.each([
  ['A.3', ''],
  ['A.4', ''],
  ['A.5', ''],
  ['A.6', '-k key1'],
])('RFC 8392 %s gives its claims', async (name, more) => {
  saveVector('rfc8392', name);
  const { stdout } = await ok(`cwt verify message -k key0 ${more} ${VALID}`);
  expect(JSON.parse(stdout)).toEqual(CLAIMS);
});

test('RFC 8392 A.4 is issued byte for byte, from a date in ISO 8601', async () => {
  saveVector('rfc8392', 'A.4');
  const input = JSON.stringify({ ...CLAIMS, exp: '2015-10-05T19:09:04+02:00' });
  expect((await ok('cwt issue -k key0 --cwt-tag', { input })).bytes).toEqual(load('message'));
});

test.each([
  ['--any-audience', /ERR_CWT_EXPIRED.*--now/],
  ['--any-audience --now 1444064944', /ERR_CWT_EXPIRED/],
  ['--any-audience --now 2015-01-01', /ERR_CWT_NOT_YET_VALID/],
  ['--now 2015-10-05', /--any-audience.*ERR_CWT_AUDIENCE_UNCHECKED/],
  ['--now 2015-10-05 --audience other', /ERR_CWT_AUDIENCE\)/],
  [`${VALID} --issuer other`, /ERR_CWT_ISSUER/],
  [`${VALID} --subject other`, /ERR_CWT_SUBJECT/],
  [`${VALID} --max-age 60`, /ERR_CWT_TOO_OLD/],
  [`${VALID} --require iss --require -70000`, /-70000.*ERR_CWT_CLAIM_MISSING/],
])('a token is refused under %s', async (flags, says) => {
  saveVector('rfc8392', 'A.3');
  await expectFailure(`cwt verify message -k key0 ${flags}`, 1, says);
});

test('--clock-tolerance extends the expiry', async () => {
  saveVector('rfc8392', 'A.3');
  const { stdout } = await ok(
    'cwt verify message -k key0 --any-audience --now 1444064944 --clock-tolerance 1',
  );
  expect(JSON.parse(stdout).sub).toBe('erikw');
});

test.each([
  ['-k a.pem --untagged', 'sign1', 'a.pub'],
  ['-k a.pem -k b.pem', 'sign', 'b.pub'],
  ['-k shared', 'mac0', 'shared'],
  ['-k shared --type mac', 'mac', 'shared'],
  ['-k shared --alg A256GCM', 'encrypt0', 'shared'],
  ['-r shared', 'encrypt', 'shared'],
])('"cwt issue %s" makes a %s', async (flags, type, reader) => {
  save({ ...pairFiles('a'), ...pairFiles('b'), shared: secret(), claims: { sub: 'me' } });
  await ok(`cwt issue claims ${flags} -o token`);
  expect(decodeUnverified(load('token')).possibleTypes).toContain(type);
  expect(JSON.parse((await ok(`cwt verify token -k ${reader}`)).stdout)).toEqual({ sub: 'me' });
});

test('a token that anyone could have encrypted needs a signature inside, or an opt-in', async () => {
  save({ ...pairFiles('a'), ...pairFiles('b'), claims: {} });
  await ok('cwt issue claims -r a.pub -o token');
  await expectFailure('cwt verify token -k a.pem', 1, /--allow-unauthenticated/);
  expect((await ok('cwt verify token -k a.pem --allow-unauthenticated')).stderr).toMatch(/anyone/);

  await ok('encrypt -r a.pub -o nested', { input: (await ok('cwt issue claims -k b.pem')).bytes });
  expect((await ok('cwt verify nested -k a.pem -k b.pub')).stderr).toBe('');
});

test('a claim of the wrong type is wrong usage', async () => {
  save({ shared: secret(), claims: { iss: 1 } });
  await expectFailure('cwt issue claims -k shared', 2, /iss.*ERR_CWT_CLAIM_INVALID/);
});

test.each(['-r b.pub', '--recipient-alg ECDH-ES+A256KW', '--sender-key b.pem'])(
  'a signing key with %s gives no token that is only signed or only encrypted',
  async (flag) => {
    save({ ...pairFiles('a'), ...pairFiles('b'), claims: {} });
    await expectFailure(`cwt issue claims -k a.pem ${flag}`, 2, /For both, pipe it/);
  },
);

test('decrypted claims are readable by their owner alone', async () => {
  save({ shared: secret(), claims: { sub: 'me' } });
  await ok('cwt issue --payload claims -k shared --alg A256GCM -o token');
  await ok('cwt verify token -k shared -o opened');
  expect(JSON.parse(load('opened'))).toEqual({ sub: 'me' });
  expect(statSync(path('opened')).mode & 0o777).toBe(0o600);
});

test('a day without hyphens is not taken for seconds in 1970', async () => {
  save({ shared: secret(), claims: { exp: '2020-01-01' } });
  await ok('cwt issue claims -k shared -o token');
  await expectFailure('cwt verify token -k shared --now 20300101', 2, /a day or seconds/);
  await ok('cwt verify token -k shared --now 20300101.0');
});

describe('cwt issue', () => {
  const issue = (claims, flags = '') => {
    saveVector('rfc8392', 'A.4');
    return ok(`cwt issue -k key0 ${flags}`, { input: JSON.stringify(claims) });
  };

  test.each([
    ['90', 90],
    ['15m', 900],
    ['7d', 604_800],
  ])('--expires-in %s is %d seconds from now', async (text, seconds) => {
    const before = Math.floor(Date.now() / 1000);
    const { bytes, stderr } = await issue({ sub: 'a' }, `--expires-in ${text}`);
    const verified = await ok('cwt verify -k key0 --max-age 1m --clock-tolerance 5s', {
      input: bytes,
    });
    const { iat, exp } = JSON.parse(verified.stdout);
    expect([iat >= before, exp - iat, stderr]).toEqual([true, seconds, '']);
  });

  test.each([
    ['1hour', {}, /--expires-in takes seconds/],
    ['0', {}, /a second or more/],
    ['4000000000', {}, /not a date/],
    ['1h', { exp: 5 }, /have an exp/],
  ])('--expires-in %s is refused with the claims %j', async (text, claims, says) => {
    saveVector('rfc8392', 'A.4');
    const input = JSON.stringify(claims);
    await expectFailure(`cwt issue -k key0 --expires-in ${text}`, 2, says, { input });
  });

  test.each([
    ['exp', 1.8e12],
    ['nbf', '1800000000000'],
    ['iat', 9e15],
  ])('warns of an %s in milliseconds, which inspect marks', async (name, date) => {
    const { bytes, stderr } = await issue({ [name]: date });
    expect(stderr).toMatch(new RegExp(`^warning: ${name} looks like milliseconds`));
    expect((await ok('inspect', { input: bytes })).stdout).toMatch(/looks like milliseconds/);
  });

  test('warns of a symmetric key in cnf, unless the token is encrypted', async () => {
    const claims = { cnf: { 1: { 1: 4, '-1': { $bytes: '0102' } } } };
    expect((await issue(claims)).stderr).toMatch(/^warning: cnf holds a symmetric key/);
    saveVector('rfc8392', 'A.5');
    expect((await ok('cwt issue -k key0', { input: JSON.stringify(claims) })).stderr).toBe('');
  });
});
