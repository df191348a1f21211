import { expect, test } from '@jest/globals';
import { secret } from '../keys.ts';
import { expectFailure, ok, save } from '../shell.ts';

const plugin = (id) => `export const FIXED = {
  kind: 'mac', id: ${id}, name: 'FIXED', keys: [{ kty: 4 }], keyLength: 32, tagLength: 1,
  mac: () => Uint8Array.of(7),
};`;
const input = 'd18447a1013a0001116fa041614107';

test("a plugin's algorithm is read and named only when it is loaded", async () => {
  save({ key: secret(), 'fixed.mjs': plugin(-70000) });
  await expectFailure('verify -k key', 1, /-70000 is not registered.*--plugin/, { input });
  expect((await ok('verify -k key --plugin fixed.mjs', { input })).stdout).toBe('a');
  expect((await ok('inspect --plugin ./fixed.mjs', { input })).stdout).toContain('FIXED (-70000)');
});

test.each([
  ['absent.mjs', /cannot load --plugin absent.mjs/],
  ['empty.mjs', /exports no plugin/],
  ['taken.mjs', /5 is already registered/],
])('%s is refused as a plugin', async (name, says) => {
  save({ 'empty.mjs': 'export const a = 1;', 'taken.mjs': plugin(5) });
  await expectFailure(`inspect --plugin ${name}`, 2, says);
});
