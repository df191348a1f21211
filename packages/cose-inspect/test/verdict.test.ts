import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { A256GCM, createFullRegistry, createRegistry, importKey, wrapCwt } from '@x/cose';
import { A256KW, createEncrypt, createEncrypt0, createMac0 } from '@x/cose';
import * as draft01 from '@x/cose-draft01';
import { createAuthenticatedData } from '@x/jsms';
import { build } from 'esbuild';
import { judgeMessage } from '../src/index.ts';
import { secret } from '@x/test-fixtures/keys';
import { bytesOf, vector, vectorFile } from '@x/test-fixtures/vectors';

const registry = createFullRegistry();

async function judge(rfc, name, options) {
  const { message, keys } = vector(rfc, name);
  const imported = await Promise.all(keys[0].map((key) => importKey(bytesOf(key))));
  return judgeMessage(bytesOf(message), imported, { registry, ...options });
}

test.each(['A.3', 'A.4', 'A.5', 'A.6'])(
  'the token of RFC 8392 %s is valid until it expires',
  async (name) => {
    const then = { anyAudience: true, now: new Date('2015-10-05') };
    expect(await judge('rfc8392', name, then)).toMatchObject({
      valid: true,
      claims: { sub: 'erikw' },
    });
    expect(await judge('rfc8392', name, { anyAudience: true })).toMatchObject({
      valid: false,
      code: 'ERR_CWT_EXPIRED',
    });
  },
);

test('a message that anyone could have encrypted is valid with a caution', async () => {
  expect(await judge('rfc9338', 'A.3')).toMatchObject({
    valid: true,
    cautions: [expect.stringMatching(/^anyone/), expect.stringMatching(/countersignatures/)],
  });
});

test('a wrong signature is a verdict, not an exception', async () => {
  expect(await judge('rfc9338', 'A.2', { externalAad: Uint8Array.of(1) })).toMatchObject({
    valid: false,
    code: 'ERR_SIGNATURE_INVALID',
  });
});

test('an older format is judged too', async () => {
  const { examples, keys } = vectorFile('draft01');
  const message = bytesOf(examples.find(({ name }) => name === 'C.2').hex);
  expect((await judgeMessage(message, [await importKey(keys.keyWrap)], { registry })).valid).toBe(
    true,
  );
});

test.each([
  [{ audience: 'a' }],
  [{ issuer: 'a' }],
  [{ subject: 'a' }],
  [{ maxAge: 0 }],
  [{ requiredClaims: ['exp'] }],
])('what is no token does not pass %p', async (options) => {
  expect(await judge('rfc9338', 'A.2', options)).toMatchObject({ code: 'ERR_CWT_MALFORMED' });
});

test.each([
  [{}, undefined],
  [{ audience: 'a' }, 'ERR_CWT_MALFORMED'],
  [{ externalAad: Uint8Array.of(1) }, 'ERR_UNSUPPORTED'],
  [{ policy: 2 }, 'ERR_UNSUPPORTED'],
  [{ typ: 0 }, 'ERR_UNSUPPORTED'],
  [{ kdfContext: {} }, 'ERR_UNSUPPORTED'],
  [{ expect: { kind: 'message' } }, undefined],
  [{ expect: { kind: 'token' } }, 'ERR_UNSUPPORTED'],
  [{ type: 'sign1' }, 'ERR_MESSAGE_TYPE'],
])('a JSMS message under %p has the code %p', async (options, code) => {
  const key = await importKey(secret());
  const message = await createAuthenticatedData(Uint8Array.of(1), key);
  expect((await judgeMessage(message, [key], { registry, ...options })).code).toBe(code);
});

test('an anonymous sender does not get round senderKeys', async () => {
  const senderKeys = await importKey(secret());
  expect((await judge('rfc9338', 'A.3', { senderKeys })).code).toBe('ERR_SENDER_KEY_UNTRUSTED');
});

test('an encrypted token inside another message is checked, or else said to be unopened', async () => {
  const { message, keys } = vector('rfc8392', 'A.5');
  const both = [await importKey(secret()), await importKey(bytesOf(keys[0][0]))];
  const nested = await wrapCwt(bytesOf(message), both[0], { registry, alg: 5 });
  expect((await judgeMessage(nested, both, { registry })).cautions).toEqual([
    expect.stringMatching(/not opened/),
  ]);
  const audience = 'coap://light.example.com';
  expect((await judgeMessage(nested, both, { registry, audience })).code).toBe('ERR_CWT_EXPIRED');
});

test('claims in the header of what is no token are said to be unchecked', async () => {
  const key = await importKey(secret());
  const protectedHeaders = { cwtClaims: new Map([[4, 0]]) };
  const message = await createMac0(Uint8Array.of(1), key, { registry, alg: 5, protectedHeaders });
  expect((await judgeMessage(message, [key], { registry })).cautions).toEqual([
    expect.stringMatching(/claims in its header were not checked/),
  ]);
});

