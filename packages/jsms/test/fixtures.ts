// Keys from node:crypto, and messages put together without the package.
import { createCipheriv, createDecipheriv, generateKeyPairSync, randomBytes } from 'node:crypto';
import { expect } from '@jest/globals';
import { keyFromJwk, keyFromSecret, toPublicKey } from '@x/cose-key';

export const payload = new TextEncoder().encode('Attack at dawn!');
export const WEAK = { allowWeak: true };

export const b64 = (bytes) => Buffer.from(bytes).toString('base64url');
export const raw = (text) => Buffer.from(text, 'base64url');
export const hex = (text) => Buffer.from(text, 'hex');
export const parse = (message) => JSON.parse(Buffer.from(message).toString());

export const message = (type, members) =>
  JSON.stringify({ version: 1, type, content: b64(payload), ...members });

/** A message with something changed. */
export function edit(original, change) {
  const json = parse(original);
  change(json);
  return JSON.stringify(json);
}

/** A ByteString with its last bit flipped. */
export function flip(text) {
  const bytes = raw(text);
  bytes[bytes.length - 1] ^= 1;
  return b64(bytes);
}

export function pairOf(native) {
  const jwk = native.privateKey.export({ format: 'jwk' });
  const key = keyFromJwk(jwk);
  const stated = jwk.n
    ? { type: 'rsa', n: jwk.n, e: 65537 }
    : { type: 'ecdsa', x: jwk.x, y: raw(jwk.y).at(-1) % 2 };
  return { ...native, key, pub: toPublicKey(key), stated };
}

export const rsaPair = (modulusLength = 2048) =>
  pairOf(generateKeyPairSync('rsa', { modulusLength }));
export const ecPair = (namedCurve = 'P-256') => pairOf(generateKeyPairSync('ec', { namedCurve }));

export function secret(length = 16, kid?) {
  const bytes = randomBytes(length);
  return { bytes, key: keyFromSecret(bytes, { kid }) };
}

export async function expectCode(promise, code) {
  await expect(promise).rejects.toMatchObject({ name: 'CoseError', code });
}

export async function expectWeak(promise) {
  await expect(promise).rejects.toMatchObject({
    code: 'ERR_ALG_WEAK',
    message: expect.stringMatching(/allowWeak.*--allow-weak/),
  });
}

export async function expectPayload(promise) {
  expect((await promise).payload).toStrictEqual(payload);
}

function keyWrap(create, kek, bytes) {
  const cipher = create(`id-aes${kek.length * 8}-wrap`, kek, Buffer.alloc(8, 0xa6));
  return Buffer.concat([cipher.update(bytes), cipher.final()]);
}

export const wrap = (kek, key) => b64(keyWrap(createCipheriv, kek, key));
export const unwrap = (kek, text) => keyWrap(createDecipheriv, kek, raw(text));
