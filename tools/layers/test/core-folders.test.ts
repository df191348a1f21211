import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { CORE_ROWS, findFolderProblems } from '../src/core-folders.ts';
import { importsIn } from '../src/imports.ts';

const problemsOf = (file, source) => findFolderProblems(importsIn(`src/${file}`, source));

test.each([
  ['messages/a.ts', "import { b } from '../layers/b.ts';"],
  ['messages/a.ts', "import { b } from './b.ts';"],
  ['keys/a.ts', "import { b } from '../bytes.ts';"],
  ['keys/a.ts', "import type { B } from '../layers/b.ts';"],
  ['keys/a.ts', "export type { B } from '../layers/b.ts';"],
  ['index.ts', "export { b } from './hash-envelope/b.ts';"],
])('%s may say %s', (file, source) => {
  expect(problemsOf(file, source)).toEqual([]);
});

test.each([
  ['signatures/a.ts', "import { b } from '../messages/b.ts';"],
  ['signatures/a.ts', "import { b } from '../content/b.ts';"],
  ['keys/a.ts', "import { type B } from '../layers/b.ts';"],
  ['keys/a.ts', "import '../layers/b.ts';"],
  ['keys/a.ts', "export * from '../layers/b.ts';"],
  ['keys/a.ts', "await import('../layers/b.ts');"],
  ['keys/deep/a.ts', "import { b } from '../../layers/b.ts';"],
  ['keys/a.ts', "import { b } from '../toolkit.ts';"],
  ['labels.ts', "import { b } from './options/b.ts';"],
])('%s may not say %s', (file, source) => {
  expect(problemsOf(file, source)).toEqual([expect.stringContaining('does not point down')]);
});

test.each([
  ['receipts/a.ts', "import { b } from '../bytes.ts';"],
  ['index.ts', "export { b } from './receipts/b.ts';"],
])('a new folder must be given a row: %s', (file, source) => {
  expect(problemsOf(file, source)).toEqual([
    expect.stringContaining('receipts/, which is in no row'),
  ]);
});

test('the manual lists the folders in the rows that are checked', () => {
  const page = readFileSync(new URL('../../../docs/architecture.md', import.meta.url), 'utf8');
  const table = page.split('## Inside the core')[1].split('\n## ')[0];
  const listed = [...table.matchAll(/^\| (\d+) +\| `([a-z-]+\/)`/gm)].map(
    ([, row, name]) => `${row} ${name}`,
  );
  const checked = CORE_ROWS.flatMap((row, at) =>
    row.filter((name) => name.endsWith('/')).map((name) => `${at + 1} ${name}`),
  );
  expect(listed).toEqual(checked);
});
