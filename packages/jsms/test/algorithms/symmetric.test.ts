import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import {
  createAuthenticatedData,
  createEncryptedData,
  decryptEncryptedData,
  verifyAuthenticatedData,
} from '../../src/index.ts';
import {
  b64,
  edit,
  expectCode,
  expectPayload,
  expectWeak,
  flip,
  message,
  parse,
  payload,
  raw,
  secret,
  unwrap,
  WEAK,
  wrap,
} from '../fixtures.ts';

const kek = secret(16, 'kek');
const wrapped = (contentKey, under = kek) => [
  {
    type: 'encryption',
    algorithm: 'aes',
    encryptedKey: wrap(under.bytes, contentKey),
    KEKIdentifier: '',
  },
];

describe.each(['1', '256', '384', '512'])('hs%s', (bits) => {
  const options = { alg: `hs${bits}`, allowWeak: bits === '1' };
  const hmac = (key) => createHmac(`sha${bits}`, key).update(payload).digest('base64url');

  test('agrees with node:crypto under a shared key', async () => {
    const theirs = message('authenticated', {
      algorithm: options.alg,
      mac: hmac(kek.bytes),
      keyId: b64('kek'),
    });
    expect(Buffer.from(await createAuthenticatedData(payload, kek.key, options)).toString()).toBe(
      theirs,
    );
    await expectPayload(verifyAuthenticatedData(theirs, kek.key, options));
    for (const change of [flip, (mac) => mac.slice(0, 16), () => '']) {
      const changed = edit(theirs, (json) => (json.mac = change(json.mac)));
      await expectCode(verifyAuthenticatedData(changed, kek.key, options), 'ERR_MAC_INVALID');
    }
  });

  test.each([16, 24, 32])(
    'agrees with node:crypto under a key wrapped by %d bytes',
    async (length) => {
      const under = secret(length);
      const ours = parse(await createAuthenticatedData(payload, [{ key: under.key }], options));
      expect(ours.mac).toBe(hmac(unwrap(under.bytes, ours.keys[0].encryptedKey)));
      const macKey = randomBytes(32);
      const theirs = message('authenticated', {
        algorithm: options.alg,
        mac: hmac(macKey),
        keys: wrapped(macKey, under),
      });
      await expectPayload(verifyAuthenticatedData(theirs, under.key, options));
      await expectCode(verifyAuthenticatedData(theirs, kek.key, options), 'ERR_MAC_INVALID');
    },
  );
});

test('hs1 needs the opt-in', async () => {
  await expectWeak(createAuthenticatedData(payload, kek.key, { alg: 'hs1' }));
  const made = await createAuthenticatedData(payload, kek.key, { alg: 'hs1', ...WEAK });
  await expectWeak(verifyAuthenticatedData(made, kek.key));
});

test('a key of the wrong length is refused', async () => {
  await expectCode(createAuthenticatedData(payload, secret(15).key), 'ERR_KEY_MISMATCH');
  await expectCode(createEncryptedData(payload, [{ key: secret(20).key }]), 'ERR_KEY_MISMATCH');
});

function encrypted(mode, nonceLength, authTagLength, plaintext = payload) {
  const [key, nonce] = [randomBytes(16), randomBytes(nonceLength)];
  const cipher = createCipheriv(`aes-128-${mode}`, key, nonce, { authTagLength });
  const body = Buffer.concat([cipher.update(plaintext), cipher.final()]);
  const tag = cipher.getAuthTag();
  return message('encrypted', {
    keys: wrapped(key),
    ...(mode === 'gcm'
      ? { algorithm: { name: 'aes128-gcm', iv: b64(nonce) }, content: b64(body), mac: b64(tag) }
      : {
          algorithm: { name: 'aes128-ccm', n: b64(nonce), m: authTagLength },
          content: b64(Buffer.concat([body, tag])),
        }),
  });
}

