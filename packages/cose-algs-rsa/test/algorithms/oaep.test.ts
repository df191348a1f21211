import { privateDecrypt, publicEncrypt } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { decode, encode } from '@x/cbor-canonical';
import { createEncrypt, createRegistry, decryptEncrypt } from '@x/cose-core';
import { A128GCM } from '@x/cose-algs-aes';
import { RSAES_OAEP_SHA_1, RSAES_OAEP_SHA_256, RSAES_OAEP_SHA_512 } from '../../src/node.ts';
import { heldKey, pair, privateKey, publicKey, withLeadingZero } from '../fixtures.ts';

const contentKey = Uint8Array.from({ length: 16 }, (_, at) => at);
const payload = Uint8Array.of(1, 2, 3);
const registry = createRegistry(A128GCM, RSAES_OAEP_SHA_256, RSAES_OAEP_SHA_512);
const seal = (key, alg = -41) =>
  createEncrypt(payload, [{ key, alg }], { registry, alg: A128GCM.id, tagged: false });
const opensslWrap = (bytes, oaepHash = 'sha256') =>
  publicEncrypt({ key: pair.publicKey, oaepHash }, bytes);

test.each([
  [-40, 'sha1', RSAES_OAEP_SHA_1],
  [-41, 'sha256', RSAES_OAEP_SHA_256],
  [-42, 'sha512', RSAES_OAEP_SHA_512],
])('algorithm %i agrees with OpenSSL on %s', async (id, oaepHash, algorithm) => {
  expect(algorithm.id).toBe(id);
  const ours = await algorithm.wrap(publicKey, contentKey);
  expect([...privateDecrypt({ key: pair.privateKey, oaepHash }, ours)]).toEqual([...contentKey]);
  expect(await algorithm.unwrap(privateKey, opensslWrap(contentKey, oaepHash))).toStrictEqual(
    contentKey,
  );
});

test('a ciphertext must be as long as the modulus', async () => {
  const wrapped = withLeadingZero(() => opensslWrap(contentKey));
  expect(await RSAES_OAEP_SHA_256.unwrap(privateKey, wrapped)).toStrictEqual(contentKey);
  expect(await RSAES_OAEP_SHA_256.unwrap(privateKey, wrapped.subarray(1))).toBeUndefined();
  expect(await RSAES_OAEP_SHA_256.unwrap(privateKey, Uint8Array.of(0, ...wrapped))).toBeUndefined();
});

test('a failed unwrap and a failed decryption give the same error', async () => {
  const [headers, unprotected, ciphertext, [[, recipient, wrapped]]] = decode(
    await seal(publicKey),
  );
  const failure = async (content, key) => {
    const message = encode([headers, unprotected, content, [[new Uint8Array(0), recipient, key]]]);
    const error = await decryptEncrypt(message, privateKey, { registry }).catch((thrown) => thrown);
    return { code: error.code, message: error.message, cause: error.cause };
  };
  const flipped = (bytes) => bytes.map((byte, at) => (at === 2 ? byte ^ 1 : byte));

  const badTag = await failure(flipped(ciphertext), wrapped);
  expect(badTag.code).toBe('ERR_DECRYPTION_FAILED');
  for (const key of [
    flipped(wrapped),
    wrapped.subarray(1),
    new Uint8Array(256).fill(255),
    opensslWrap(contentKey),
    opensslWrap(contentKey.subarray(1)),
    opensslWrap(new Uint8Array(0)),
  ]) {
    expect(await failure(ciphertext, key)).toStrictEqual(badTag);
  }
});

test.each([
  ['encrypt', 'decrypt'],
  ['wrapKey', 'unwrapKey'],
])('non-extractable keys that may %s and %s work, with their own hash alone', async (out, back) => {
  const held = await heldKey('RSA-OAEP', 'SHA-256', back);
  for (const key of [publicKey, await heldKey('RSA-OAEP', 'SHA-256', out)]) {
    expect(await decryptEncrypt(await seal(key), held, { registry })).toMatchObject({
      payload,
      senderAuthenticated: false,
    });
  }
  await expect(
    decryptEncrypt(await seal(publicKey, -42), held, { registry }),
  ).rejects.toMatchObject({
    code: 'ERR_KEY_MISMATCH',
  });
});
