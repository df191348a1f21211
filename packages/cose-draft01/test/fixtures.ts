// Messages built from the draft's text with node:crypto, and nothing of the package.
import * as nodeCrypto from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import { decode, encode } from '@x/cbor-canonical';
import { keyFromJwk, keyFromSecret } from '@x/cose-key';

export const vectors = JSON.parse(
  readFileSync(new URL('../../../vectors/draft01.json', import.meta.url), 'utf8'),
);

export const bytes = (text: string, encoding: BufferEncoding = 'utf8') =>
  new Uint8Array(Buffer.from(text, encoding));
export const join = (...parts: Uint8Array[]) => new Uint8Array(Buffer.concat(parts));
export const filled = (length: number, from = 1) => Uint8Array.from({ length }, (_, i) => from + i);
export const NONE = new Uint8Array(0);
export const payload = bytes(vectors.payload);

export const listed = (name: string) => keyFromJwk(vectors.keys[name]);
export const nodeKey = (jwk: object) =>
  nodeCrypto.createPrivateKey({ key: { ...jwk }, format: 'jwk' });
export const secret = keyFromSecret;
export const p384 = nodeCrypto
  .generateKeyPairSync('ec', { namedCurve: 'P-384' })
  .privateKey.export({ format: 'jwk' });

/** A map from an object whose keys are integers or text. */
export function map(entries: object) {
  return new Map(Object.entries(entries).map(([k, v]) => [/^-?\d+$/.test(k) ? Number(k) : k, v]));
}

/** The map of a tagged message. */
export const fieldsOf = (message: Uint8Array) => Object(decode(message)).value;

export const recipient = (headers: object, rest = {}) => map({ 3: map(headers), ...rest });

export const hmac = (hash: string, key: Uint8Array, data: Uint8Array) =>
  join(nodeCrypto.createHmac(hash, key).update(data).digest());

/** An HS256 message. */
export function maced(
  key: Uint8Array,
  recipients: unknown = [recipient({ 1: -6 })],
  rest = {},
  headers: object = { 1: 4 },
) {
  const bucket = encode(map(headers));
  const tag = hmac('sha256', key, encode([bucket, NONE, payload]));
  return encode(map({ 1: 3, 2: bucket, 4: payload, 9: recipients, 10: tag, ...rest }));
}

export function gcm(key: Uint8Array, iv: Uint8Array, plaintext: Uint8Array, aad: Uint8Array) {
  const name = `aes-${key.length * 8}-gcm` as nodeCrypto.CipherGCMTypes;
  const cipher = nodeCrypto.createCipheriv(name, key, iv).setAAD(aad);
  return join(cipher.update(plaintext), cipher.final(), cipher.getAuthTag());
}

/** An AES-GCM message; the key's length picks the algorithm. */
export function encrypted(key: Uint8Array, recipients: unknown, aad = NONE, rest = {}) {
  const bucket = encode(map({ 1: key.length / 8 - 1 }));
  const ciphertext = gcm(key, filled(12), payload, encode([bucket, aad]));
  return encode(
    map({ 1: 2, 2: bucket, 3: map({ '-1': filled(12) }), 4: ciphertext, 9: recipients, ...rest }),
  );
}

function keyWrap(make, kek: Uint8Array, data: Uint8Array) {
  const cipher = make(`id-aes${kek.length * 8}-wrap`, kek, Buffer.alloc(8, 0xa6));
  return join(cipher.update(data), cipher.final());
}
export const wrap = (kek: Uint8Array, key: Uint8Array) =>
  keyWrap(nodeCrypto.createCipheriv, kek, key);
export const unwrap = (kek: Uint8Array, wrapped: Uint8Array) =>
  keyWrap(nodeCrypto.createDecipheriv, kek, wrapped);

/** Asserts that a call throws or rejects with a `CoseError` of this code. */
export async function expectCode(call: Promise<unknown> | (() => unknown), code: string) {
  const outcome = typeof call === 'function' ? Promise.resolve().then(call) : call;
  await expect(outcome).rejects.toMatchObject({ name: 'CoseError', code });
}
