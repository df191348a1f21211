import { createPrivateKey, createPublicKey } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { ecPair, pairFiles, secret } from '../keys.ts';
import { expectFailure, load, ok, save } from '../shell.ts';

const json = async (line, options) => JSON.parse((await ok(line, options)).stdout);

test.each([
  ['', { kty: 'EC', crv: 'P-256', alg: 'ES256' }],
  ['--alg EdDSA --crv Ed448 --kid k', { kty: 'OKP', crv: 'Ed448', kid: 'k' }],
  ['--alg HMAC_256_256', { kty: 'oct', alg: 'HS256' }],
  ['--alg 1', { kty: 'oct', alg: 'A128GCM' }],
  ['--alg ECDH-ES+A128KW --crv X25519', { kty: 'OKP', crv: 'X25519' }],
])('"key generate %s" makes that key', async (flags, members) => {
  expect(await json(`key generate ${flags}`)).toMatchObject(members);
});

test.each([
  ['ML-DSA-44', 'sign', 'verify'],
  ['AES-CCM-16-64-128', 'encrypt', 'decrypt'],
  ['A128KW', 'mac', 'verify'],
])('a new key for %s works as it is written', async (alg, write, read) => {
  await ok(`key generate --alg ${alg} -o key`);
  const { bytes: input } = await ok(`${write} -k key`, { input: 'hi' });
  expect((await ok(`${read} -k key`, { input })).stdout).toBe('hi');
});

test('a key keeps its value through every form, and OpenSSL reads the result', async () => {
  const pair = ecPair();
  let input = pairFiles('a', pair)['a.pem'];
  for (const flags of [
    '--to cose',
    '--json',
    '--format base64url',
    '--to der --format hex',
    '--to der',
    '--to pem',
  ]) {
    ({ bytes: input } = await ok(`key convert ${flags}`, { input }));
  }
  expect(createPrivateKey(input).equals(pair.privateKey)).toBe(true);
  const { stdout } = await ok('key public --to pem', { input });
  expect(stdout).toMatch(/^-----BEGIN PUBLIC KEY/);
  expect(createPublicKey(stdout).equals(pair.publicKey)).toBe(true);
});

test('several keys make a set, with no private member in its public form', async () => {
  save({ ...pairFiles('a'), ...pairFiles('b') });
  const { keys } = await json('key public -k a.pem -k b.pem');
  expect(keys.map((key) => Object.keys(key).join())).toEqual(['kty,crv,x,y', 'kty,crv,x,y']);
});

test('a member of a set that cannot be used is reported', async () => {
  const input = JSON.stringify({ keys: [{ kty: 'new' }, secret()] });
  expect((await ok('key convert', { input })).stderr).toMatch(
    /^warning: standard input: key 1 is passed over/,
  );
});

test('a shared key has no public part', async () => {
  await expectFailure('key public', 2, /ERR_KEY_NO_PUBLIC_FORM/, {
    input: JSON.stringify(secret()),
  });
});

test('the thumbprint is that of RFC 9679 section 6', async () => {
  const input =
    'a40102200121582065eda5a12577c2bae829437fe338701a10aaa375e1bb5b5de108de439c08551d' +
    '2258201e52ed75701163f7f9e40ddf9f341b3dc9ba860af7e0ca7ca7e9eecd0084d19c';
  expect((await ok('key thumbprint --uri', { input })).stdout).toBe(
    'urn:ietf:params:oauth:ckt:sha-256:SWvYr63zB-WwjGSwQhv53AFSijRKQ72oj63RZp2iU-w\n',
  );
  expect((await ok('key thumbprint', { input })).stdout).toMatch(/^496bd8afadf307e5[\da-f]{48}\n$/);
});

test('bare bytes are a secret only with --raw-key, and a public key never is', async () => {
  save({ ...pairFiles('a'), bare: `${'a1'.repeat(16)}\n` });
  await expectFailure('key convert bare', 2, /bare: .*add --raw-key/);
  expect(await json('key convert bare --raw-key hex')).toEqual({
    kty: 'oct',
    k: 'oaGhoaGhoaGhoaGhoaGhoQ',
  });
  expect((await json('key convert bare --raw-key binary')).k).toBe(
    load('bare').toString('base64url'),
  );
  expect((await json('key convert a.pub --raw-key binary')).kty).toBe('EC');
});

test('a damaged JWK or an empty file is reported as that, not as a bare secret', async () => {
  const input = `// mine\n${JSON.stringify(secret())}`;
  await expectFailure('key convert --raw-key binary', 2, /JSON is not valid.*comment/, { input });
  await expectFailure('key convert', 2, /the input is empty/);
});

test.each(['cose', 'der'])('a %s public key with bytes after it is never a secret', async (to) => {
  save(pairFiles('a'));
  const input = Buffer.concat([
    (await ok(`key convert a.pub --to ${to}`)).bytes,
    Buffer.from('\n'),
  ]);
  await expectFailure('key convert --raw-key binary', 2, /ERR_(CBOR|KEY)_/, { input });
  await expectFailure('key convert --raw-key hex', 2, /ERR_(CBOR|KEY)_/, {
    input: input.toString('hex'),
  });
});

test.each(['301e', 'a10102'])('a secret that begins with %s is a secret', async (start) => {
  const input = start.padEnd(64, 'f');
  expect(JSON.parse((await ok('key convert --raw-key hex', { input })).stdout).kty).toBe('oct');
});

test.each([
  JSON.stringify(secret()),
  'a1'.repeat(16),
  'hJtXIZ2uSN5kbQfbtTNWbpdmhkV8FJG-Onbc6mxCcYg',
])('key %# given in place of its file is not repeated', async (key) => {
  await expectFailure(
    `mac -k ${key}`,
    2,
    /^error: cannot read a key file, whose name is not shown[^{\d]*$/,
  );
});

test('what a form cannot hold is named', async () => {
  save({ labelled: 'a3010420410118630a', ...pairFiles('a') });
  expect((await ok('key convert labelled')).stderr).toMatch(/JWK has no place for parameter 99/);
  expect((await ok('key convert labelled --to cose')).stderr).toBe('');
  expect((await ok('key convert a.pub --to pem --alg ES384')).stderr).toMatch(/no place for alg/);
  expect((await ok('key convert a.pub --to pem --alg ES256')).stderr).toBe('');
});

test('a key is not bound to an algorithm that cannot use it', async () => {
  save(pairFiles('a'));
  await expectFailure('key convert a.pub --alg HS256', 2, /does not take a key of this type/);
});
