import { createHash } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { A128GCM, A128KW } from '@x/cose-algs-aes';
import { A128CBC, A128CTR } from '@x/cose-algs-aes/unauthenticated';
import { ECDH_ES_A128KW, ECDH_SS_HKDF_256, ES256 } from '@x/cose-algs-ec';
import { direct_HKDF_SHA_256 as HKDF, HMAC_256_256 as HMAC, SHA_256 } from '@x/cose-algs-hmac';
import { AKP, HSS_LMS, ML_DSA_44 } from '@x/cose-algs-pq';
import { CoseError } from '@x/cose-core';
import { concatBytes, symmetricKey } from '@x/cose-core/toolkit';
import { failuresOf, hssVectors } from './fixtures.ts';

const CONTENT = 'refuses changed content';
const HEADERS = 'refuses changed headers and external AAD';
const EMPTY = 'handles an empty payload';
const KEY = 'refuses the wrong key';
const SIGNATURE = 'refuses a changed signature';
const CHUNKS = 'agrees with itself in chunks';
const STREAM = 'agrees with itself on a stream';
const INPUTS = 'leaves its inputs unchanged';
const CONTEXT = 'binds the key to the KDF context';
const SHAPE = 'has the shape of its kind';
const MISTYPED = 'refuses a missing or mistyped parameter';

const none = new Uint8Array(0);
const fixedKey = symmetricKey(new Uint8Array(16));
const ecKeys = [await ES256.generateKey(ES256.keys[0]), await ES256.generateKey(ES256.keys[0])];
const akpKeys = [0, 1].map(() => ML_DSA_44.generateKey(ML_DSA_44.keys[0]));
const plainEs256 = { ...ES256, signChunks: undefined, verifyChunks: undefined };
const plainHmac = { ...HMAC, macChunks: undefined, verify: undefined };
const plainSha = { ...SHA_256, createHasher: undefined };

/** The plugin, with the arguments of some methods rewritten. */
const rewriting = (plugin, names, rewrite) => ({
  ...plugin,
  ...Object.fromEntries(
    names.map((name) => [name, (...given) => plugin[name](...rewrite(...given))]),
  ),
});
const aead = (rewrite) => rewriting(A128GCM, ['encrypt', 'decrypt'], rewrite);
const deriving = (plugin, change) =>
  rewriting(plugin, ['send', 'receive'], (key, layer) => [key, { ...layer, ...change(layer) }]);
const thenWiping = (plugin, name, at) => ({
  ...plugin,
  async [name](...given) {
    const result = await plugin[name](...given);
    given[at].fill(0);
    return result;
  },
});
const xor = (key, bytes) => bytes.map((byte, i) => byte ^ key.bytes(-1)[i % key.length]);

function expectFailures(cases) {
  test.each(cases)('%s', async (_, plugin, failed, options = {}) => {
    expect(new Set(Object.keys(await failuresOf(plugin, options)))).toEqual(new Set(failed));
  });
}

describe('a signature plugin fails the expected checks if it', () => {
  const throwing = (key, data, signature) =>
    signature.length === 64 ? ES256.verify(key, data, signature) : Promise.reject(new RangeError());
  expectFailures([
    [
      'always says yes',
      { ...plainEs256, verify: () => true },
      [EMPTY, CONTENT, HEADERS, KEY, SIGNATURE],
    ],
    ['always says yes, but not in chunks', { ...ES256, verify: () => true }, [CHUNKS]],
    [
      'signs only the first chunk',
      { ...ES256, signChunks: (key, [first]) => ES256.sign(key, first) },
      ['reads the message that it wrote', CONTENT, HEADERS, KEY, INPUTS, CHUNKS],
    ],
    [
      'ignores the key',
      rewriting(plainEs256, ['sign', 'verify'], (_, ...rest) => [ecKeys[0], ...rest]),
      [KEY],
    ],
    [
      'covers only the start of the data',
      rewriting(plainEs256, ['sign', 'verify'], (key, data, ...rest) => [
        key,
        data.subarray(0, 64),
        ...rest,
      ]),
      [CONTENT],
    ],
    [
      'ignores bytes after the signature',
      rewriting(plainEs256, ['verify'], (key, data, signature) => [
        key,
        data,
        signature.subarray(0, 64),
      ]),
      [SIGNATURE],
    ],
    [
      'always says yes to a stream',
      { ...ES256, startVerify: () => ({ update() {}, finish: () => true }) },
      [STREAM],
    ],
    [
      'signs nothing of a stream',
      { ...ES256, startSign: (key) => ({ update() {}, finish: () => ES256.sign(key, none) }) },
      [STREAM],
    ],
    ['throws at a short signature', { ...plainEs256, verify: throwing }, [SIGNATURE]],
    [
      'always makes one key',
      { ...ES256, keys: [ES256.keys[0]], generateKey: () => ecKeys[0] },
      ['generates a fresh private key of each shape'],
      { keys: ecKeys },
    ],
    [
      'only verifies, and always says yes',
      { ...HSS_LMS, verify: () => true, verifyChunks: undefined },
      [CONTENT, KEY, SIGNATURE],
      { vectors: hssVectors },
    ],
  ]);
});

