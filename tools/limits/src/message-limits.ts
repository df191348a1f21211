// The limits on messages, layers and keys, each at its edge and beyond.
import { CborTag, encode, type CborValue } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import * as iana from '@x/cose-core/iana';
import { validateChain } from '@x/cose-x509';
import { accepts, MIB, refuses, type Check, type Prepare } from './check.ts';
import {
  arrayOf,
  head,
  join,
  macKey,
  options,
  PAYLOAD,
  repeat,
  rsaKey,
  times,
  wrappingKey,
} from './inputs.ts';

const NONE = new Map<number, CborValue>();
const EMPTY = new Uint8Array(0);
const bucket = ({ id }: cose.KeyedAlgorithm) => new Map<number, CborValue>([[iana.HEADER_ALG, id]]);
const BAD_SIGNATURE = [encode(bucket(cose.ES256)), NONE, new Uint8Array(64).fill(1)];

/** A COSE_Sign1 of this size, with a wrong signature. */
const sized =
  (size: number): Prepare =>
  () => {
    const message = new Uint8Array(size);
    message.set(join('d28440a0', head('bytes', size - 10)));
    message.set(head('bytes', 0), size - 1);
    return () => cose.decodeUnverified(message);
  };

const badSignatures =
  (count: number): Prepare =>
  async () => {
    const key = await cose.generateKey(cose.ES256);
    const message = encode(
      new CborTag(iana.TAG_SIGN, [EMPTY, NONE, PAYLOAD, times(count, () => BAD_SIGNATURE)]),
    );
    return () => cose.verifySign(message, key, options);
  };

const badCountersignatures =
  (count: number): Prepare =>
  async () => {
    const key = await cose.generateKey(cose.ES256);
    const unprotected = new Map([
      [iana.HEADER_COUNTERSIGNATURE, times(count, () => BAD_SIGNATURE)],
    ]);
    const message = encode(new CborTag(iana.TAG_SIGN1, [EMPTY, unprotected, PAYLOAD, EMPTY]));
    return () => cose.verifyCountersignatures(message, key, options);
  };

const ample = {
  ...options,
  alg: cose.A128GCM,
  limits: { maxLayers: 2000, maxRecipientDepth: 9, maxCwtNesting: 9 },
};
const wrapped = { key: wrappingKey, alg: cose.A128KW };

const recipients =
  (list: () => cose.Recipient[]): Prepare =>
  async () => {
    const message = await cose.createEncrypt(PAYLOAD, list(), ample);
    return () => cose.decryptEncrypt(message, wrappingKey, options);
  };
const nested = (depth: number): cose.Recipient[] =>
  depth === 1 ? [wrapped] : [{ alg: cose.A128KW, recipients: nested(depth - 1) }];

const nestedToken =
  (depth: number): Prepare =>
  async () => {
    let token = cose.encodeClaims({ iss: 'a' });
    for (let i = 0; i < depth; i++) token = await cose.createMac0(token, macKey, options);
    return () => cose.verifyCwt(token, macKey, options);
  };

const modulus =
  (bits: number): Prepare =>
  () => {
    const signature = new Uint8Array(Math.ceil(bits / 8)).fill(1);
    const message = encode([encode(bucket(cose.PS256)), NONE, PAYLOAD, signature]);
    return () => cose.verifySign1(message, rsaKey(bits), options);
  };

const pemOf = (label: string, size: number): string =>
  `-----BEGIN ${label}-----${'+'.repeat(size)}-----END ${label}-----`;

const jwkSet =
  (count: number): Prepare =>
  () => {
    const text = `{"keys":[${'{},'.repeat(count - 1)}{}]}`;
    return () => cose.importKeySet(text);
  };

