import { describe, expect, test } from '@jest/globals';
import { CborTag } from '@x/cbor-canonical';
import { A128GCM, A128KW } from '@x/cose-algs-aes';
import { ES256 } from '@x/cose-algs-ec';
import { HMAC_256_256 } from '@x/cose-algs-hmac';
import { CoseKey, createRegistry, decodeUnverified } from '@x/cose-core';
import { symmetricKey } from '@x/cose-core/toolkit';
import { createCwt, verifyCwt, wrapCwt } from '../src/index.ts';
import * as t from './tokens.ts';

const { registry, signingKey, macKey, encryptionKey, wrappingKey, outcome } = t;
const bare16 = symmetricKey(new Uint8Array(16).fill(1));
const bare32 = symmetricKey(new Uint8Array(32).fill(2));
const external = { alg: ES256, sign: (data) => ES256.sign(signingKey, data) };
const keys = [t.publicKey, macKey, encryptionKey, wrappingKey, bare16, bare32];
const only = (...plugins) => ({ registry: createRegistry(plugins) });
const twoKinds = only(HMAC_256_256, { ...A128GCM, keyLength: 32 });

test.each([
  ['sign1', 'a signing key', signingKey, {}],
  ['sign1', 'an external signer', external, {}],
  ['mac0', 'a MAC key', macKey, {}],
  ['encrypt0', 'an encryption key', encryptionKey, {}],
  ['mac0', 'a key that fits one kind', bare32, {}],
  ['encrypt0', 'alg', bare16, { alg: A128GCM }],
  ['encrypt0', 'an alg header', bare16, { protectedHeaders: { alg: 1 } }],
  ['sign', 'signers', [{ key: signingKey }, { key: external }], {}],
  ['sign', 'an external signer in a list', [{ key: external }], {}],
  ['mac', 'a direct MAC key', [{ key: macKey }], {}],
  ['encrypt', 'a direct encryption key', [{ key: encryptionKey }], {}],
  ['mac', 'recipients and alg', [{ key: wrappingKey }], { alg: HMAC_256_256 }],
  ['encrypt', 'recipients and alg', [{ key: wrappingKey }], { alg: A128GCM }],
  ['mac', 'recipients and the registry', [{ key: wrappingKey }], only(A128KW, HMAC_256_256)],
  ['encrypt', 'nested recipients', [{ recipients: [{ key: bare16 }] }], only(A128KW, A128GCM)],
  ['sign', 'type and one key', signingKey, { type: 'sign' }],
  ['encrypt', 'type and one key', wrappingKey, { type: 'encrypt' }],
])('a %s comes of %s', async (type, _, key, options) => {
  const token = await createCwt({ iss: 'a' }, key, { registry, ...options });
  const result = await verifyCwt(token, keys, { registry, issuer: 'a' });
  expect([result.type, t.hex(result.payload)]).toEqual([type, 'a1016161']);
});

test.each([
  ['a key that fits two kinds', bare32, twoKinds, 'ERR_ALG_AMBIGUOUS'],
  ['recipients with no content algorithm', [{ key: wrappingKey }], {}, 'ERR_ALG_AMBIGUOUS'],
  ['a key of an unregistered algorithm', macKey, only(ES256), 'ERR_ALG_NOT_REGISTERED'],
  ['a key that nothing fits', bare16, only(ES256), 'ERR_ALG_NOT_REGISTERED'],
  ['a key of the wrong length', bare32, only(A128GCM), 'ERR_KEY_MISMATCH'],
  ['no content algorithm', [{ key: wrappingKey }], only(A128KW), 'ERR_ALG_NOT_REGISTERED'],
  ["a recipient's key alone", t.readerPublicKey, {}, 'ERR_ALG_WRONG_KIND'],
  ['a type that the key is not for', macKey, { type: 'sign1' }, 'ERR_ALG_WRONG_KIND'],
  ['an unknown type', macKey, { type: 'jwt' }, 'ERR_INVALID_ARGUMENT'],
  ['signers for a Sign1', [{ key: signingKey }], { type: 'sign1' }, 'ERR_INVALID_ARGUMENT'],
  ['no signers', [], {}, 'ERR_INVALID_ARGUMENT'],
  ['a signer with no key', [{}], { type: 'sign' }, 'ERR_INVALID_ARGUMENT'],
  ['keys in place of signers', [signingKey], {}, 'ERR_INVALID_ARGUMENT'],
  ['bytes as a key', new Uint8Array(32), {}, 'ERR_INVALID_ARGUMENT'],
  ['no key', undefined, {}, 'ERR_INVALID_ARGUMENT'],
  ['no registry', macKey, { registry: undefined }, 'ERR_INVALID_ARGUMENT'],
  ['detached', macKey, { detached: true }, 'ERR_INVALID_ARGUMENT'],
  ['cwtTag on no COSE tag', macKey, { cwtTag: true, tagged: false }, 'ERR_INVALID_ARGUMENT'],
])('%s is refused', async (_, key, options, code) => {
  expect(await outcome(createCwt({}, key, { registry, ...options }))).toBe(code);
});

