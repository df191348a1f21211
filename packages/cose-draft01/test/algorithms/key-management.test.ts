import * as nodeCrypto from 'node:crypto';
import { expect, test } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import {
  createEncrypt,
  createMac,
  decryptEncrypt,
  verifyMac,
  type Recipient,
} from '@x/cose-draft01';
import { importKey, keyFromJwk, toPublicKey } from '@x/cose-key';
import {
  bytes,
  encrypted,
  expectCode,
  fieldsOf,
  filled,
  gcm,
  hmac,
  join,
  listed,
  maced,
  map,
  nodeKey,
  NONE,
  p384,
  payload,
  recipient,
  secret,
  unwrap,
  vectors,
  wrap,
} from '../fixtures.ts';

const cek = filled(32, 100);
const SIZES = [[128], [192], [256]] as const;

/** Writes a message, and checks its tag under the key that `open` gets from its recipient. */
async function expectConveyed(
  to: Recipient,
  open: (headers: ReturnType<typeof map>, wrapped: Uint8Array) => Uint8Array,
) {
  const fields = fieldsOf(await createMac(payload, [to], { alg: 'HS512' }));
  const [layer] = fields.get(9);
  const key = open(layer.get(3), layer.get(4));
  expect(key).toHaveLength(64);
  expect(fields.get(10)).toEqual(hmac('sha512', key, encode([fields.get(2), NONE, payload])));
  return layer.get(3);
}

async function expectOpens(
  message: Uint8Array,
  key: Parameters<typeof verifyMac>[1],
  senderAuthenticated: boolean,
) {
  expect(await verifyMac(message, key)).toMatchObject({ payload, senderAuthenticated });
}

test.each(SIZES)('A%dKW agrees with node:crypto', async (bits) => {
  const kek = filled(bits / 8);
  const value = -1 - bits / 64;
  const headers = await expectConveyed({ key: secret(kek), alg: `A${bits}KW` }, (_, wrapped) =>
    unwrap(kek, wrapped),
  );
  expect(headers).toEqual(map({ 1: value }));
  const message = maced(cek, [recipient({ 1: value }, { 4: wrap(kek, cek) })]);
  await expectOpens(message, secret(kek), true);
  await expectCode(verifyMac(message, secret(filled(bits / 8, 2))), 'ERR_MAC_INVALID');
});

test.each(SIZES)('A%dGCMKW agrees with node:crypto', async (bits) => {
  const kek = filled(bits / 8);
  const alg = `A${bits}GCMKW` as const;
  await expectConveyed({ key: secret(kek), alg }, (headers, wrapped) => {
    expect(headers.get(1)).toBe(alg);
    const cipher = nodeCrypto
      .createDecipheriv(`aes-${bits}-gcm`, kek, headers.get(-1))
      .setAuthTag(wrapped.slice(-16));
    return join(cipher.update(wrapped.slice(0, -16)), cipher.final());
  });
  const withIv = (iv: Uint8Array) =>
    maced(cek, [recipient({ 1: alg, '-1': iv }, { 4: gcm(kek, filled(12), cek, NONE) })]);
  await expectOpens(withIv(filled(12)), secret(kek), true);
  await expectCode(verifyMac(withIv(filled(12, 2)), secret(kek)), 'ERR_MAC_INVALID');
  await expectCode(verifyMac(withIv(filled(8)), secret(kek)), 'ERR_IV_INVALID');
});

const password = bytes('correct horse');
const stretch = (alg: string, salt: Uint8Array, count: number) =>
  nodeCrypto.pbkdf2Sync(
    password,
    join(bytes(alg), Uint8Array.of(0), salt),
    count,
    Number(alg.slice(13, 16)) / 8,
    `sha${alg.slice(8, 11)}`,
  );
const PBES2 = 'PBES2-HS256+A128KW';
const forPassword = (headers: object, alg = PBES2) =>
  recipient(
    { 1: alg, '-1': 10, '-2': filled(8), ...headers },
    { 4: wrap(stretch(alg, filled(8), 10), cek) },
  );

test.each([PBES2, 'PBES2-HS384+A192KW', 'PBES2-HS512+A256KW'] as const)(
  '%s agrees with node:crypto',
  async (alg) => {
    const headers = await expectConveyed(
      { key: secret(password), alg, iterations: 1000 },
      (sent, wrapped) => unwrap(stretch(alg, sent.get(-2), 1000), wrapped),
    );
    expect([headers.get(1), headers.get(-1)]).toEqual([alg, 1000]);
    await expectOpens(maced(cek, [forPassword({}, alg)]), secret(password), true);
    await expectCode(
      verifyMac(maced(cek, [forPassword({}, alg)]), secret(bytes('wrong'))),
      'ERR_MAC_INVALID',
    );
  },
);

