import { constants, verify } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import {
  decodeUnverified,
  decryptEncrypt,
  encodeUnverified,
  looksLikeDraft01,
  verifyMac,
  verifySign,
} from '@x/cose-draft01';
import { bytes, expectCode, listed, nodeKey, payload, secret, vectors } from './fixtures.ts';

const example = (name: string) =>
  vectors.examples.find((each: { name: string }) => each.name === name);
const message = (name: string) => bytes(example(name).hex, 'hex');

test.each([
  ['B', 'encrypt', 'A128GCM', ['A128KW']],
  ['C.1', 'mac', 'HS256', [undefined]],
  ['C.2', 'mac', 'AES-128-MAC-64', ['A256KW']],
  ['C.3', 'mac', 'HS256', ['ECDH-ES+A128KW', 'RSA-OAEP', 'A256KW']],
  ['C.4', 'encrypt', 'A128GCM', ['ECDH-ES']],
  ['C.5', 'sign', undefined, ['PS384']],
  ['C.6', 'sign', undefined, ['PS256', 'ES512']],
])('example %s parses and re-encodes to the same bytes', (name, type, alg, inner) => {
  const decoded = decodeUnverified(message(name), { refuseUnknownFields: true });
  expect(decoded).toMatchObject({ verified: false, type, alg, tags: [] });
  expect(decoded.layers.map((layer) => layer.alg)).toEqual(inner);
  expect(encodeUnverified(decoded)).toStrictEqual(message(name));
  expect(encodeUnverified({ ...decoded, tags: [999] })).toStrictEqual(
    bytes(`d903e7${example(name).hex}`, 'hex'),
  );
  expect(looksLikeDraft01(message(name))).toBe(true);
});

test.each([
  ['C.2', 'keyWrap', 'A256KW', true],
  ['C.3', 'keyWrap', 'A256KW', true],
  ['C.3', 'bilboRsa', 'RSA-OAEP', false],
])(
  'example %s verifies with %s, found by the kid at label 5',
  async (name, keyName, alg, senderAuthenticated) => {
    const key = listed(keyName);
    for (const keys of [key, [listed('peregrin'), key]]) {
      const result = await verifyMac(message(name), keys);
      expect(result).toMatchObject({
        payload,
        senderAuthenticated,
        recipient: { alg, kid: key.kid },
      });
      expect(result.key).toBe(key);
    }
  },
);

test.each(['B', 'C.4'])('example %s decrypts from its inner key alone', async (name) => {
  const inner = secret(bytes(example(name).innerKey, 'hex'));
  expect(await decryptEncrypt(message(name), inner)).toMatchObject({
    payload,
    senderAuthenticated: false,
  });
  await expectCode(decryptEncrypt(message(name), listed('meriadoc')), 'ERR_DECRYPTION_FAILED');
  await expectCode(
    decryptEncrypt(message(name), inner, { algorithms: ['A128GCM', 'A128KW', 'ECDH-ES'] }),
    'ERR_KEY_MISMATCH',
  );
});

test('the ECDH recipients of C.1 and C.3 do not open', async () => {
  await expectCode(verifyMac(message('C.1'), listed('meriadoc')), 'ERR_ALG_NOT_REGISTERED');
  await expectCode(verifyMac(message('C.3'), listed('bilboP521')), 'ERR_MAC_INVALID');
});

test.each([
  ['C.5', 'bilboRsa'],
  ['C.6', 'bilboRsa'],
  ['C.6', 'bilboP521'],
])('example %s is refused with %s', async (name, key) => {
  await expectCode(verifySign(message(name), listed(key)), 'ERR_SIGNATURE_INVALID');
});

test.each([
  ['C.5', 'sha384'],
  ['C.6', 'sha256'],
])('the RSA signature of %s is over another structure than that of section 4', (name, hash) => {
  const { fields, unverifiedContent } = decodeUnverified(message(name)).layers[0] ?? {};
  const key = { key: nodeKey(vectors.keys.bilboRsa), padding: constants.RSA_PKCS1_PSS_PADDING };
  expect(
    verify(hash, encode([null, payload, fields?.get(2)]), key, unverifiedContent ?? payload),
  ).toBe(true);
});

test('no changed byte of C.2 gives another payload or another kind of error', async () => {
  const original = message('C.2');
  const outcomes = new Set();
  for (const at of original.keys()) {
    const changed = original.with(at, (original[at] ?? 0) ^ 1);
    outcomes.add(
      await verifyMac(changed, listed('keyWrap')).then(
        (result) => new TextDecoder().decode(result.payload),
        (error) => error.name,
      ),
    );
  }
  // The kid is only a hint, so a change there still verifies.
  expect(outcomes).toEqual(new Set(['CoseError', vectors.payload]));
});