test.each([
  [{}, [17]],
  [{ cwtTag: true }, [61, 17]],
  [{ tagged: false, detached: false }, []],
])('with %j the tags are %j', async (options, tags) => {
  const token = await createCwt({}, macKey, { registry, ...options });
  expect(decodeUnverified(token).tags).toEqual(tags);
  expect(token.buffer.byteLength).toBe(token.length);
});

describe('claims in a header', () => {
  const header = (value) => ({ cwtClaims: new Map([[1, value]]) });
  const write = (claims, key, options) => outcome(createCwt(claims, key, { registry, ...options }));

  test('must agree with the payload', async () => {
    const conflict = 'ERR_CWT_CLAIM_CONFLICT iss';
    const signers = [{ key: signingKey, protectedHeaders: header('b') }];
    expect(await write({ iss: 'a' }, macKey, { protectedHeaders: header('a') })).toBe('valid');
    expect(await write({ iss: 'a' }, macKey, { protectedHeaders: header('b') })).toBe(conflict);
    expect(await write({ iss: 'a' }, macKey, { unprotectedHeaders: header('b') })).toBe(conflict);
    expect(await write({ iss: 'a' }, signers)).toBe(conflict);
  });

  test('must have their types', async () => {
    const call = write({}, macKey, { protectedHeaders: header(1) });
    expect(await call).toBe('ERR_CWT_CLAIM_INVALID iss');
  });
});

test('wrapCwt takes only a message that begins with its COSE tag', async () => {
  const wrap = (token) => outcome(wrapCwt(token, macKey, { registry }));
  const token = await t.tokenOf([]);
  expect(await wrap(token)).toBe('valid');
  expect(await wrap(token.subarray(1))).toBe('ERR_INVALID_ARGUMENT');
  expect(await wrap(t.bytes(`d83d${t.hex(token)}`))).toBe('ERR_INVALID_ARGUMENT');
  expect(await wrap(t.bytes(`d9d9f7${t.hex(token)}`))).toBe('ERR_INVALID_ARGUMENT');
  expect(await wrap(t.bytes('a0'))).toBe('ERR_MESSAGE_MALFORMED');
});

test.each(['sign', 'mac', 'encrypt', undefined])(
  'a gap among the entries for type %s is refused',
  async (type) => {
    const key = type === 'mac' || type === 'encrypt' ? wrappingKey : signingKey;
    const call = createCwt({}, [{ key }, undefined], { registry, type });
    expect(await outcome(call)).toBe('ERR_INVALID_ARGUMENT');
  },
);

test('null is no key', async () => {
  expect(await outcome(createCwt({}, null, { registry }))).toBe('ERR_INVALID_ARGUMENT');
});

test.each(['sign1', 'mac0', 'encrypt0'])('entries for a %s are blamed on the type', (type) =>
  expect(createCwt({}, [{ key: macKey }], { registry, type })).rejects.toMatchObject({
    code: 'ERR_INVALID_ARGUMENT',
    message: expect.stringContaining(`"${type}" takes no signers`),
  }),
);

test('key_ops does not hide the kind of a key without alg', async () => {
  const parameters = [
    [1, 4],
    [4, [3]],
    [-1, new Uint8Array(16)],
  ];
  const options = only({ ...HMAC_256_256, minKeyLength: 32 }, A128GCM);
  const token = await createCwt({}, new CoseKey(new Map(parameters)), options);
  expect(decodeUnverified(token).type).toBe('encrypt0');
});

test('a registered signature algorithm is no candidate for recipients', async () => {
  const token = await createCwt({}, [{ key: wrappingKey }], only(ES256, A128KW, HMAC_256_256));
  expect(decodeUnverified(token).type).toBe('mac');
});

test('a tagged date is not written into a header', async () => {
  const protectedHeaders = { cwtClaims: new Map([[4, new CborTag(1, 5)]]) };
  const call = createCwt({}, macKey, { registry, protectedHeaders });
  expect(await outcome(call)).toBe('ERR_CWT_CLAIM_INVALID exp');
});

test('wrapCwt reads the inner token within the limits', async () => {
  const call = wrapCwt(await t.tokenOf([]), macKey, { registry, limits: { maxMessageBytes: 8 } });
  expect(await outcome(call)).toBe('ERR_LIMIT_MESSAGE_SIZE');
});