test.each(['gcm', 'ccm'])('node:crypto decrypts the aes128-%s that is written', async (mode) => {
  const ours = parse(
    await createEncryptedData(payload, [{ key: kek.key }], { alg: `aes128-${mode}` }),
  );
  const sealed = Buffer.concat([raw(ours.content), raw(ours.mac ?? '')]);
  expect(raw(ours.content)).toHaveLength(payload.length + (mode === 'ccm' ? ours.algorithm.m : 0));
  const key = unwrap(kek.bytes, ours.keys[0].encryptedKey);
  const nonce = raw(ours.algorithm.iv ?? ours.algorithm.n);
  const decipher = createDecipheriv(`aes-128-${mode}`, key, nonce, { authTagLength: 16 });
  decipher.setAuthTag(sealed.subarray(-16));
  expect(b64(Buffer.concat([decipher.update(sealed.subarray(0, -16)), decipher.final()]))).toBe(
    b64(payload),
  );
});

test.each([
  ...[8, 12, 16, 64].map((nonce) => ['gcm', nonce, 16]),
  ...[7, 10, 13].flatMap((nonce) => [4, 8, 12, 16].map((tag) => ['ccm', nonce, tag])),
])('%s from node:crypto, nonce %d and tag %d, opens only unchanged', async (mode, nonce, tag) => {
  const options = { allowWeak: tag < 8 };
  for (const plaintext of [payload, payload.subarray(0, 0)]) {
    const theirs = encrypted(mode, nonce, tag, plaintext);
    expect((await decryptEncryptedData(theirs, kek.key, options)).payload).toStrictEqual(plaintext);
    const member = mode === 'gcm' ? 'mac' : 'content';
    const changed = edit(theirs, (json) => (json[member] = flip(json[member])));
    await expectCode(decryptEncryptedData(changed, kek.key, options), 'ERR_DECRYPTION_FAILED');
  }
});

test('a CCM tag below 8 bytes needs the opt-in', () =>
  expectWeak(decryptEncryptedData(encrypted('ccm', 13, 6), kek.key)));

test.each([
  ['a shortened tag', 'gcm', (json) => (json.mac = json.mac.slice(0, 16)), 'ERR_MESSAGE_MALFORMED'],
  ['no tag', 'gcm', (json) => delete json.mac, 'ERR_MESSAGE_MALFORMED'],
  ['an empty nonce', 'gcm', (json) => (json.algorithm.iv = ''), 'ERR_IV_INVALID'],
  ['no parameters', 'gcm', (json) => (json.algorithm = 'aes128-gcm'), 'ERR_MESSAGE_MALFORMED'],
  [
    'another name',
    'gcm',
    (json) => (json.algorithm.name = 'constructor'),
    'ERR_ALG_NOT_REGISTERED',
  ],
  [
    'a content key of 32 bytes',
    'gcm',
    (json) => (json.keys = wrapped(randomBytes(32))),
    'ERR_DECRYPTION_FAILED',
  ],
  [
    'an empty wrapped key',
    'gcm',
    (json) => (json.keys[0].encryptedKey = ''),
    'ERR_DECRYPTION_FAILED',
  ],
  ['a tag of no bytes', 'ccm', (json) => (json.algorithm.m = 0), 'ERR_MESSAGE_MALFORMED'],
  ['a second tag', 'ccm', (json) => (json.mac = 'AA'), 'ERR_MESSAGE_MALFORMED'],
  ['a long nonce', 'ccm', (json) => (json.algorithm.n = b64(randomBytes(14))), 'ERR_IV_INVALID'],
  ['less content than a tag', 'ccm', (json) => (json.content = ''), 'ERR_DECRYPTION_FAILED'],
])('%s is refused in %s', async (_, mode, change, code) => {
  await expectCode(
    decryptEncryptedData(edit(encrypted(mode, 12, 16), change), kek.key, WEAK),
    code,
  );
});
