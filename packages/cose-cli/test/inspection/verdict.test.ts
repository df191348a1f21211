import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { createFullRegistry, importKey } from '@x/cose';
import { build } from 'esbuild';
import { judgeMessage } from '../../src/inspection/index.ts';
import { bytesOf, vector, vectorFile } from '../vectors.ts';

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
    cautions: [expect.stringMatching(/^anyone/)],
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

test('the inspection entry bundles for a browser, so it needs nothing of Node', async () => {
  const { errors } = await build({
    entryPoints: [fileURLToPath(new URL('../../src/inspection/index.ts', import.meta.url))],
    bundle: true,
    platform: 'browser',
    conditions: ['@x/source'],
    write: false,
  });
  expect(errors).toHaveLength(0);
});
