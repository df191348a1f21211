import {
  createECDH,
  createHash,
  createHmac,
  generateKeyPairSync,
  getDiffieHellman,
  privateDecrypt,
  publicEncrypt,
  randomBytes,
} from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { createRegistry } from '@x/cose-core';
import { keyFromJwk, toPublicKey } from '@x/cose-key';
import {
  createAuthenticatedData,
  createEncryptedData,
  decryptEncryptedData,
  DH,
  importDsaOrDhKey,
  verifyAuthenticatedData,
} from '../../src/index.ts';
import {
  b64,
  ecPair,
  edit,
  expectCode,
  expectPayload,
  flip,
  hex,
  message,
  parse,
  payload,
  raw,
  rsaPair,
  unwrap,
  WEAK,
  wrap,
} from '../fixtures.ts';

const macKey = randomBytes(32);
const hmac = (key) => createHmac('sha256', key).update(payload).digest('base64url');
const through = (wrapped, key = macKey) =>
  message('authenticated', { algorithm: 'hs256', mac: hmac(key), keys: [wrapped] });
const digest = (name, ...parts) =>
  createHash(name).update(Buffer.concat(parts)).digest().subarray(0, 16);

// The inputs of the two KDFs, in DER: the OID of AES-128 key wrap, and a length of 128 bits.
const OID = '0609608648016503040105';
const BITS = 'a206040400000080';
const material = randomBytes(64);
const MATERIAL = `a0420440${material.toString('hex')}`;

describe('rsaes-oaep', () => {
  const rsa = rsaPair();
  const transport = (oaepHash, key = macKey) =>
    through(
      {
        type: 'transport',
        algorithm: 'rsaes-oaep',
        encryptedKey: b64(publicEncrypt({ key: rsa.publicKey, oaepHash }, key)),
        recipientKey: rsa.stated,
      },
      key,
    );

  test('agrees with node:crypto over SHA-256, and authenticates no sender', async () => {
    expect(await verifyAuthenticatedData(transport('sha256'), rsa.key)).toMatchObject({
      payload,
      senderAuthenticated: false,
    });
    const ours = parse(await createAuthenticatedData(payload, [{ key: rsa.pub }], WEAK));
    const key = privateDecrypt(
      { key: rsa.privateKey, oaepHash: 'sha256' },
      raw(ours.keys[0].encryptedKey),
    );
    expect(ours.mac).toBe(hmac(key));
  });

  test('is read over SHA-1 only with the opt-in, which the refusal names', async () => {
    await expectPayload(verifyAuthenticatedData(transport('sha1'), rsa.key, WEAK));
    await expect(verifyAuthenticatedData(transport('sha1'), rsa.key)).rejects.toMatchObject({
      code: 'ERR_MAC_INVALID',
      message: expect.stringMatching(/allowWeak.*--allow-weak/),
    });
  });

  test.each([false, true])(
    'fails alike for bad padding, a short key and bad content (allowWeak: %s)',
    async (allowWeak) => {
      const good = await createEncryptedData(payload, [{ key: rsa.pub }]);
      const short = b64(publicEncrypt({ key: rsa.publicKey, oaepHash: 'sha256' }, randomBytes(5)));
      const errors = await Promise.all(
        [
          (json) => (json.keys[0].encryptedKey = flip(json.keys[0].encryptedKey)),
          (json) => (json.keys[0].encryptedKey = b64(Buffer.alloc(256, 0xff))),
          (json) => (json.keys[0].encryptedKey = short),
          (json) => (json.content = flip(json.content)),
        ].map((change) =>
          decryptEncryptedData(edit(good, change), rsa.key, { allowWeak }).catch((error) => error),
        ),
      );
      for (const error of errors) {
        expect([error.code, error.message, error.cause]).toEqual([
          'ERR_DECRYPTION_FAILED',
          errors[0].message,
          undefined,
        ]);
      }
    },
  );

  test('does not convey a MAC key below 16 bytes', () =>
    expectCode(
      verifyAuthenticatedData(transport('sha256', randomBytes(1)), rsa.key),
      'ERR_MAC_INVALID',
    ));
});

