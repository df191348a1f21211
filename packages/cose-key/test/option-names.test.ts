import { expect, test } from '@jest/globals';
import { generateKey, importKey, keyToJwk, keyToPem, toPublicKey } from '@x/cose-key';

const algorithm = { id: -7, name: 'ES256', keys: [{ kty: 2, crv: 1 }] };
const key = await generateKey(algorithm);
const jwk = keyToJwk(key, { includePrivate: true });
const refusal = { code: 'ERR_INVALID_ARGUMENT', message: expect.stringContaining('no effect') };

test.each([
  { extractable: false },
  { key_ops: ['verify'] },
  { use: 'enc' },
  { namedCurve: 'P-384' },
  { moduluslength: 4096 },
  { algorithm: -7 },
])('%j is refused', async (options) => {
  await expect(generateKey(algorithm, options)).rejects.toMatchObject(refusal);
  await expect(importKey(jwk, options)).rejects.toMatchObject(refusal);
});

test('extractable is harmless where it holds', async () => {
  expect((await importKey(jwk, { extractable: true })).type).toBe('private');
  const closed = { extractable: false };
  expect((await importKey(keyToJwk(toPublicKey(key)), closed)).type).toBe('public');
  const parameters = { name: 'ECDSA', namedCurve: 'P-256' };
  const pair = await crypto.subtle.generateKey(parameters, false, ['sign']);
  expect((await importKey(pair, closed)).handle).toBeDefined();
});

test('a new key gets inherited restrictions', async () => {
  expect((await generateKey(algorithm, Object.create({ keyOps: ['sign'] }))).keyOps).toEqual([1]);
});

test('a secret is not written in the clear under a passphrase', () => {
  const options = { includePrivate: true, passphrase: 'open sesame' };
  expect(() => keyToPem(key, options)).toThrow(expect.objectContaining(refusal));
  expect(keyToPem(toPublicKey(key), options)).toContain('PUBLIC KEY');
});
