import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { createFullRegistry, createMac0, importKey, wrapCwt } from '@x/cose';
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