test('the PBES2 count defaults to 210,000', async () => {
  const message = await createMac(payload, [{ key: secret(password), alg: PBES2 }], {
    alg: 'HS256',
  });
  expect(fieldsOf(message).get(9)[0].get(3).get(-1)).toBe(210_000);
});

test.each([
  [{ '-1': 1_000_001 }, 'ERR_LIMIT_ITERATIONS'],
  [{ '-1': 2n ** 63n }, 'ERR_LIMIT_ITERATIONS'],
  [{ '-1': 0 }, 'ERR_HEADER_INVALID'],
  [{ '-1': -5 }, 'ERR_HEADER_INVALID'],
  [{ '-1': 10.5 }, 'ERR_HEADER_INVALID'],
  [{ '-1': '10' }, 'ERR_HEADER_INVALID'],
  [{ '-2': filled(7) }, 'ERR_HEADER_INVALID'],
])('bad PBES2 parameters are refused (%#)', async (headers, code) => {
  await expectCode(verifyMac(maced(cek, [forPassword(headers)]), secret(password)), code);
});

test('the PBES2 count is capped over all recipients and keys of a call', async () => {
  const two = maced(cek, [forPassword({ '-2': filled(9) }), forPassword({})]);
  const keys = [secret(bytes('wrong')), secret(password)];
  expect((await verifyMac(two, keys, { limits: { maxIterations: 40 } })).payload).toEqual(payload);
  await expectCode(verifyMac(two, keys, { limits: { maxIterations: 39 } }), 'ERR_LIMIT_ITERATIONS');
  await expectCode(
    verifyMac(two, keys, { limits: { maxIterations: NaN } }),
    'ERR_INVALID_ARGUMENT',
  );
  const to = { key: secret(password), alg: PBES2, iterations: 20 } as const;
  await expectCode(
    createMac(payload, [to, to], { alg: 'HS256', limits: { maxIterations: 39 } }),
    'ERR_LIMIT_ITERATIONS',
  );
});

test("another recipient's excessive count does not lock out the caller", async () => {
  await expectOpens(
    maced(cek, [forPassword({ '-1': 2 ** 40 }), forPassword({})]),
    secret(password),
    true,
  );
});

test('RSA-OAEP uses SHA-256, and a bad padding looks like a bad tag', async () => {
  const key = listed('bilboRsa');
  const native = { key: nodeKey(vectors.keys.bilboRsa), oaepHash: 'sha256' };
  const headers = await expectConveyed({ key: toPublicKey(key), alg: 'RSA-OAEP' }, (_, wrapped) =>
    nodeCrypto.privateDecrypt(native, wrapped),
  );
  expect(headers).toEqual(map({ 1: -2, 4: key.kid }));
  const under = (oaepHash: string) =>
    maced(cek, [
      recipient({ 1: -2 }, { 4: join(nodeCrypto.publicEncrypt({ ...native, oaepHash }, cek)) }),
    ]);
  await expectOpens(under('sha256'), key, false);
  await expectCode(verifyMac(under('sha1'), key), 'ERR_MAC_INVALID');
  await expectCode(
    verifyMac(under('sha256'), key, { limits: { minRsaBits: 3072 } }),
    'ERR_LIMIT_RSA_MODULUS',
  );
});

test('RSA1_5 is refused in reading and in writing', async () => {
  const key = listed('bilboRsa');
  await expectCode(
    verifyMac(maced(cek, [recipient({ 1: 'RSA1_5' }, { 4: filled(256) })]), key),
    'ERR_UNSUPPORTED',
  );
  await expectCode(
    createMac(payload, [{ key, alg: 'RSA1_5' }], { alg: 'HS256' }),
    'ERR_UNSUPPORTED',
  );
});

const [apu, apv] = [bytes('Alice'), bytes('Bob')];
const u32 = (value: number) => bytes(value.toString(16).padStart(8, '0'), 'hex');
function concatKdf(z: Uint8Array, name: string, bits: number) {
  const info = join(u32(name.length), bytes(name), u32(5), apu, u32(3), apv, u32(bits));
  const round = (counter: number) =>
    nodeCrypto
      .createHash('sha256')
      .update(join(u32(counter), z, info))
      .digest();
  return join(round(1), round(2)).slice(0, bits / 8);
}