describe('a MAC plugin fails the expected checks if it', () => {
  expectFailures([
    [
      'always says yes',
      { ...HMAC, verify: () => true },
      [EMPTY, CONTENT, HEADERS, KEY, 'refuses a changed tag'],
    ],
    ['ignores the key', rewriting(plainHmac, ['mac'], (_, data) => [fixedKey, data]), [KEY]],
    [
      'differs in chunks',
      { ...plainHmac, macChunks: (key, chunks) => HMAC.mac(key, concatBytes(chunks.toReversed())) },
      [CHUNKS],
    ],
    ['wipes its data', thenWiping(plainHmac, 'mac', 1), [INPUTS]],
    [
      'keeps the pieces of a stream without copying them',
      {
        ...plainHmac,
        startMac(key) {
          const pieces = [];
          return {
            update: (piece) => pieces.push(piece),
            finish: () => HMAC.macChunks(key, pieces),
          };
        },
      },
      [STREAM],
    ],
  ]);
});

describe('a cipher without a tag fails the expected checks if it', () => {
  const telling = (...given) => {
    const plaintext = A128CBC.decrypt(...given);
    if (plaintext) return plaintext;
    throw new CoseError('ERR_INVALID_ARGUMENT', 'bad padding');
  };
  expectFailures([
    [
      'tells a bad padding from other failures',
      { ...A128CBC, decrypt: telling },
      ['gives other bytes or nothing for a changed ciphertext'],
    ],
    [
      'uses the additional data after all',
      {
        ...A128CTR,
        encrypt: (key, iv, text, aad) =>
          A128CTR.encrypt(
            key,
            iv,
            text.map((byte) => byte ^ Number(aad.length > 100)),
          ),
      },
      ['ignores additional data, as it says'],
    ],
  ]);
});

describe('an encryption plugin fails the expected checks if it', () => {
  const tagOf = (key, ...parts) =>
    createHash('sha256')
      .update(concatBytes([key.bytes(-1), ...parts]))
      .digest()
      .subarray(0, 16);
  const tagging = (cipher) => ({
    ...A128GCM,
    encrypt: (key, nonce, text, aad) =>
      concatBytes([cipher(key, text), tagOf(key, nonce, cipher(key, text), aad)]),
    decrypt: (key, nonce, text, aad) =>
      tagOf(key, nonce, text.slice(0, -16), aad).equals(text.slice(-16))
        ? cipher(key, text.slice(0, -16))
        : undefined,
  });
  const lenient = (key, nonce, text, aad) =>
    text.length === 16 ? none : A128GCM.decrypt(key, nonce, text, aad);
  expectFailures([
    ['ignores the AAD', aead((key, nonce, text) => [key, nonce, text, none]), [HEADERS]],
    ['ignores the key', aead((_, ...rest) => [fixedKey, ...rest]), [KEY, 'hides the plaintext']],
    [
      'ignores the nonce',
      aead((key, _, ...rest) => [key, new Uint8Array(12), ...rest]),
      ['refuses a changed nonce', 'hides the plaintext'],
    ],
    ['takes any tag on an empty payload', { ...A128GCM, decrypt: lenient }, [EMPTY]],
    ['does not encrypt', tagging((_, text) => text), ['hides the plaintext']],
    ['uses the nonce for the tag alone', tagging(xor), ['hides the plaintext']],
    ['wipes the plaintext', thenWiping(A128GCM, 'encrypt', 2), [INPUTS]],
  ]);
});

