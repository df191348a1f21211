import { expect, test } from '@jest/globals';
import { importsIn } from '../src/imports.ts';
import { findPathProblems } from '../src/paths.ts';

const problemsOf = (source, file = 'test/a.ts') =>
  findPathProblems('packages/cose', importsIn(file, source));

test.each([
  "import { a } from '@x/cose-core/toolkit';",
  "import { a } from '../src/index.ts';",
  "import a from '../../../vectors/rfc8392.json' with { type: 'json' };",
  'await import(`@x/cose-algs-${name}`);',
])('a test may say %s', (source) => {
  expect(problemsOf(source)).toEqual([]);
});

test.each([
  "import { a } from '../../cose-core/src/index.ts';",
  "import type { A } from '../../cose-core/src/index.ts';",
  "export { a } from '../../../tools/bench/src/a.ts';",
  "import { a } from '../node_modules/@x/cwt/src/a.ts';",
  "import { a } from '@x/cwt/dist/a.js';",
  'await import(`../../cose-algs-${name}/src/index.ts`);',
])('a test may not say %s', (source) => {
  expect(problemsOf(source)).toEqual([expect.stringContaining('reaches another package by path')]);
});

test('the exception for the released calls is of one file, and for one file', () => {
  const from = (name) => `import { a } from '../../../cose-x509/test/${name}.ts';`;
  expect(problemsOf(from('issuing'), 'test/released/calls.ts')).toEqual([]);
  expect(problemsOf(from('other'), 'test/released/calls.ts')).toHaveLength(1);
  expect(problemsOf(from('issuing'), 'test/released/other.ts')).toHaveLength(1);
});
