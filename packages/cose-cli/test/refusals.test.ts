import { beforeEach, expect, test } from '@jest/globals';
import { issue, pemOf } from '@x/test-fixtures/certificates';
import { privatePem, publicPem, secret } from './keys.ts';
import { cose, expectFailure, ok, save } from './shell.ts';

beforeEach(async () => {
  save({ secret: secret() });
  await ok('key generate -o key');
});

test.each([
  ['cwt verify --aud lamp', /mean --audience\?/],
  ['cwt verify --iss=me', /mean --issuer\?/],
  ['cwt issue --exp 1h', /mean --expires-in\?/],
  ['cwt issue --aud lamp', /into the input, as JSON/],
  ['verify --aud lamp', /checked by "cose cwt verify"/],
  ['verify --cacert root', /mean --trust\?/],
  ['cwt decode token', /mean "cose inspect"/],
  ['decode token', /mean "cose inspect"/],
  ['cwt sign --key key', /mean "cose cwt issue"/],
  ['cwt decrypt', /mean "cose cwt verify"/],
  ['keygen', /mean "cose key generate"/],
  ['mac -k key', /for signatures: use "cose sign".*--alg HS256/],
  ['encrypt -k key', /for signatures: use "cose sign".*--alg A256GCM/],
  ['cwt issue --type mac0 -k key', /for signatures/],
  ['key public secret', /no public form: .*"cose key convert"/],
  ['key generate --bits 2048', /--bits is for RSA/],
])('"cose %s" says what to do', async (line, says) => {
  await expectFailure(line, 2, says);
  expect((await cose(line)).stderr).not.toMatch(/--aad|recipient/);
});

test('the key that a MAC is said to need makes one', async () => {
  await ok('key generate --alg HS256 -o shared');
  const { bytes } = await ok('mac -k shared', { input: 'text' });
  expect((await ok('verify -k shared', { input: bytes })).stdout).toBe('text');
});

test.each(['hello', '{"sub": "a"}', '1', '12', '', 'a\u00e9'])(
  'the signed text %j is no token',
  async (input) => {
    const { bytes } = await ok('sign -k key', { input });
    await expectFailure('cwt verify -k key', 1, /claims.*use "cose verify"/, { input: bytes });
  },
);

test.each([
  ['{"exp": "2020-01-01"}', /not checked: it expired at 2020-01-01/],
  ['{"nbf": "2200-01-01"}', /not checked: it is not valid until 2200-01-01/],
  ['{"exp": "2200-01-01"}', /^$/],
])('in a pipe, verify tells of the dates in %s', async (input, says) => {
  const { bytes } = await ok('cwt issue -k key', { input });
  expect((await ok('verify -k key', { input: bytes })).stderr).toMatch(says);
});

test('text from the message is quoted as it is', async () => {
  const { bytes } = await ok('cwt issue -k key', { input: '{}' });
  const says = /"x\\"trustAnchors"/;
  await expectFailure('cwt verify -k key --require x"trustAnchors', 1, says, { input: bytes });
});

test('a certificate that serves as a key is said to be unchecked', async () => {
  const leaf = issue('Leaf');
  save({ own: privatePem(leaf.pair), bare: publicPem(leaf.pair), pem: pemOf(leaf), der: leaf.der });
  await ok('cwt issue -k own -o token', { input: '{}' });
  const warnings = async (flags) => (await ok(`cwt verify token ${flags}`)).stderr;
  expect(await warnings('-k pem --now 2030-06-01')).toMatch(/only as a key, and was not checked\n/);
  expect(await warnings('-k der --now 2200-01-01')).toMatch(/not checked: it expired at 20/);
  expect(await warnings('-k pem --now 1980-01-01')).toMatch(/not checked: it is not valid until/);
  expect(await warnings('-k bare')).toBe('');
});
