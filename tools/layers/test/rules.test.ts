import { expect, test } from '@jest/globals';
import { findProblems } from '../src/rules.ts';

const core = { name: '@x/cose-core', dependencies: { '@x/cbor-canonical': '1' } };
const codec = { file: 'src/cbor.ts', specifier: '@x/cbor-canonical' };

test('an import of a declared package in a lower layer is fine', () => {
  expect(findProblems(core, [codec, { file: 'src/a/b.ts', specifier: '../c.ts' }])).toEqual([]);
});

test.each([
  ['@x/cose-algs-ec/noble', 'does not point down'],
  ['@x/cose-core', 'does not point down'],
  ['../../cose-key/src/index.ts', "leaves the package's source"],
  ['node:crypto', 'behind the node condition'],
  ['cbor-x', 'belongs in the /objects entry'],
  ['@noble/curves/nist.js', 'not a declared dependency'],
])('the core may not import %s', (specifier, reason) => {
  expect(findProblems(core, [codec, { file: 'src/index.ts', specifier }])).toEqual([
    expect.stringContaining(reason),
  ]);
});

test('a plugin must take the core as a peer', () => {
  const plugin = { name: '@x/cose-algs-ec', dependencies: { '@x/cose-core': '1' } };
  expect(findProblems(plugin, [{ file: 'src/a.ts', specifier: '@x/cose-core' }])).toEqual([
    '@x/cose-algs-ec: the core must be a peer dependency',
  ]);
});

test('a dependency that nothing imports is reported', () => {
  expect(findProblems(core, [])).toEqual([
    '@x/cose-core: nothing imports its dependency @x/cbor-canonical',
  ]);
});

test('a new package must be given a layer', () => {
  expect(findProblems({ name: '@x/other' }, [])).toEqual(['@x/other is in no layer']);
});