describe.each([
  ['P-256', 'prime256v1'],
  ['P-384', 'secp384r1'],
  ['P-521', 'secp521r1'],
])('ecdh-es on %s', (curve, name) => {
  const pair = ecPair(curve);
  const own = createECDH(name);
  own.setPrivateKey(raw(pair.privateKey.export({ format: 'jwk' }).d));
  const kekOf = (secret, ukm) =>
    digest(
      'sha256',
      secret,
      hex('00000001'),
      hex(ukm ? `3059300b${OID}${MATERIAL}${BITS}` : `3015300b${OID}${BITS}`),
    );

  function theirs(ukm?) {
    const ephemeral = createECDH(name);
    const point = ephemeral.generateKeys(undefined, 'compressed');
    return through({
      type: 'agreement',
      algorithm: { name: 'ecdh-es', curve },
      encryptedKey: wrap(kekOf(ephemeral.computeSecret(own.getPublicKey()), ukm), macKey),
      originatorKey: { type: 'ecdh', x: b64(point.subarray(1)), y: point[0] - 2 },
      recipientKey: { ...pair.stated, type: 'ecdh' },
      userKeyMaterial: ukm && b64(ukm),
    });
  }

  test.each([undefined, material])('agrees with node:crypto (%#)', async (userKeyMaterial) => {
    expect(await verifyAuthenticatedData(theirs(userKeyMaterial), pair.key)).toMatchObject({
      payload,
      senderAuthenticated: false,
    });
    const ours = parse(
      await createAuthenticatedData(payload, [{ key: pair.pub, userKeyMaterial }]),
    );
    const [{ originatorKey, encryptedKey }] = ours.keys;
    const secret = own.computeSecret(Buffer.from([2 + originatorKey.y, ...raw(originatorKey.x)]));
    expect(ours.mac).toBe(hmac(unwrap(kekOf(secret, userKeyMaterial), encryptedKey)));
  });

  test.each([
    // No point has this x.
    { type: 'ecdh', x: curve === 'P-521' ? 'Aw' : 'AQ', y: 0 },
    { type: 'ecdh', x: b64(Buffer.alloc(70, 1)), y: 0 },
    { id: 'AA' },
  ])('refuses an originator that is no point of the curve (%#)', async (originatorKey) => {
    const changed = edit(theirs(), (json) => (json.keys[0].originatorKey = originatorKey));
    await expectCode(verifyAuthenticatedData(changed, pair.key), 'ERR_RECIPIENT_INVALID');
  });
});

describe.each([14, 15])('dh-es in group %d', (group) => {
  const own = getDiffieHellman(`modp${group}`);
  const y = b64(own.generateKeys());
  const prime = own.getPrime();
  const key = keyFromJwk(
    { kty: 'DH', p: b64(prime), g: 'Ag', y, x: b64(own.getPrivateKey()) },
    { registry: createRegistry(DH) },
  );
  const KEY_INFO = `3011${OID}040400000001`;
  const kekOf = (secret, ukm) =>
    digest(
      'sha1',
      secret,
      hex(ukm ? `305f${KEY_INFO}${MATERIAL}${BITS}` : `301b${KEY_INFO}${BITS}`),
    );

  function theirs(ukm?) {
    const ephemeral = getDiffieHellman(`modp${group}`);
    const originatorKey = { type: 'dh', y: b64(ephemeral.generateKeys()) };
    return through({
      type: 'agreement',
      algorithm: { name: 'dh-es', group },
      encryptedKey: wrap(kekOf(ephemeral.computeSecret(raw(y)), ukm), macKey),
      originatorKey,
      recipientKey: { type: 'dh', y },
      userKeyMaterial: ukm && b64(ukm),
    });
  }

  test.each([undefined, material])('agrees with node:crypto (%#)', async (userKeyMaterial) => {
    await expectPayload(verifyAuthenticatedData(theirs(userKeyMaterial), key));
    const ours = parse(
      await createAuthenticatedData(payload, [{ key: toPublicKey(key), userKeyMaterial }]),
    );
    const [{ originatorKey, encryptedKey, algorithm }] = ours.keys;
    expect(algorithm).toEqual({ name: 'dh-es', group });
    const kek = kekOf(own.computeSecret(raw(originatorKey.y)), userKeyMaterial);
    expect(ours.mac).toBe(hmac(unwrap(kek, encryptedKey)));
  });

  const below = (amount) => b64(hex((BigInt(`0x${prime.toString('hex')}`) - amount).toString(16)));

  test.each([
    ['0', 'AA'],
    ['1', 'AQ'],
    ['p', below(0n)],
    ['p - 1', below(1n)],
    ['p - 2, which is outside the subgroup', below(2n)],
  ])('refuses the public value %s', async (_, value) => {
    const changed = edit(theirs(), (json) => (json.keys[0].originatorKey.y = value));
    await expectCode(verifyAuthenticatedData(changed, key), 'ERR_RECIPIENT_INVALID');
  });

  test('refuses another group, and key material of another length', async () => {
    const inGroup = (other) => edit(theirs(), (json) => (json.keys[0].algorithm.group = other));
    await expectCode(verifyAuthenticatedData(inGroup(16), key), 'ERR_KEY_MISMATCH');
    await expectCode(verifyAuthenticatedData(inGroup(2), key), 'ERR_ALG_NOT_REGISTERED');
    await expectCode(
      createEncryptedData(payload, [{ key, userKeyMaterial: payload }]),
      'ERR_RECIPIENT_INVALID',
    );
  });
});

test('a DH key is read from PEM, and has the id that node:crypto gives it', async () => {
  const { privateKey, publicKey } = generateKeyPairSync('dh', { group: 'modp14' });
  const key = importDsaOrDhKey(publicKey.export({ format: 'pem', type: 'spki' }));
  const made = await createEncryptedData(payload, [{ key, reference: 'id' }]);
  const id = createHash('sha1')
    .update(publicKey.export({ format: 'der', type: 'spki' }))
    .digest('base64url');
  expect(parse(made).keys[0].recipientKey).toEqual({ id });
  await expectPayload(
    decryptEncryptedData(
      made,
      importDsaOrDhKey(privateKey.export({ format: 'pem', type: 'pkcs8' })),
    ),
  );
});
