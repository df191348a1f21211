import { constants, createCipheriv, sign, verify } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import {
  createEncrypt,
  createMac,
  createSign,
  decryptEncrypt,
  verifyMac,
  verifySign,
} from '@x/cose-draft01';
import { keyFromJwk, toPublicKey } from '@x/cose-key';
import {
  bytes,
  encrypted,
  expectCode,
  fieldsOf,
  filled,
  hmac,
  join,
  map,
  nodeKey,
  NONE,
  p384,
  payload,
  recipient,
  secret,
  vectors,
} from '../fixtures.ts';

const { meriadoc, bilboP521, bilboRsa } = vectors.keys;
const ECDSA = { dsaEncoding: 'ieee-p1363' } as const;
const PSS = {
  padding: constants.RSA_PKCS1_PSS_PADDING,
  saltLength: constants.RSA_PSS_SALTLEN_DIGEST,
};
const direct = [recipient({ 1: -6 })];
const externalAad = bytes('context');

test.each([
  ['ES256', -7, meriadoc, ECDSA],
  ['ES384', -8, p384, ECDSA],
  ['ES512', -9, bilboP521, ECDSA],
  ['PS256', -10, bilboRsa, PSS],
  ['PS384', 'PS384', bilboRsa, PSS],
  ['PS512', -11, bilboRsa, PSS],
  ['RS256', 'RS256', bilboRsa, {}],
  ['RS384', 'RS384', bilboRsa, {}],
  ['RS512', 'RSA512', bilboRsa, {}],
] as const)('%s is sent as %s and agrees with node:crypto', async (alg, value, jwk, padding) => {
  const hash = `sha${alg.slice(2)}`;
  const native = { key: nodeKey(jwk), ...padding };
  const key = keyFromJwk(jwk);
  const [body, own] = [encode(map({ 3: 0 })), encode(map({ 1: value }))];
  const data = encode([body, own, payload]);

  const written = fieldsOf(
    await createSign(payload, [{ key, alg }], { protectedHeaders: { contentType: 0 } }),
  );
  const signature = written.get(5)[0].get(6);
  const kid = key.kid && { 3: map({ 4: key.kid }) };
  expect(written).toEqual(
    map({ 1: 1, 2: body, 4: payload, 5: [map({ 2: own, ...kid, 6: signature })] }),
  );
  expect(verify(hash, data, native, signature)).toBe(true);

  const signers = [map({ 2: own, 6: join(sign(hash, data, native)) })];
  const theirs = encode(map({ 1: 1, 2: body, 4: payload, 5: signers }));
  expect(await verifySign(theirs, toPublicKey(key))).toMatchObject({ alg, payload });
  await expectCode(
    verifySign(encode(map({ 1: 1, 4: payload, 5: signers })), key),
    'ERR_SIGNATURE_INVALID',
  );
});

test('"RS512" is read as appendix E\'s "RSA512"', async () => {
  const own = encode(map({ 1: 'RS512' }));
  const signature = join(sign('sha512', encode([NONE, own, payload]), nodeKey(bilboRsa)));
  const message = encode(map({ 1: 1, 4: payload, 5: [map({ 2: own, 6: signature })] }));
  expect((await verifySign(message, keyFromJwk(bilboRsa))).alg).toBe('RS512');
});

function cbcMac(key: Uint8Array, data: Uint8Array) {
  const cipher = createCipheriv('aes-128-cbc', key, new Uint8Array(16));
  return join(cipher.update(data), cipher.final()).slice(-16, -8);
}

test.each([
  ['HS256', 4, 32],
  ['HS384', 5, 48],
  ['HS512', 6, 64],
  ['AES-128-MAC-64', 'AES-128-MAC-64', 16],
] as const)('%s is sent as %s and agrees with node:crypto', async (alg, value, length) => {
  const key = filled(length);
  const bucket = encode(map({ 1: value }));
  // Every length of the last block, the full one included.
  for (let size = 0; size < 17; size++) {
    const content = filled(size);
    const data = encode([bucket, externalAad, content]);
    const tag = length === 16 ? cbcMac(key, data) : hmac(`sha${length * 8}`, key, data);
    const fields = { 1: 3, 2: bucket, 4: content, 9: direct, 10: tag };
    const options = { alg, externalAad, tagged: false };
    const expected = encode(map(fields));
    expect(await createMac(content, [{ key: secret(key), alg: 'dir' }], options)).toStrictEqual(
      expected,
    );
    expect(await verifyMac(expected, secret(key), { externalAad })).toMatchObject({
      alg,
      payload: content,
    });
    await expectCode(verifyMac(expected, secret(key)), 'ERR_MAC_INVALID');
    const cut = encode(map({ ...fields, 10: tag.slice(0, size % tag.length) }));
    await expectCode(verifyMac(cut, secret(key), { externalAad }), 'ERR_MAC_INVALID');
  }
});

test.each([
  ['A128GCM', 16],
  ['A192GCM', 24],
  ['A256GCM', 32],
] as const)('%s agrees with node:crypto', async (alg, length) => {
  const key = secret(filled(length));
  const expected = encrypted(filled(length), direct, externalAad);
  const options = { alg, externalAad, iv: filled(12), tagged: false };
  expect(await createEncrypt(payload, [{ key, alg: 'dir' }], options)).toStrictEqual(expected);
  expect(await decryptEncrypt(expected, key, { externalAad })).toMatchObject({ alg, payload });
  await expectCode(decryptEncrypt(expected, key), 'ERR_DECRYPTION_FAILED');
});