export const messageLimits: Check[] = [
  accepts('a message of 256 MiB', sized(256 * MIB)),
  refuses('a message of 256 MiB and a byte', 'ERR_LIMIT_MESSAGE_SIZE', sized(256 * MIB + 1)),
  refuses(
    'a token of 256 MiB and a byte',
    'ERR_LIMIT_MESSAGE_SIZE',
    () => () => cose.verifyCwt(new Uint8Array(256 * MIB + 1), macKey, options),
  ),

  refuses('64 bad signatures', 'ERR_SIGNATURE_INVALID', badSignatures(64)),
  refuses('65 bad signatures', 'ERR_LIMIT_OPERATIONS', badSignatures(65)),
  refuses('1,000 bad signatures', 'ERR_LIMIT_OPERATIONS', badSignatures(1000)),
  refuses('1,025 signatures', 'ERR_LIMIT_LAYERS', badSignatures(1025)),
  refuses('1,000 bad countersignatures', 'ERR_LIMIT_OPERATIONS', badCountersignatures(1000)),
  refuses('1,025 countersignatures', 'ERR_LIMIT_LAYERS', badCountersignatures(1025)),
  refuses('one bad signature and 1,000 keys', 'ERR_LIMIT_OPERATIONS', async () => {
    const keys = await Promise.all(times(1000, () => cose.generateKey(cose.ES256)));
    return () => cose.verifySign1(encode(BAD_SIGNATURE.toSpliced(2, 0, PAYLOAD)), keys, options);
  }),

  accepts(
    '1,024 recipients',
    recipients(() => times(1024, () => wrapped)),
  ),
  refuses(
    '1,025 recipients',
    'ERR_LIMIT_LAYERS',
    recipients(() => times(1025, () => wrapped)),
  ),
  refuses('1,000 ECDH recipients for another key', 'ERR_LIMIT_OPERATIONS', async () => {
    const generate = () => cose.generateKey(cose.ECDH_ES_A128KW);
    const [other, key] = [await generate(), await generate()];
    const limits = { maxOperations: 1000 };
    const message = await cose.createEncrypt(
      PAYLOAD,
      times(1000, () => ({ key: other })),
      { ...ample, limits },
    );
    return () => cose.decryptEncrypt(message, key, options);
  }),
  accepts(
    'recipients 4 deep',
    recipients(() => nested(4)),
  ),
  refuses(
    'recipients 5 deep',
    'ERR_LIMIT_RECIPIENT_DEPTH',
    recipients(() => nested(5)),
  ),
  accepts('a CWT 4 deep', nestedToken(4)),
  refuses('a CWT 5 deep', 'ERR_LIMIT_CWT_NESTING', nestedToken(5)),
  refuses('a CWT 1,000 deep', 'ERR_LIMIT_CWT_NESTING', nestedToken(1000)),

  refuses('RSA of 2,047 bits', 'ERR_LIMIT_RSA_MODULUS', modulus(2047)),
  refuses('RSA of 2,048 bits, a bad signature', 'ERR_SIGNATURE_INVALID', modulus(2048)),
  refuses('RSA of 16,384 bits, a bad signature', 'ERR_SIGNATURE_INVALID', modulus(16_384)),
  refuses('RSA of 16,385 bits', 'ERR_LIMIT_RSA_MODULUS', modulus(16_385)),
  refuses('RSA of 8,000,000 bits', 'ERR_LIMIT_RSA_MODULUS', modulus(8_000_000)),

  refuses(
    'a key set of 999,000 empty maps',
    'ERR_KEY_INVALID',
    () => () => cose.importKeySet(arrayOf('a0', 999_000)),
  ),
  refuses('a JWK Set of 20,000,000 empty objects', 'ERR_LIMIT_MESSAGE_SIZE', jwkSet(20_000_000)),
  refuses('a JWK Set of 5,000,000 empty objects', 'ERR_LIMIT_ITEMS', jwkSet(5_000_000)),
  refuses('a JWK with 200,000 levels', 'ERR_KEY_INVALID', () => {
    const text = `{"kty":${'['.repeat(200_000)}${']'.repeat(200_000)}}`;
    return () => cose.importKey(text);
  }),
  refuses('DER of 20,000,000 empty sequences', 'ERR_KEY_INVALID', () => {
    const der = join('308402625a00', repeat('3000', 20_000_000));
    return () => cose.importKey(der);
  }),
  refuses(
    'a PEM key of 15 MiB',
    'ERR_KEY_INVALID',
    () => () => cose.importKey(pemOf('PUBLIC KEY', 15 * MIB)),
  ),
  refuses('a PEM certificate of 32 MiB', 'ERR_X509_MALFORMED', () => {
    const pem = pemOf('CERTIFICATE', 32 * MIB);
    return () => validateChain(pem, { trustAnchors: pem });
  }),
  refuses('300,000 empty PEM blocks', 'ERR_KEY_INVALID', () => {
    const pem = '-----BEGIN PUBLIC KEY-----\n-----END PUBLIC KEY-----\n'.repeat(300_000);
    return () => cose.importKeySet(pem);
  }),
];
