import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { decode, encode } from '@x/cbor-canonical';
import * as node from '@x/cose-algs-aes/unauthenticated';
import { moduleResolve } from 'import-meta-resolve';
import * as cose from '@x/cose';

const outsideNode = new Set(['@x/source']);
const nobleUrl = moduleResolve(
  '@x/cose-algs-aes/unauthenticated',
  new URL(import.meta.url),
  outsideNode,
);
const noble = await import(fileURLToPath(nobleUrl));

const { createEncrypt0, decryptEncrypt0, createRegistry, keyFromSecret } = cose;
const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));
const toHex = (bytes) => Buffer.from(bytes).toString('hex');
const expectCode = (call, code) => expect(call).rejects.toMatchObject({ code });

// NIST SP 800-38A appendix F: the first two blocks.
const PLAINTEXT = hex('6bc1bee22e409f96e93d7e117393172aae2d8a571e03ac9c9eb76fac45af8e51');
const KEYS = {
  128: '2b7e151628aed2a6abf7158809cf4f3c',
  192: '8e73b0f7da0e6452c810f32b809079e562f8ead2522c6b7b',
  256: '603deb1015ca71be2b73aef0857d77811f352c073b6108d72d9810a30914dff4',
};
const IVS = { CTR: 'f0f1f2f3f4f5f6f7f8f9fafbfcfdfeff', CBC: '000102030405060708090a0b0c0d0e0f' };
const ANSWERS = [
  [128, 'CTR', '39fffd', '874d6191b620e3261bef6864990db6ce9806f66b7970fdff8617187bb9fffdff'],
  [192, 'CTR', '39fffc', '1abc932417521ca24f2b0459fe7e6e0b090339ec0aa6faefd5ccc2c6f4ce8e94'],
  [256, 'CTR', '39fffb', '601ec313775789a5b7a7f504bbf3d228f443e3ca4d62b59aca84e990cacaf5c5'],
  [128, 'CBC', '39fffa', '7649abac8119b246cee98e9b12e9197d5086cb9b507219ee95db113a917678b2'],
  [192, 'CBC', '39fff9', '4f021db243bc633d7178183a9fa071e8b4d9ada9ad7dedf4e5e738763f69145a'],
  [256, 'CBC', '39fff8', 'f58c4c04d6e5f1ba779eabfb5f7bfbd69cfc4e967edb808d679f777bc6702c7d'],
];

const key = keyFromSecret(hex(KEYS[128]));
const other = keyFromSecret(new Uint8Array(16));

describe.each([
  ['node', node],
  ['noble', noble],
])('on %s', (_, entry) => {
  test.each(ANSWERS)(
    "A%d%s gives NIST's bytes, under an empty protected bucket",
    async (bits, mode, id, answer) => {
      const options = { registry: createRegistry(entry[`A${bits}${mode}`]) };
      const own = keyFromSecret(hex(KEYS[bits]));
      const message = await createEncrypt0(PLAINTEXT, own, { ...options, iv: hex(IVS[mode]) });
      const [length, padding] = mode === 'CBC' ? ['30', '.{32}'] : ['20', ''];
      expect(toHex(message)).toMatch(
        new RegExp(`^d08340a201${id}0550${IVS[mode]}58${length}${answer}${padding}$`),
      );
      expect(await decryptEncrypt0(message, own, options)).toMatchObject({
        payload: PLAINTEXT,
        senderAuthenticated: false,
      });
    },
  );

  test('the counter runs through all 128 bits', async () => {
    const stream = (iv, length) => entry.A128CTR.encrypt(key, iv, new Uint8Array(length));
    const wrapped = await stream(new Uint8Array(16).fill(0xff), 32);
    expect(wrapped.subarray(16)).toEqual(await stream(new Uint8Array(16), 16));
  });

  test('a bad padding fails as a wrong length does', async () => {
    const options = { registry: createRegistry(entry.A128CBC), iv: hex(IVS.CBC), detached: true };
    const { message, ciphertext } = await createEncrypt0(PLAINTEXT, key, options);
    const flipped = (at, bits) => ciphertext.with(at, ciphertext[at] ^ bits);
    const texts = new Set();
    for (const detachedPayload of [
      flipped(31, 16),
      flipped(31, 1),
      flipped(16, 1),
      ciphertext.slice(1),
      hex(''),
    ]) {
      const error = await decryptEncrypt0(message, key, { ...options, detachedPayload }).catch(
        (each) => each,
      );
      texts.add(`${error.code} ${error.message} ${error.cause}`);
    }
    expect([...texts]).toEqual([expect.stringMatching(/^ERR_DECRYPTION_FAILED .* undefined$/)]);
  });
});

