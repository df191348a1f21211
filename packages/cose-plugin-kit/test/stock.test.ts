import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { direct } from '@x/cose-core';
import { generateKey, withParameters } from '@x/cose-key';
import { ML_DSA_44 } from '@x/cose-algs-pq';
import { PS256 } from '@x/cose-algs-rsa';
import { moduleResolve } from 'import-meta-resolve';
import { failuresOf, hssVectors } from './fixtures.ts';

// `node` and `index` are the main entry, under Node and on other runtimes.
const ENTRIES = {
  aes: ['node', 'index', 'noble', 'webcrypto', 'unauthenticated', 'unauthenticated-node'],
  chacha: ['node', 'index', 'noble'],
  ec: ['node', 'index', 'noble', 'webcrypto'],
  hmac: ['node', 'index', 'noble', 'webcrypto'],
  pq: ['index'],
  rsa: ['node', 'index', 'webcrypto'],
};

function importEntry(name, entry) {
  const subpath = entry === 'node' || entry === 'index' ? '' : `/${entry.replace('-node', '')}`;
  const conditions = new Set(entry.endsWith('node') ? ['@x/source', 'node'] : ['@x/source']);
  const url = moduleResolve(`@x/cose-algs-${name}${subpath}`, new URL(import.meta.url), conditions);
  return import(fileURLToPath(url));
}

const pairFor = (algorithm) => Promise.all([generateKey(algorithm), generateKey(algorithm)]);
const rsaKeys = (await pairFor(PS256)).map((key) => withParameters(key, { alg: null }));

async function optionsFor({ kind, name, keys, generateKey: own }) {
  if (name === 'AKP') return { keys: await pairFor(ML_DSA_44) };
  if (kind === 'keyType') return { keys: hssVectors.map(({ key }) => key) };
  if (name === 'HSS-LMS') return { vectors: hssVectors };
  if (kind === 'hash' || own || keys[0].kty === 4) return {};
  return keys[0].kty === 3 ? { keys: rsaKeys } : undefined;
}

const seen = new Set();
const entries = [['the core', [direct]]];
for (const [name, files] of Object.entries(ENTRIES)) {
  for (const file of files) {
    const exported = Object.values(await importEntry(name, file));
    const plugins = exported.filter((each) => each.kind && !seen.has(each));
    for (const plugin of plugins) seen.add(plugin);
    if (plugins.length > 0) entries.push([`${name}/${file}`, plugins]);
  }
}

describe.each(entries)('%s', (_, plugins) => {
  test.each(plugins)('$name passes', async (plugin) => {
    const options = (await optionsFor(plugin)) ?? { keys: await pairFor(plugin) };
    expect(await failuresOf(plugin, options)).toEqual({});
  });
});
