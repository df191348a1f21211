import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import { CoseError } from '@x/cose-core';
import {
  decodeKey,
  encodeKey,
  importKey,
  importKeySet,
  keyFromJwk,
  keyToDer,
  keyToJwk,
  keyToPem,
} from '@x/cose-key';
import fc from 'fast-check';
import {
  b64,
  coseKey,
  EC_JWK,
  EC_PRIVATE_JWK,
  ELEVEN,
  expectRefusal,
  mapOf,
  MERIADOC,
  OCT_JWK,
  OUR_SECRET,
  PRIVATE,
  privateOf,
  publicOf,
  RSA_JWK,
  RSA_PRIVATE_JWK,
  toHex,
  utf8,
} from '../examples.ts';

const key = keyFromJwk(EC_PRIVATE_JWK);
const pem = keyToPem(key, PRIVATE);
const json = JSON.stringify(EC_PRIVATE_JWK);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const block = (label, body = 'AAAA') =>
  `-----BEGIN ${label}-----\n${body}\n-----END ${label}-----\n`;

test.each([
  ['a key', key],
  ['a JWK', EC_PRIVATE_JWK],
  ['JSON', json],
  ['JSON bytes with a byte-order mark', utf8(`\ufeff${json}\r\n`)],
  ['JSON in UTF-16', utf16(json)],
  ['a JWK Set of one', { keys: [EC_PRIVATE_JWK] }],
  ['a COSE_Key', coseKey(privateOf(MERIADOC))],
  ['a decoded COSE_Key', mapOf(privateOf(MERIADOC))],
  ['DER in an ArrayBuffer', keyToDer(key, PRIVATE).buffer],
  [
    'PEM with a byte-order mark, a title and CRLF',
    `\ufeffOur key\n${pem}`.replaceAll('\n', '\r\n'),
  ],
  ['PEM bytes whose title starts as DER does', utf8(`01 signing key\n${pem}`)],
  ['PEM in big-endian UTF-16', utf16(pem).swap16()],
  ['PEM on one line', pem.replaceAll('\n', ' ')],
  ['PEM with its line breaks spelt out', pem.replaceAll('\n', '\\n')],
])('importKey reads %s', async (_, input) => {
  expect(keyToJwk(await importKey(input), PRIVATE)).toEqual(EC_PRIVATE_JWK);
});

test("options replace the key's own parameters", async () => {
  const imported = await importKey({ ...EC_JWK, kid: 'a', alg: 'ES256' }, { kid: 'b', alg: -9 });
  expect(keyToJwk(imported)).toEqual({ ...EC_JWK, kid: 'b', alg: '-9' });
});

test.each([
  ['nothing', undefined, 'ERR_INVALID_ARGUMENT', /must be given as/],
  ['null', null, 'ERR_INVALID_ARGUMENT', /must be given as/],
  ['no bytes', new Uint8Array(0), 'ERR_KEY_INVALID', /found no/],
  ['a bare secret that starts like CBOR', OUR_SECRET, 'ERR_CBOR_TRUNCATED', /do not say what/],
  ['a password', 'hunter2', 'ERR_KEY_INVALID', /keyFromSecret/],
  ['a COSE_Key as an object', publicOf(MERIADOC), 'ERR_KEY_INVALID', /must be a Map/],
  ['a JWK off its curve', { ...EC_JWK, y: b64(ELEVEN.y) }, 'ERR_KEY_INVALID', /not on P-256/],
  ['a JWK of an unknown type', { kty: 'AKP' }, 'ERR_KEY_UNSUPPORTED', /registry/],
  ['a multi-prime JWK', { ...RSA_PRIVATE_JWK, oth: [] }, 'ERR_KEY_UNSUPPORTED', /two primes/],
  ['an RSA JWK with d alone', { ...RSA_JWK, d: 'AQ' }, 'ERR_KEY_INVALID', /all of/],
  ['two keys', pem + pem, 'ERR_KEY_INVALID', /found 2.*importKeySet/],
  ['PEM that is cut short', pem.slice(0, 100), 'ERR_KEY_INVALID', /END/],
  ['PEM that is no base64', block('PUBLIC KEY', '*'), 'ERR_KEY_INVALID', /base64/],
  ['a certificate request', block('CERTIFICATE REQUEST'), 'ERR_KEY_UNSUPPORTED', /REQUEST/],
  ['an OpenSSH private key', block('OPENSSH PRIVATE KEY'), 'ERR_KEY_UNSUPPORTED', /ssh-keygen/],
  ['an OpenSSH public key', 'ssh-ed25519 AAAA me', 'ERR_KEY_UNSUPPORTED', /OpenSSH/],
  [
    'an object that throws',
    { type: 'public', export: () => JSON.parse('') },
    'ERR_KEY_INVALID',
    /cause/,
  ],
])('importKey refuses %s', (_, input, code, message) =>
  expectRefusal(() => importKey(input), code, message),
);

