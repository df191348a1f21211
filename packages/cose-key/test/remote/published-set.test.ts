import { generateKeyPairSync } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { createRegistry } from '@x/cose-core';
import { encodeKey, encodeKeySet, importKey, keyToJwk, keyToPem } from '@x/cose-key';
import { EC_JWK, EC_PRIVATE_JWK, OCT_JWK } from '../examples.ts';
import { jwk, jwks, lookUpAt, NOT_FOUND, serve, unavailable } from './server.ts';

const lookUpIn = async (body) => lookUpAt((await serve(body)).url);
const key = await importKey(EC_JWK, { kid: 'a' });

test.each([
  ['a JWK Set', jwks(jwk('a'), jwk('é'))],
  ['one with a byte order mark and spaces', `\uFEFF\n ${jwks(jwk('a'), jwk('é'))}`],
  ['a COSE_KeySet', encodeKeySet([key, await importKey(EC_JWK, { kid: 'é' })])],
])('%s gives the key for a kid, and all keys for none', async (_, body) => {
  const lookUp = await lookUpIn(body);
  expect(await lookUp('é')).toEqual(['é']);
  expect(await lookUp()).toEqual(['a', 'é']);
});

test.each([
  ['nothing', ''],
  ['HTML', '<!doctype html><h1>Sign in</h1>'],
  ['HTML with PEM blocks in it', `<pre>\n${keyToPem(key)}\n${keyToPem(key)}</pre>`],
  ['broken JSON', '{"keys":['],
  ['other JSON', '{"jwks_uri":"https://as.example/jwks"}'],
  ['keys that are no array', '{"keys":{}}'],
  ['a single JWK', JSON.stringify(jwk('a'))],
  ['a single COSE_Key', encodeKey(key)],
  ['broken CBOR', Uint8Array.of(0x82, 0xa0)],
  ['thousands of members that are no keys', jwks(...Array(2000).fill(0))],
])('%s is no key set', async (_, body) => {
  const lookUp = await lookUpIn(body);
  await expect(lookUp('a')).rejects.toMatchObject(unavailable('no JWK Set or COSE_KeySet'));
});

test('an empty set is an answer: it has no key', async () => {
  await expect((await lookUpIn(jwks()))()).rejects.toMatchObject(NOT_FOUND);
});

const { privateKey } = generateKeyPairSync('rsa', {
  modulusLength: 1024,
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  publicKeyEncoding: { type: 'spki', format: 'pem' },
});
const rsa = keyToJwk(await importKey(privateKey), { includePrivate: true });

test.each([
  ['a secret', OCT_JWK, 'a secret key is never taken'],
  ['a private key', EC_PRIVATE_JWK, 'a private key is never taken'],
  ['an RSA key with its primes but no d', { ...rsa, d: undefined }, 'RSA private key'],
  ['a point off its curve', { ...EC_JWK, y: EC_JWK.x }, 'not on P-256'],
  ['an unknown type', { kty: 'XYZ' }, 'kty'],
])('%s is passed over, and the refusal says why', async (_, member, reason) => {
  const lookUp = await lookUpIn(jwks({ ...member, kid: 'bad' }, jwk('a')));
  expect(await lookUp()).toEqual(['a']);
  await expect(lookUp('bad')).rejects.toMatchObject({
    ...NOT_FOUND,
    message: expect.stringContaining(reason),
  });
});

test('no secret or private key is taken from a COSE_KeySet', async () => {
  const exposed = await Promise.all([OCT_JWK, EC_PRIVATE_JWK].map((each) => importKey(each)));
  const lookUp = await lookUpIn(encodeKeySet([...exposed, key], { includePrivate: true }));
  expect(await lookUp()).toEqual(['a']);
});

test("a key on a plugin's curve is given to the calls that have the plugin", async () => {
  const shape = { kty: 2, crv: -70001 };
  const curve = {
    ...shape,
    name: 'Test',
    size: 32,
    oid: '2.999.1',
    randomPrivateKey: () => new Uint8Array(32),
    derivePoint: () => new Uint8Array(65),
    checkPoint: (point) => point,
  };
  const plugin = { kind: 'signature', id: -70000, name: 'Test', keys: [{ ...shape, curve }] };
  const registry = createRegistry({
    ...plugin,
    sign: () => new Uint8Array(64),
    verify: () => false,
  });
  const lookUp = await lookUpIn(jwks(jwk('a'), jwk('b', { crv: 'Test' })));
  expect(await lookUp()).toEqual(['a']);
  expect(await lookUp(undefined, { registry })).toEqual(['a', 'b']);
});