const options = { registry: createRegistry(node.A128CTR, cose.direct, cose.RSAES_OAEP_SHA_256) };
const message = await createEncrypt0(PLAINTEXT, key, options);

test('nothing passes for authenticated', async () => {
  const externalAad = hex('01');
  await expectCode(createEncrypt0(PLAINTEXT, key, { ...options, externalAad }), 'ERR_ALG_NO_AAD');
  await expectCode(
    createEncrypt0(PLAINTEXT, key, { ...options, protectedHeaders: { contentType: 0 } }),
    'ERR_ALG_NO_AAD',
  );
  await expectCode(decryptEncrypt0(message, key, { ...options, externalAad }), 'ERR_ALG_NO_AAD');
  for (const bucket of ['a0', 'a10300']) {
    const forged = encode(decode(message).value.with(0, hex(bucket)));
    await expectCode(decryptEncrypt0(forged, key, options), 'ERR_ALG_NO_AAD');
  }
  await expectCode(
    decryptEncrypt0(message, key, { ...options, requireProtectedAlg: true }),
    'ERR_ALG_NOT_PROTECTED',
  );
  const token = await cose.createEncrypt0(cose.encodeClaims({ sub: 'a' }), key, options);
  await expectCode(cose.verifyCwt(token, key, options), 'ERR_CWT_UNAUTHENTICATED');
});

test('the full registry lacks them, and a key for AES-GCM is not used', async () => {
  await expectCode(
    decryptEncrypt0(message, key, { registry: cose.createFullRegistry() }),
    'ERR_ALG_NOT_REGISTERED',
  );
  await expectCode(
    decryptEncrypt0(message, cose.withParameters(key, { alg: 1 }), options),
    'ERR_KEY_MISMATCH',
  );
});

test('no Partial IV is written', () =>
  expectCode(
    createEncrypt0(PLAINTEXT, key, { ...options, partialIv: hex('01'), baseIv: hex(IVS.CTR) }),
    'ERR_IV_INVALID',
  ));

test('a key is not guessed', async () => {
  const alg = node.A128CTR;
  const direct = await cose.createEncrypt(PLAINTEXT, [{ key, alg: cose.direct }], {
    ...options,
    alg,
  });
  for (const each of [message, direct]) {
    await expectCode(cose.openMessage(each, [other, key], options), 'ERR_KEY_NOT_FOUND');
  }
  const named = cose.withParameters(key, { kid: 'a' });
  const withKid = await createEncrypt0(PLAINTEXT, named, options);
  expect((await decryptEncrypt0(withKid, () => [other, named], options)).payload).toEqual(
    PLAINTEXT,
  );
});

test("another recipient's RSA key gives no payload", async () => {
  const keys = await Promise.all([1, 2].map(() => cose.generateKey(cose.RSAES_OAEP_SHA_256)));
  const recipients = keys.map((each) => ({ key: each }));
  const sent = await cose.createEncrypt(PLAINTEXT, recipients, { ...options, alg: node.A128CTR });
  expect((await cose.decryptEncrypt(sent, keys[1], options)).payload).toEqual(PLAINTEXT);
});
