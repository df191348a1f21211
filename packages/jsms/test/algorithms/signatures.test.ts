import { generateKeyPairSync, sign, verify } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { createRegistry } from '@x/cose-core';
import { importKey, keyToJwk, toPublicKey, withParameters } from '@x/cose-key';
import { createSignedData, DSA, importDsaOrDhKey, verifySignedData } from '../../src/index.ts';
import {
  b64,
  ecPair,
  edit,
  expectCode,
  expectPayload,
  expectWeak,
  flip,
  hex,
  message,
  parse,
  payload,
  raw,
  rsaPair,
  WEAK,
} from '../fixtures.ts';

const DIGESTS = ['sha1', 'sha256', 'sha384', 'sha512'];
const signed = (digestAlgorithm, signatureAlgorithm, key, signature) =>
  message('signed', {
    digestAlgorithm,
    signatures: [{ signatureAlgorithm, key, signature: b64(signature) }],
  });
const decimal = (bytes) => BigInt(`0x${Buffer.from(bytes).toString('hex')}`);
const jsonPair = (pair) =>
  Buffer.from(
    `[${decimal(pair.subarray(0, pair.length / 2))}, ${decimal(pair.subarray(pair.length / 2))}]`,
  );
const dsaEncoding = 'ieee-p1363';
const rsa = rsaPair();

describe.each([
  ['rsa', 'rsa', rsa],
  ...['P-256', 'P-384', 'P-521'].map((curve) => [curve, { name: 'ecdsa', curve }, ecPair(curve)]),
])('%s', (_, algorithm, pair) => {
  test.each(DIGESTS)('agrees with node:crypto over %s', async (digest) => {
    const options = { digest, allowWeak: digest === 'sha1' };
    const theirs = signed(digest, algorithm, pair.stated, sign(digest, payload, pair.privateKey));
    await expectPayload(verifySignedData(theirs, pair.pub, options));
    const changed = edit(theirs, (json) => (json.content = flip(json.content)));
    await expectCode(verifySignedData(changed, pair.pub, options), 'ERR_SIGNATURE_INVALID');

    const [ours] = parse(await createSignedData(payload, [{ key: pair.key }], options)).signatures;
    expect(ours).toMatchObject({ signatureAlgorithm: algorithm, key: pair.stated });
    expect(verify(digest, payload, pair.publicKey, raw(ours.signature))).toBe(true);
  });

  test('needs the opt-in for SHA-1', async () => {
    const theirs = signed('sha1', algorithm, pair.stated, sign('sha1', payload, pair.privateKey));
    await expectWeak(verifySignedData(theirs, pair.pub));
    await expectWeak(verifySignedData(theirs, pair.pub, { allowWeak: 'false' }));
    await expectWeak(createSignedData(payload, [{ key: pair.key }], { digest: 'sha1' }));
  });

  test('names the length of a signature only where that is fixed', async () => {
    const short = signed('sha256', algorithm, pair.stated, Buffer.alloc(9, 1));
    await expect(verifySignedData(short, pair.pub)).rejects.toMatchObject({
      code: 'ERR_SIGNATURE_INVALID',
      message: expect.stringContaining(algorithm === 'rsa' ? 'has 9 bytes' : 'wrong key'),
    });
  });

  test.each(['', '[0,0]', '[1,1]', '[1,1,1]', '0\x06\x02\x01\0\x02\x01\0'])(
    'refuses the signature %j',
    async (text) => {
      for (const digest of ['sha1', 'sha256']) {
        const forged = signed(digest, algorithm, pair.stated, Buffer.from(text));
        await expectCode(verifySignedData(forged, pair.pub, WEAK), 'ERR_SIGNATURE_INVALID');
      }
    },
  );
});

describe('ecdsa', () => {
  const pair = ecPair();
  const rs = sign('sha256', payload, { key: pair.privateKey, dsaEncoding });
  const on = (curve) => signed('sha256', { name: 'ecdsa', curve }, pair.stated, jsonPair(rs));

  test('also reads the [r,s] of DSA', () => expectPayload(verifySignedData(on('P-256'), pair.pub)));

  test("refuses another curve than the key's", async () => {
    await expectCode(verifySignedData(on('P-384'), pair.pub), 'ERR_KEY_MISMATCH');
    await expectCode(verifySignedData(on('P-192'), pair.pub), 'ERR_ALG_NOT_REGISTERED');
  });

  test("keeps to a key's alg and key_ops", async () => {
    const key = withParameters(pair.key, { alg: -35 });
    expect(parse(await createSignedData(payload, [{ key }])).digestAlgorithm).toBe('sha384');
    await expectCode(verifySignedData(on('P-256'), key), 'ERR_KEY_MISMATCH');
    const verifying = withParameters(pair.key, { keyOps: ['verify'] });
    await expectCode(createSignedData(payload, [{ key: verifying }]), 'ERR_KEY_MISMATCH');
    await expectCode(createSignedData(payload, [{ key: pair.pub }]), 'ERR_KEY_MISMATCH');
  });
});