test.each([
  ['ECDH-ES', 0, vectors.keys.meriadoc, 4, 'prime256v1'],
  ['ECDH-ES+A128KW', 128, vectors.keys.meriadoc, 4, 'prime256v1'],
  ['ECDH-ES+A192KW', 192, p384, 'P-384', 'secp384r1'],
  ['ECDH-ES+A256KW', 256, vectors.keys.bilboP521, 5, 'secp521r1'],
] as const)('%s agrees with node:crypto', async (alg, bits, jwk, crv, curve) => {
  const key = keyFromJwk(jwk);
  const own = nodeCrypto.createECDH(curve);
  own.setPrivateKey(bytes(jwk.d, 'base64url'));
  await expectConveyed({ key: toPublicKey(key), alg, apu, apv }, (headers, wrapped) => {
    const [x, y] = [headers.get(-3).get(-2), headers.get(-3).get(-3)];
    const epk = map({ 1: 1, '-1': crv, '-2': x, '-3': y });
    expect(headers).toEqual(
      map({ 1: alg, '-1': apu, '-2': apv, '-3': epk, ...(key.kid && { 4: key.kid }) }),
    );
    const z = own.computeSecret(join(Uint8Array.of(4), x, y));
    return bits ? unwrap(concatKdf(z, alg, bits), wrapped) : concatKdf(z, 'HS512', 512);
  });

  const point = join(nodeCrypto.createECDH(curve).generateKeys());
  const middle = (point.length + 1) / 2;
  const epk = map({ 1: 1, '-1': crv, '-2': point.slice(1, middle), '-3': point.slice(middle) });
  const derived = concatKdf(own.computeSecret(point), bits ? alg : 'HS256', bits || 256);
  const layer = recipient(
    { 1: alg, '-1': apu, '-2': apv, '-3': epk },
    bits ? { 4: wrap(derived, cek) } : {},
  );
  await expectOpens(maced(bits ? cek : derived, [layer]), key, false);
});

// RFC 7518 appendix C.
const bob = {
  kty: 'EC',
  crv: 'P-256',
  x: 'weNJy2HscCSM6AEDTDg04biOvhFhyyWvOHQfeF_PxMQ',
  y: 'e8lnCO-AlStT-NJVX-crhB7QRYhiix03illJOVAOyck',
  d: 'VEmDZpDXXK8p8N0Cndsxs924q6nS1RXFASRl6BfUqdw',
};
const alice = {
  1: 1,
  '-1': 4,
  '-2': bytes('gI0GAILBdu7T53akrFmMyGcsF3n5dO7MmwNBHKW5SV0', 'base64url'),
  '-3': bytes('SLW_xSffzlPWrHEVI30DHM_4egVwt3NQqeUD7nMFpps', 'base64url'),
};
const toBob = (headers: object, rest = {}) =>
  encrypted(bytes('VqqN6vgjbSBcIijNcacQGg', 'base64url'), [
    recipient({ 1: 'ECDH-ES', '-1': apu, '-2': apv, ...headers }, rest),
  ]);

test.each([-3, 4])(
  'ECDH-ES derives the key of RFC 7518 appendix C, with epk at label %d',
  async (label) => {
    const result = await decryptEncrypt(
      toBob({ [label]: map(alice) }),
      keyFromJwk({ ...bob, alg: 'ECDH-ES' }),
    );
    expect(result.payload).toEqual(payload);
  },
);

test('ECDH-ES takes a key that the platform will not export', async () => {
  const native = await crypto.subtle.importKey(
    'jwk',
    bob,
    { name: 'ECDH', namedCurve: 'P-256' },
    false,
    ['deriveBits'],
  );
  expect(
    (await decryptEncrypt(toBob({ '-3': map(alice) }), await importKey(native))).payload,
  ).toEqual(payload);
});

test.each([
  ['no epk', {}, 'ERR_HEADER_INVALID'],
  ['two epks', { '-3': map(alice), 4: map(alice) }, 'ERR_HEADER_INVALID'],
  [
    'a private epk',
    {
      '-3': map({
        ...alice,
        '-4': bytes('0_NxaRPUMQoAJt50Gz8YiTr8gRTwyEaCumd-MToTmIo', 'base64url'),
      }),
    },
    'ERR_HEADER_INVALID',
  ],
  ['an epk off the curve', { '-3': map({ ...alice, '-3': filled(32) }) }, 'ERR_KEY_INVALID'],
  ["an epk in today's numbers", { '-3': map({ ...alice, 1: 2, '-1': 1 }) }, 'ERR_KEY_INVALID'],
  ['a text apu', { '-3': map(alice), '-1': 'Alice' }, 'ERR_HEADER_INVALID'],
  ['another apv', { '-3': map(alice), '-2': apu }, 'ERR_DECRYPTION_FAILED'],
])('ECDH-ES with %s is refused', async (_, headers, code) => {
  await expectCode(decryptEncrypt(toBob(headers), keyFromJwk(bob)), code);
});

test('ECDH-ES refuses a key on another curve than the epk', async () => {
  await expectCode(
    decryptEncrypt(toBob({ '-3': map(alice) }), keyFromJwk(p384)),
    'ERR_KEY_MISMATCH',
  );
});

test('each message has its own ephemeral key and IV', async () => {
  const write = async () =>
    fieldsOf(
      await createEncrypt(payload, [{ key: keyFromJwk(bob), alg: 'ECDH-ES' }], { alg: 'A128GCM' }),
    );
  const [a, b] = [await write(), await write()];
  expect(a.get(3)).not.toEqual(b.get(3));
  expect(a.get(9)).not.toEqual(b.get(9));
});