describe('a recipient plugin fails the expected checks if it', () => {
  const wrapping = (plugin, rewrite) => rewriting(plugin, ['wrap', 'unwrap'], rewrite);
  const trusting = {
    ...deriving(ECDH_SS_HKDF_256, () => ({ senderKey: ecKeys[1] })),
    chooseSenderKeys: (_, trusted) => trusted,
  };
  expectFailures([
    ['ignores the KDF context', deriving(HKDF, () => ({ kdfContext: undefined })), [CONTEXT]],
    ['ignores the protected headers', deriving(HKDF, () => ({ protectedBytes: none })), [CONTEXT]],
    [
      'ignores the content algorithm',
      deriving(HKDF, ({ target }) => ({ target: { ...target, id: 1 } })),
      ['binds the key to the content algorithm'],
    ],
    [
      'adds no salt',
      deriving(HKDF, () => ({ setHeader() {} })),
      ['derives a fresh key for each message'],
    ],
    [
      'ignores the key in deriving',
      rewriting(HKDF, ['send', 'receive'], (_, layer) => [fixedKey, layer]),
      [KEY],
    ],
    ['ignores the key in wrapping', wrapping(A128KW, (_, ...rest) => [fixedKey, ...rest]), [KEY]],
    [
      'ignores the KDF context in wrapping',
      wrapping(ECDH_ES_A128KW, (key, bytes, layer) => [
        key,
        bytes,
        { ...layer, kdfContext: undefined },
      ]),
      [CONTEXT],
    ],
    [
      'wraps without integrity',
      { ...A128KW, wrap: xor, unwrap: xor },
      ['refuses a changed wrapped key'],
    ],
    [
      'sends the content key along',
      {
        ...A128KW,
        wrap: async (key, bytes) => concatBytes([await A128KW.wrap(key, bytes), bytes]),
        unwrap: (key, bytes) => A128KW.unwrap(key, bytes.subarray(0, bytes.length / 2 + 4)),
      },
      ['hides the content key', 'refuses a changed wrapped key'],
    ],
    ['trusts any sender', trusting, ['refuses the wrong sender'], { keys: ecKeys }],
  ]);
});

describe('a hash plugin fails the expected checks if it', () => {
  const holding = () => {
    const chunks = [];
    return {
      update: (chunk) => chunks.push(chunk),
      digest: () => SHA_256.digest(concatBytes(chunks)),
    };
  };
  expectFailures([
    [
      'ignores the last byte',
      rewriting(plainSha, ['digest'], (data) => [data.subarray(0, -1)]),
      [CONTENT],
    ],
    [
      'hashes the whole buffer of a view',
      rewriting(plainSha, ['digest'], (data) => [new Uint8Array(data.buffer)]),
      ['reads the message that it wrote', EMPTY, CONTENT, INPUTS],
    ],
    [
      'keeps the chunks of a stream without a copy',
      { ...SHA_256, createHasher: holding },
      [CHUNKS],
    ],
  ]);
});

describe('a key type fails the expected checks if it', () => {
  const options = { keys: akpKeys };
  expectFailures([
    [
      'accepts anything',
      { ...AKP, check() {} },
      [MISTYPED, "refuses another key's private part"],
      options,
    ],
    [
      'leaves the public value out of thumbprints',
      { ...AKP, thumbprintLabels: [3] },
      ['tells keys apart'],
      options,
    ],
    [
      'adds a parameter',
      { ...AKP, check: (given) => AKP.check(given.set(-9, 0)) },
      [INPUTS],
      options,
    ],
  ]);
});

test.each([
  [undefined, 'kind must be'],
  [{ ...ES256, id: 1.5 }, 'id must be'],
  [{ ...ES256, keys: [] }, 'keys must be'],
  [{ ...ES256, verify: undefined }, 'verify must be'],
  [{ ...ES256, sign: undefined, signChunks() {} }, 'signChunks needs sign'],
  [
    Object.assign({}, ES256, { async checkKey() {} }),
    'checkKey must be a function that is not async',
  ],
  [{ ...HMAC, tagLength: 0 }, 'tagLength must be'],
  [{ ...A128GCM, nonceLength: undefined }, 'nonceLength must be'],
  [{ ...A128KW, method: 'wrap' }, 'method must be'],
  [{ ...A128KW, method: 'directKdf' }, 'send must be'],
  [{ ...ECDH_ES_A128KW, authenticatesSender: true }, 'authenticatesSender needs'],
  [{ ...ECDH_SS_HKDF_256, chooseSenderKeys: undefined }, 'authenticatesSender needs'],
  [{ ...SHA_256, digestLength: '32' }, 'digestLength must be'],
  [{ ...AKP, id: 2 }, 'built-in'],
  [{ ...AKP, thumbprintLabels: [-1, -2] }, 'private label'],
  [{ ...AKP, jwk: { kty: 'AKP', members: { pub: -1 } } }, 'jwk.members'],
])('misshapen plugin %# fails the check of its shape alone', async (plugin, problem) => {
  expect(await failuresOf(plugin)).toEqual({ [SHAPE]: expect.stringContaining(problem) });
});

test.each([
  ['for its key', (key) => (key ? [65] : [64])],
  ['for any key', (key) => (key ? [64] : { min: 65, max: 70 })],
])('wrong signatureLengths %s are found', async (_, signatureLengths) => {
  expect(Object.keys(await failuresOf({ ...ES256, signatureLengths }))).toEqual([
    'declares the length of its signatures',
  ]);
});