describe('the size of an RSA key', () => {
  test('below 2,048 bits needs the opt-in, whatever the limits say', async () => {
    const signers = [{ key: rsaPair(1024).key }];
    await expectWeak(createSignedData(payload, signers, { limits: { minRsaBits: 1024 } }));
    const options = { ...WEAK, limits: { minRsaBits: 2048 } };
    await expectCode(createSignedData(payload, signers, options), 'ERR_LIMIT_RSA_MODULUS');
  });

  test.each(['sha1', 'sha256'])(
    'below 1,024 bits is refused even then, over %s',
    async (digest) => {
      const signers = [{ key: rsaPair(768).key }];
      await expectCode(
        createSignedData(payload, signers, { ...WEAK, digest }),
        'ERR_LIMIT_RSA_MODULUS',
      );
    },
  );
});

describe('dsa', () => {
  const native = generateKeyPairSync('dsa', { modulusLength: 1024, divisorLength: 160 });
  const key = importDsaOrDhKey(native.privateKey.export({ format: 'pem', type: 'pkcs8' }));
  const pub = importDsaOrDhKey(native.publicKey.export({ format: 'der', type: 'spki' }));
  const { p, q, g, y } = keyToJwk(pub);
  const theirs = (digest) =>
    signed(
      digest,
      { name: 'dsa', p, q, g },
      { type: 'dsa', y },
      jsonPair(sign(digest, payload, { key: native.privateKey, dsaEncoding })),
    );

  test.each(DIGESTS)('agrees with node:crypto over %s', async (digest) => {
    await expectPayload(verifySignedData(theirs(digest), pub, WEAK));
    const changed = edit(theirs(digest), (json) => (json.content = flip(json.content)));
    await expectCode(verifySignedData(changed, pub, WEAK), 'ERR_SIGNATURE_INVALID');

    const [ours] = parse(
      await createSignedData(payload, [{ key }], { ...WEAK, digest }),
    ).signatures;
    expect(ours.signatureAlgorithm).toEqual({ name: 'dsa', p, q, g });
    const halves = /^\[(\d+),(\d+)\]$/.exec(raw(ours.signature).toString()).slice(1);
    const pair = hex(halves.map((half) => BigInt(half).toString(16).padStart(40, '0')).join(''));
    expect(verify(digest, payload, { key: native.publicKey, dsaEncoding }, pair)).toBe(true);
  });

  test('reads its parameters as JSON numbers without losing a digit', async () => {
    const withP = (value) => theirs('sha256').replace(`"${p}"`, String(value));
    await expectPayload(verifySignedData(withP(decimal(raw(p))), pub, WEAK));
    await expectCode(verifySignedData(withP(decimal(raw(p)) + 2n), pub, WEAK), 'ERR_KEY_MISMATCH');
  });

  test('needs the opt-in', async () => {
    await expectWeak(verifySignedData(theirs('sha256'), pub));
    await expectWeak(createSignedData(payload, [{ key }]));
  });

  test('has a JWK form, whose public part has no x', async () => {
    const jwk = keyToJwk(key, { includePrivate: true });
    const registry = createRegistry(DSA);
    expect(keyToJwk(toPublicKey(await importKey(jwk, { registry })))).toEqual({
      kty: 'DSA',
      p,
      q,
      g,
      y,
    });
    await expectCode(importKey({ ...jwk, g: 'AQ' }, { registry }), 'ERR_KEY_INVALID');
  });

  test.each([
    ['ERR_KEY_UNSUPPORTED', rsa.publicKey.export({ format: 'pem', type: 'spki' })],
    ['ERR_KEY_INVALID', 'no key'],
    ['ERR_INVALID_ARGUMENT', 7],
  ])('is not imported from something else: %s', (code, input) => {
    expect(() => importDsaOrDhKey(input)).toThrow(expect.objectContaining({ code }));
  });
});
