import { readFileSync } from 'node:fs';
import { CoseKey } from '@x/cose-core';
import { HSS_LMS_KEY } from '@x/cose-algs-pq';
import { checkPlugin } from '../src/index.ts';

export const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));

export const readVectors = (name) =>
  JSON.parse(readFileSync(new URL(`../../../vectors/${name}.json`, import.meta.url), 'utf8'));

export const hssVectors = readVectors('rfc8554').examples.map((example) => ({
  key: new CoseKey(
    new Map([
      [1, HSS_LMS_KEY.id],
      [-1, hex(example.publicKey)],
    ]),
    { keyType: HSS_LMS_KEY },
  ),
  data: hex(example.message),
  signature: hex(example.signature),
}));

/** The reason for each check that a plugin fails, by name. */
export const failuresOf = (plugin, options?) =>
  checkPlugin(plugin, options).then(
    () => ({}),
    ({ failures }) => Object.fromEntries(failures.map(({ name, error }) => [name, error.message])),
  );
