import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { createFullRegistry } from '@x/cose';

const root = new URL('../../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');

const KINDS = {
  signature: 'Signature',
  mac: 'MAC',
  encryption: 'Encryption',
  recipient: 'Recipient',
  hash: 'Hash',
  keyType: 'Key type',
};

const [, section] = read('docs/algorithms.md').split('\n## Algorithms\n');
const documented = section
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .slice(2)
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('`', ''))
      .join(' | '),
  );

/** A row for each plugin that any entry of a package exports. */
async function rowsOf(folder) {
  const { name, exports } = JSON.parse(read(`packages/${folder}/package.json`));
  const engines = new Map();
  for (const entry of Object.keys(exports)) {
    for (const [exported, plugin] of Object.entries(await import(name + entry.slice(1)))) {
      if (!plugin?.kind) continue;
      const row = [exported, plugin.id, KINDS[plugin.kind], name].join(' | ');
      engines.set(row, [...(engines.get(row) ?? []), entry.slice(2) || 'default']);
    }
  }
  return [...engines].map(([row, names]) => `${row} | ${names.join(', ')}`);
}

const actual = [];
for (const folder of readdirSync(new URL('packages', root))) {
  if (/^cose-(core$|algs-)/.test(folder)) actual.push(...(await rowsOf(folder)));
}

test('every plugin that a package exports is in the table, with its engines', () => {
  expect(actual.filter((row) => !documented.includes(row))).toEqual([]);
});

test('every row of the table is a plugin that its package exports', () => {
  expect(documented.filter((row) => !actual.includes(row))).toEqual([]);
});

test('the table has one row for each plugin of the full registry', () => {
  const { algorithms, keyTypes } = createFullRegistry();
  expect(documented).toHaveLength(algorithms.size + keyTypes.size);
});