describe('importKeySet', () => {
  const unknown = { kty: 'AKP' };
  const jwks = { keys: [unknown, EC_JWK, null, OCT_JWK] };

  test.each([
    ['a JWK Set', jwks],
    ['a JWK Set as JSON', JSON.stringify(jwks)],
    ['a JSON array', JSON.stringify(jwks.keys)],
    ['an array of mixed forms', [unknown, pem, 'x', mapOf({ 1: 4, '-1': OUR_SECRET })]],
    [
      'a COSE_KeySet',
      encode([mapOf({ 1: 99 }), mapOf(publicOf(MERIADOC)), 0, mapOf({ 1: 4, '-1': OUR_SECRET })]),
    ],
  ])('passes over and reports the unusable members of %s', async (_, input) => {
    const { keys, skipped } = await importKeySet(input);
    expect(keys.map(({ kty }) => kty)).toEqual([2, 4]);
    expect(skipped.map(({ index }) => index)).toEqual([0, 2]);
    expect(skipped[0].error.code).toBe('ERR_KEY_UNSUPPORTED');
  });

  test('reads several PEM blocks', async () => {
    const { keys, skipped } = await importKeySet(pem + block('X509 CRL') + keyToPem(key), {
      alg: -7,
    });
    expect(keys).toMatchObject([
      { type: 'private', alg: -7 },
      { type: 'public', alg: -7 },
    ]);
    expect(skipped).toMatchObject([{ index: 1 }]);
  });

  test('makes a set of one key, and passes over neither that key nor a bad option', async () => {
    expect(await importKeySet(pem)).toMatchObject({ keys: [{ crv: 1 }], skipped: [] });
    await expectRefusal(() => importKeySet(unknown), 'ERR_KEY_UNSUPPORTED');
    await expectRefusal(() => importKeySet(jwks, { kid: 1 }), 'ERR_INVALID_ARGUMENT');
  });

  test('gives up after 1,024 unusable members', async () => {
    const set = (length) => encode(Array.from({ length }, () => 0));
    expect((await importKeySet(set(1024))).skipped).toHaveLength(1024);
    await expectRefusal(() => importKeySet(set(1025)), 'ERR_KEY_INVALID', /1024/);
  });
});

describe('damaged input', () => {
  const rsa = keyFromJwk(RSA_PRIVATE_JWK);
  const samples = [
    encodeKey(key, PRIVATE),
    keyToDer(key, PRIVATE),
    keyToDer(key),
    keyToDer(rsa, PRIVATE),
    keyToDer(rsa),
    utf8(json),
    utf8(pem.trim()),
  ];
  const secrets = [
    toHex(MERIADOC.d),
    EC_PRIVATE_JWK.d,
    pem.split('\n')[1].slice(48),
    MERIADOC.d.join(),
  ];

  /** A cause other than the codec's would mean that a parser crashed and was caught. */
  function expectOwnError(error) {
    expect(error).toBeInstanceOf(CoseError);
    expect(error.cause?.name ?? 'CborError').toBe('CborError');
    const shown = inspect(error);
    expect(secrets.filter((secret) => shown.includes(secret.slice(0, 8)))).toEqual([]);
  }

  test('cut at any offset is refused with an error of ours that holds no secret', async () => {
    for (const sample of samples) {
      for (let end = 0; end < sample.length; end++) {
        expectOwnError(await importKey(sample.subarray(0, end)).catch((error) => error));
      }
    }
  });

  test('with bytes changed gives a key or an error of ours that holds no secret', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...samples),
        fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 }),
        async (sample, edits) => {
          const bytes = sample.slice();
          for (const [at, value] of edits) bytes[at % bytes.length] = value;
          await importKey(bytes).catch(expectOwnError);
          await (async () => decodeKey(bytes))().catch(expectOwnError);
        },
      ),
      { seed: 9052, numRuns: 400 },
    ));

  test('with any JSON in any member gives a key or an error of ours', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(EC_PRIVATE_JWK, OCT_JWK, RSA_JWK),
        fc.constantFrom(
          'kty',
          'crv',
          'x',
          'd',
          'k',
          'n',
          'kid',
          'alg',
          'use',
          'key_ops',
          'cose_kid',
          'keys',
        ),
        fc.jsonValue(),
        (jwk, member, value) =>
          (async () => void keyFromJwk({ ...jwk, [member]: value }))().catch(expectOwnError),
      ),
      { seed: 7517, numRuns: 300 },
    ));
});
