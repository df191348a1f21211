import { generateKeyPairSync, sign } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import * as cose from '../src/index.ts';

const registry = cose.createFullRegistry();
const payload = Uint8Array.of(1);
const key = await cose.generateKey(cose.ES256);
const sign1 = await cose.createSign1(payload, key, { registry });
const signed = await cose.createSign(payload, [{ key }], { registry });
const pair = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const der = sign('sha256', payload, pair.privateKey);

const bytes = (length) => Uint8Array.from({ length }, (_, at) => at * 37 + 200);
const base64 = (data) => Buffer.from(Buffer.from(data).toString('base64'));
const write = (alg, result, signer = {}, options = {}) =>
  cose.createSign1(payload, { alg, sign: () => result, ...signer }, { registry, ...options });
const refusal = (code = 'ERR_ALG_FAILED') => ({
  code,
  message: expect.stringContaining('ecdsaSignatureFromDer'),
});

test.each([
  ['Sign1', (signer) => cose.createSign1(payload, signer, { registry })],
  ['Sign', (signer) => cose.createSign(payload, [{ key: signer }], { registry })],
  ['addSigner', (signer) => cose.addSigner(signed, { key: signer }, { registry })],
  ['a countersignature', (signer) => cose.addCountersignature(sign1, signer, { registry })],
  [
    'an abbreviated one',
    (signer) => cose.addCountersignature(sign1, signer, { registry, abbreviated: true }),
  ],
  ['a token', (signer) => cose.createCwt({ sub: 'a' }, signer, { registry })],
  [
    'a hash envelope',
    (signer) => cose.createHashEnvelope(payload, signer, { registry, hash: cose.SHA_256 }),
  ],
])('DER is refused in %s', async (_, create) => {
  await expect(create({ alg: cose.ES256, sign: () => der })).rejects.toMatchObject(refusal());
});

describe.each([
  ['ES256', [64, 96, 132], [5, 63, 65, 128]],
  ['ES512', [64, 96, 132], [130, 139]],
  ['ESP256', [64], [96]],
  ['ES256K', [64], [96]],
  ['EdDSA', [64, 114], [96]],
  ['Ed25519', [64], [114]],
  ['Ed448', [114], [64]],
  ['PS256', [256, 257, 2048], [255, 2049]],
  ['RS256', [384], [64]],
  ['ML_DSA_44', [2420], [3309]],
  ['ML_DSA_65', [3309], [3308]],
  ['ML_DSA_87', [4627], [4628]],
])('%s', (name, legal, illegal) => {
  const alg = { ...cose }[name];
  test.each(legal)('takes %d bytes', async (length) => {
    const message = await write(alg, bytes(length));
    expect(cose.decodeUnverified(message).authenticator).toEqual(bytes(length));
  });
  test.each(illegal)('refuses %d bytes', async (length) => {
    await expect(write(alg, bytes(length))).rejects.toMatchObject(refusal());
  });
});

test.each([
  ['base64 as a string', cose.ES256, der.toString('base64')],
  ['no bytes', cose.ES256, bytes(0)],
  ['base64 as long as a P-384 signature', cose.ES256, base64(bytes(71))],
  ['base64 as long as an RSA signature', cose.PS256, base64(bytes(256))],
  ['hex', cose.PS256, Buffer.from(Buffer.from(bytes(256)).toString('hex'))],
  ['DER of 64 bytes', cose.ES256, Uint8Array.of(48, 62, 2, 29, ...bytes(29), 2, 29, ...bytes(29))],
  [
    'DER of 132 bytes',
    cose.ES512,
    Uint8Array.of(48, 129, 129, 2, 62, ...bytes(62), 2, 63, ...bytes(63)),
  ],
])('%s is refused', async (_, alg, result) => {
  await expect(write(alg, result)).rejects.toMatchObject(refusal());
});

test.each([
  ['only starts like DER', Uint8Array.of(48, 62, 2, 29, ...bytes(60))],
  ['is a placeholder', new Uint8Array(64).fill(65)],
])('a signature that %s is written', async (_, result) => {
  expect(cose.decodeUnverified(await write(cose.ES256, result)).authenticator).toEqual(result);
});

test('the limits decide the lengths of RSA', async () => {
  const message = await write(cose.PS256, bytes(128), {}, { limits: { minRsaBits: 1024 } });
  expect(cose.decodeUnverified(message).authenticator).toHaveLength(128);
});

test('a publicKey makes the length exact', async () => {
  const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
  for (const [alg, { publicKey }, length, says] of [
    [cose.ES512, pair, 132, /132 bytes, where ES512 has 64:/],
    [cose.PS256, rsa, 384, /384 bytes, where PS256 has 256:/],
  ]) {
    const failed = write(alg, bytes(length), { publicKey: await cose.importKey(publicKey) });
    await expect(failed).rejects.toMatchObject(refusal('ERR_SIGNATURE_INVALID'));
    await expect(failed).rejects.toThrow(says);
  }
});

describe('a plugin that wraps a stock one', () => {
  const only = (changes) => ({ registry: cose.createRegistry({ ...cose.ES256, ...changes }) });
  const bare = cose.withParameters(key, { alg: null });

  test('may not write what it cannot verify', async () => {
    const options = only({ signChunks: async () => der });
    await expect(cose.createSign1(payload, bare, options)).rejects.toMatchObject(refusal());
  });

  test('may have a form of its own', async () => {
    const options = only({ signChunks: () => der, verifyChunks: (_, __, s) => der.equals(s) });
    const message = await cose.createSign1(payload, bare, options);
    expect(der.equals(cose.decodeUnverified(message).authenticator)).toBe(true);
  });

  test.each([{ id: -70000 }, { keys: [{ kty: 2, crv: 259 }] }, { signatureLengths: undefined }])(
    'with %j declares no lengths',
    async (changes) => {
      const message = await write(changes.id ?? -7, bytes(128), {}, only(changes));
      expect(cose.decodeUnverified(message).authenticator).toEqual(bytes(128));
    },
  );
});
