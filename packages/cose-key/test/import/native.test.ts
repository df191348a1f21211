import { createSecretKey, generateKeyPairSync, KeyObject } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { encodeKey, importKey, keyThumbprint, keyToJwk, toPublicKey } from '@x/cose-key';
import { expectRefusal, OCT_JWK, OUR_SECRET, PRIVATE } from '../examples.ts';

const { subtle } = crypto;
const P256 = { name: 'ECDSA', namedCurve: 'P-256' };
const rsa = (name, hash) => ({
  name,
  hash,
  modulusLength: 1024,
  publicExponent: Uint8Array.of(1, 0, 1),
});
const jwkOf = (key) => KeyObject.from(key).export({ format: 'jwk' });

test('a KeyObject is read out', async () => {
  for (const key of Object.values(generateKeyPairSync('ed448'))) {
    expect(keyToJwk(await importKey(key), PRIVATE)).toEqual(key.export({ format: 'jwk' }));
  }
  expect(keyToJwk(await importKey(createSecretKey(OUR_SECRET)), PRIVATE)).toEqual(OCT_JWK);
});

test.each([
  [P256, ['sign'], { kty: 2, crv: 1, alg: undefined, keyOps: [1] }],
  [{ name: 'ECDH', namedCurve: 'P-384' }, ['deriveBits'], { kty: 2, crv: 2, keyOps: [8] }],
  [{ name: 'Ed25519' }, ['sign'], { kty: 1, crv: 6, alg: undefined }],
  [rsa('RSA-PSS', 'SHA-384'), ['sign'], { kty: 3, alg: -38, type: 'private' }],
  [rsa('RSASSA-PKCS1-v1_5', 'SHA-256'), ['sign'], { alg: -257 }],
  [rsa('RSA-OAEP', 'SHA-1'), ['decrypt'], { alg: -40, keyOps: [4] }],
  [rsa('RSA-OAEP', 'SHA-256'), ['unwrapKey'], { alg: -41, keyOps: [6] }],
  [{ name: 'HMAC', hash: 'SHA-256' }, ['verify'], { kty: 4, alg: 5, keyOps: [10], length: 64 }],
  [{ name: 'AES-GCM', length: 256 }, ['encrypt'], { alg: 3, length: 32, type: 'secret' }],
  [{ name: 'AES-KW', length: 128 }, ['wrapKey'], { alg: -3, keyOps: [5] }],
])(
  'a CryptoKey for $name keeps its restrictions, extractable or not',
  async (algorithm, usages, expected) => {
    const [open, held] = await Promise.all(
      [true, false].map(async (extractable) => {
        const made = await subtle.generateKey(algorithm, extractable, usages);
        return made.privateKey ?? made;
      }),
    );
    expect(await importKey(open)).toMatchObject({ ...expected, handle: undefined });
    expect(keyToJwk(await importKey(open), PRIVATE)).toMatchObject(jwkOf(open));

    const key = await importKey(await importKey(held));
    expect(key).toMatchObject(expected);
    expect(key.handle).toBe(held);
    await expectRefusal(() => encodeKey(key, PRIVATE), 'ERR_KEY_NOT_EXTRACTABLE');
  },
);

test('a CryptoKeyPair has a public key, and its private half alone does not', async () => {
  const pair = await subtle.generateKey(P256, false, ['sign', 'verify']);
  const key = await importKey(pair);
  expect(key.handle).toBe(pair.privateKey);
  expect(keyToJwk(key)).toEqual({ ...jwkOf(pair.publicKey), key_ops: ['verify'] });
  expect(await keyThumbprint(key)).toEqual(await keyThumbprint(await importKey(pair.publicKey)));
  await expectRefusal(() => encodeKey(key, PRIVATE), 'ERR_KEY_NOT_EXTRACTABLE');
  await expectRefusal(
    async () => toPublicKey(await importKey(pair.privateKey)),
    'ERR_KEY_NOT_EXTRACTABLE',
    /CryptoKeyPair/,
  );
});

test('the halves of a CryptoKeyPair must be a private and a public key of one kind', async () => {
  const { privateKey, publicKey } = await subtle.generateKey(P256, false, ['sign']);
  const other = await subtle.generateKey({ ...P256, namedCurve: 'P-384' }, false, ['sign']);
  await expectRefusal(
    () => importKey({ privateKey, publicKey: other.publicKey }),
    'ERR_KEY_INVALID',
  );
  await expectRefusal(
    () => importKey({ privateKey: publicKey, publicKey: privateKey }),
    'ERR_KEY_INVALID',
  );
  await expectRefusal(
    () => importKey({ privateKey: 'a', publicKey: 'b' }),
    'ERR_KEY_INVALID',
    /kty/,
  );
});

test('a public CryptoKey that is not extractable stays so', async () => {
  const { publicKey } = await subtle.generateKey(P256, true, ['sign', 'verify']);
  const key = await importKey(
    await subtle.importKey('jwk', jwkOf(publicKey), P256, false, ['verify']),
  );
  expect(toPublicKey(key)).toBe(key);
  await expectRefusal(() => keyToJwk(key), 'ERR_KEY_NOT_EXTRACTABLE');
});

test('neither a password nor an imitation of a CryptoKey is a key', async () => {
  const password = await subtle.importKey('raw', OUR_SECRET, 'PBKDF2', false, ['deriveBits']);
  await expectRefusal(() => importKey(password), 'ERR_KEY_UNSUPPORTED', /PBKDF2/);
  const imitation = { type: 'public', extractable: false, algorithm: P256, usages: ['verify'] };
  await expectRefusal(() => importKey(imitation), 'ERR_KEY_INVALID');
});
