// The built program as a process: `npm test` builds it first.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { secret } from './keys.ts';
import { ok, path, save } from './shell.ts';

const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url));

const spawnCose = (line, input, nodeFlags = []) =>
  spawnSync(process.execPath, [...nodeFlags, BIN, ...line.split(' ')], {
    cwd: path(),
    input,
    maxBuffer: 1 << 24,
  });

test('a large binary payload passes through pipes exactly, and a changed one exits with 1', async () => {
  const payload = Buffer.alloc(3_000_000, Buffer.of(0, 255, 13, 10, 26));
  save({ key: secret() });
  const { bytes } = await ok('mac -k key', { input: payload });
  const good = spawnCose('verify -k key', bytes);
  expect([good.status, good.stdout.equals(payload)]).toEqual([0, true]);

  bytes[1000] ^= 1;
  const bad = spawnCose('verify -k key', bytes);
  expect([bad.status, bad.stdout.length]).toEqual([1, 0]);
});

test('a pipe that its reader closes ends the program quietly', async () => {
  save({ key: secret(), payload: Buffer.alloc(3_000_000) });
  const child = spawn(process.execPath, [BIN, 'mac', 'payload', '-k', 'key'], { cwd: path() });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdout.once('data', () => child.stdout.destroy());
  const [status] = await once(child, 'close');
  expect([status, stderr]).toEqual([0, '']);
});

test('wrong usage exits with 2 without loading the library', () => {
  save({
    'hook.mjs': `export const resolve = (name, context, next) =>
      name.startsWith('@x/') ? Promise.reject(new Error(name)) : next(name, context);`,
  });
  const { status, stderr } = spawnCose('sign --colour', '', [
    '--no-warnings',
    '--loader=./hook.mjs',
  ]);
  expect([status, String(stderr)]).toEqual([2, expect.stringContaining('unknown option')]);
});

test('--plugin loads an installed package', () => {
  mkdirSync(path('node_modules/sum'), { recursive: true });
  save({
    key: secret(),
    'node_modules/sum/package.json': { type: 'module', exports: { '.': { import: './sum.js' } } },
    'node_modules/sum/sum.js': `export const SUM = {
      kind: 'mac', id: -70000, name: 'SUM', keys: [{ kty: 4 }], keyLength: 32, tagLength: 1,
      mac: () => Uint8Array.of(7),
    };
    export default [SUM];`,
  });
  const made = spawnCose('mac -k key --alg sum --plugin sum --format hex', 'a');
  expect(String(made.stderr) + String(made.stdout)).toBe('d18447a1013a0001116fa041614107\n');
});
