/** Makes and takes apart messages without any contestant's COSE code. */
import { createPrivateKey, createPublicKey, generateKeyPairSync, randomBytes } from 'node:crypto';
import { CborTag, decode, encode, type CborValue } from '@x/cbor-canonical';
import * as iana from '@x/cose-core/iana';
import { KID, type Algorithm, type Keys, type Parts } from './job.ts';
import { GCM_TAG_LENGTH, sealer } from './primitives.ts';

const NONE = new Uint8Array();

/** Each algorithm's identifier, with the tag and context of its message type (RFC 9052, 9053). */
export const FORMS = {
  ES256: { id: -7, tag: iana.TAG_SIGN1, context: 'Signature1' },
  ES384: { id: -35, tag: iana.TAG_SIGN1, context: 'Signature1' },
  PS256: { id: -37, tag: iana.TAG_SIGN1, context: 'Signature1' },
  RS256: { id: -257, tag: iana.TAG_SIGN1, context: 'Signature1' },
  Ed25519: { id: -8, tag: iana.TAG_SIGN1, context: 'Signature1' },
  'HMAC-256': { id: 5, tag: iana.TAG_MAC0, context: 'MAC0' },
  A128GCM: { id: 1, tag: iana.TAG_ENCRYPT0, context: 'Encrypt0' },
} as const;

const GENERATORS = {
  ES256: () => generateKeyPairSync('ec', { namedCurve: 'P-256' }),
  ES384: () => generateKeyPairSync('ec', { namedCurve: 'P-384' }),
  PS256: () => generateKeyPairSync('rsa', { modulusLength: 2048 }),
  RS256: () => generateKeyPairSync('rsa', { modulusLength: 2048 }),
  Ed25519: () => generateKeyPairSync('ed25519'),
  X25519: () => generateKeyPairSync('x25519'),
};

/** By way of PEM: on Node 20, exporting a generated key as a JWK can hang. */
export function generateKeyPair(use: keyof typeof GENERATORS): Omit<Keys, 'algorithm'> {
  const pem = GENERATORS[use]().privateKey.export({ type: 'pkcs8', format: 'pem' });
  return {
    writingKey: createPrivateKey(pem).export({ format: 'jwk' }),
    readingKey: createPublicKey(pem).export({ format: 'jwk' }),
  };
}

/** A fresh key for an algorithm. */
export function generateKeys(algorithm: Algorithm): Keys {
  if (algorithm === 'HMAC-256' || algorithm === 'A128GCM') {
    const k = randomBytes(algorithm === 'A128GCM' ? 16 : 32).toString('base64url');
    return { algorithm, writingKey: { kty: 'oct', k }, readingKey: { kty: 'oct', k } };
  }
  return { algorithm, ...generateKeyPair(algorithm) };
}

const protectedBucket = (algorithm: Algorithm): Uint8Array =>
  encode(new Map([[iana.HEADER_ALG, FORMS[algorithm].id]]));

/** Puts parts into a message with `alg` protected and `kid`, or else these headers, unprotected. */
export function envelop(
  algorithm: Algorithm,
  payload: Uint8Array,
  parts: Parts,
  headers: readonly [number, Uint8Array][] = [[iana.HEADER_KID, Buffer.from(KID)]],
): Uint8Array {
  const encrypted = algorithm === 'A128GCM';
  const unprotected = new Map<CborValue, CborValue>(headers);
  if (encrypted) unprotected.set(iana.HEADER_IV, parts.iv);
  const body = encrypted
    ? [Buffer.concat([parts.ciphertext, parts.proof])]
    : [payload, parts.proof];
  const fields = [protectedBucket(algorithm), unprotected, ...body];
  return encode(new CborTag(FORMS[algorithm].tag, fields));
}

/** Signs, MACs or encrypts a payload. */
export function assemble(keys: Keys, payload: Uint8Array): { message: Uint8Array; parts: Parts } {
  const { algorithm } = keys;
  const rest = algorithm === 'A128GCM' ? [] : [payload];
  const covered = encode([FORMS[algorithm].context, protectedBucket(algorithm), NONE, ...rest]);
  const parts = sealer(keys, covered, payload)();
  return { message: envelop(algorithm, payload, parts), parts };
}

function bytes(value: unknown): Uint8Array {
  if (!ArrayBuffer.isView(value)) throw new Error('the message lacks a byte string');
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

/** The parts of a message, and its payload unless that is encrypted. */
export function disassemble(
  algorithm: Algorithm,
  message: unknown,
): { parts: Parts; payload: Uint8Array } {
  const { tag, context } = FORMS[algorithm];
  const item = decode(bytes(message));
  if (!(item instanceof CborTag) || item.tag !== tag || !Array.isArray(item.value)) {
    throw new Error(`the message is no array with tag ${tag}`);
  }
  const fields: readonly unknown[] = item.value;
  const [bucket, unprotected, content, proof] = fields;
  const body = bytes(content);
  if (algorithm !== 'A128GCM') {
    const covered = encode([context, bytes(bucket), NONE, body]);
    return { parts: { covered, proof: bytes(proof), ciphertext: NONE, iv: NONE }, payload: body };
  }
  const parts = {
    covered: encode([context, bytes(bucket), NONE]),
    proof: body.subarray(-GCM_TAG_LENGTH),
    ciphertext: body.subarray(0, -GCM_TAG_LENGTH),
    iv: bytes(unprotected instanceof Map && unprotected.get(iana.HEADER_IV)),
  };
  return { parts, payload: NONE };
}
