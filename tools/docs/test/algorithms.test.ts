import { expect, test } from '@jest/globals';
import { createFullRegistry } from '@x/cose';
import { withBrainpool } from '@x/cose-algs-brainpool';
import { PACKAGES, pageAt } from './pages.ts';

const KINDS = {
  signature: 'Signature',
  mac: 'MAC',
  encryption: 'Encryption',
  recipient: 'Recipient',
  hash: 'Hash',
  keyType: 'Key type',
};

const documented = pageAt('docs/algorithms.md')
  .tables.at(-1)
  .map((cells) => cells.join(' | ').replaceAll('`', ''));

/** RS1, AES-CTR and AES-CBC are in no engine's entry, and have sections of their own. */
const isEngine = (entry) => !/^\.\/(rs1|unauthenticated)/.test(entry);

/** A row for each plugin that any entry of a package exports. */
async function rowsOf({ name, exports }) {
  const engines = new Map();
  for (const entry of Object.keys(exports).filter(isEngine)) {
    for (const [exported, plugin] of Object.entries(await import(name + entry.slice(1)))) {
      if (!plugin?.kind) continue;
      const row = [exported, plugin.id, KINDS[plugin.kind], name].join(' | ');
      engines.set(row, [...(engines.get(row) ?? []), entry.slice(2) || 'default']);
    }
  }
  return [...engines].map(([row, names]) => `${row} | ${names.join(', ')}`);
}

const actual = [];
for (const manifest of PACKAGES) {
  if (/^cose-(core$|algs-)/.test(manifest.folder)) actual.push(...(await rowsOf(manifest)));
}

test('every plugin that a package exports is in the table, with its engines', () => {
  expect(actual.filter((row) => !documented.includes(row))).toEqual([]);
});

test('every row of the table is a plugin that its package exports', () => {
  expect(documented.filter((row) => !actual.includes(row))).toEqual([]);
});

test('the table has one row for each plugin of the full registry with brainpool', () => {
  const { algorithms, keyTypes } = withBrainpool(createFullRegistry());
  expect(documented).toHaveLength(algorithms.size + keyTypes.size);
});