describe.each(['encrypt0', 'encrypt'])('an %s under a cipher without a tag', (type) => {
  const invert = (_key, _nonce, data) => data.map((byte) => ~byte);
  const cipher = { ...A256GCM, id: -70001, tagLength: 0, encrypt: invert, decrypt: invert };
  const own = createRegistry(cipher, A256GCM, A256KW);

  async function verdictOn(alg, options) {
    const key = await importKey(secret());
    const writing = { registry: own, alg };
    const message = await (type === 'encrypt0'
      ? createEncrypt0(Uint8Array.of(1), key, writing)
      : createEncrypt(Uint8Array.of(1), [{ key, alg: A256KW }], writing));
    return judgeMessage(message, [key], { registry: own, ...options });
  }

  test('is valid with a caution, which a cipher with a tag does not get', async () => {
    expect(await verdictOn(cipher)).toMatchObject({
      valid: true,
      cautions: [
        'the cipher has no tag, so anyone could have changed this message: nothing was authenticated',
      ],
    });
    expect(await verdictOn(A256GCM)).toMatchObject({ valid: true, cautions: [] });
  });

  test('does not get round senderKeys', async () => {
    const senderKeys = await importKey(secret());
    expect((await verdictOn(cipher, { senderKeys })).code).toBe('ERR_SENDER_KEY_UNTRUSTED');
  });
});

test('options that are inherited, or getters of a class, are checks like any other', async () => {
  const { message, keys } = vector('rfc8392', 'A.3');
  const key = await importKey(bytesOf(keys[0][0]));
  const codeUnder = async (options) => (await judgeMessage(bytesOf(message), [key], options)).code;
  const base = { registry, anyAudience: true, now: new Date('2015-10-05') };
  class Settings {
    get issuer() {
      return 'another';
    }
  }
  expect(await codeUnder(Object.create(base))).toBeUndefined();
  expect(await codeUnder(Object.create({ ...base, subject: 'another' }))).toBe('ERR_CWT_SUBJECT');
  expect(await codeUnder(Object.assign(new Settings(), base))).toBe('ERR_CWT_ISSUER');
});

test.each([
  ['jsms', (payload, key, options) => createAuthenticatedData(payload, key, options)],
  [
    'draft01',
    (payload, key, options) =>
      draft01.createMac(payload, [{ key, alg: 'A256KW' }], { ...options, alg: 'HS256' }),
  ],
])('requireDetached holds for %s', async (_, write) => {
  const key = await importKey(secret());
  const payload = Uint8Array.of(1);
  const options = { registry, requireDetached: true };
  const attached = await judgeMessage(await write(payload, key), [key], options);
  expect(attached.code).toBe('ERR_PAYLOAD_NOT_DETACHED');
  const detached = await write(payload, key, { detached: true });
  expect(
    await judgeMessage(detached, [key], { ...options, detachedPayload: payload }),
  ).toMatchObject({ valid: true });
});

test('an expired token is valid as a message, which says that its claims are unchecked', async () => {
  const verdict = await judge('rfc8392', 'A.3', { expect: { kind: 'message' } });
  expect(verdict).toMatchObject({ valid: true, hasUncheckedClaims: true, wasEncrypted: false });
  expect(verdict.claims).toBeUndefined();
});

test.each([
  [{ expect: { kind: 'message' }, issuer: 'a' }, 'ERR_CWT_MALFORMED'],
  [{ expect: { kind: 'countersignatures' }, issuer: 'a' }, 'ERR_CWT_MALFORMED'],
  [{ expect: { kind: 'countersignatures' } }, 'ERR_COUNTERSIGNATURE_MISSING'],
  [{ expect: { kind: 'hashEnvelope', content: [] }, issuer: 'a' }, 'ERR_CWT_MALFORMED'],
  [{ expect: { kind: 'hashEnvelope' }, detachedPayload: Uint8Array.of(1) }, 'ERR_UNSUPPORTED'],
  [{ expect: 'token' }, 'ERR_INVALID_ARGUMENT'],
  [{ expect: { kind: 'cwt' } }, 'ERR_INVALID_ARGUMENT'],
])('a token under %p has the code %p', async (options, code) => {
  expect((await judge('rfc8392', 'A.3', options)).code).toBe(code);
});

test('the package bundles for a browser, so it needs nothing of Node', async () => {
  const { errors } = await build({
    entryPoints: [fileURLToPath(new URL('../src/index.ts', import.meta.url))],
    bundle: true,
    platform: 'browser',
    conditions: ['@x/source'],
    write: false,
  });
  expect(errors).toHaveLength(0);
});
