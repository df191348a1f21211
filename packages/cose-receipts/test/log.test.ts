import { expect, test } from '@jest/globals';
import { createMerkleLog, RFC9162_SHA256 } from '@x/cose-receipts';
import { entry, hex, logOf, toHex } from './fixtures.ts';

const rootAt = (size) => logOf(size).proveInclusion(0).root;

test("the roots are those of Certificate Transparency's reference tree", () => {
  const log = createMerkleLog();
  const leaves = ['', '00', '10', '2021', '3031', '40414243', '5051525354555657'];
  const roots = [...leaves, '606162636465666768696a6b6c6d6e6f'].map((leaf) =>
    toHex(log.proveInclusion(log.append(hex(leaf))).root),
  );
  expect([roots[0], roots[4], roots[7]]).toEqual([
    '6e340b9cffb37a989ca544e6bb780a2c78901d3fb33738768511a30617afa01d',
    '4e3bbb1f7b478dcfe71fb631631519a3bca12c9aefca1612bfce4c13a86264d4',
    '5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328',
  ]);
});

test('the proofs in a tree of seven have the lengths of RFC 9162 section 2.1.5', () => {
  const log = logOf(7);
  expect([0, 3, 4, 6].map((at) => log.proveInclusion(at).path.length)).toEqual([3, 3, 3, 2]);
  expect([3, 4, 6].map((size) => log.proveConsistency(size).path.length)).toEqual([4, 1, 3]);
});

test('in trees of up to 20, each proof leads to the root, and from nothing else', () => {
  const tree = RFC9162_SHA256;
  for (let size = 1; size <= 20; size++) {
    const log = logOf(size);
    for (let at = 0; at < size; at++) {
      const { root, path } = log.proveInclusion(at);
      const included = (index) =>
        tree.inclusionRoots([[size, at, path]], tree.hashEntry(entry(index)));
      expect(included(at)).toEqual([root]);
      expect(included(at + 1)).not.toEqual([root]);
      const grown = [[at + 1, size, log.proveConsistency(at + 1).path]];
      expect(tree.consistencyRoots(grown, rootAt(at + 1))).toEqual([root]);
      expect(tree.consistencyRoots(grown, rootAt(at + 2))).not.toEqual([root]);
    }
  }
});

test("a change to a proof leaves the log's hashes alone", () => {
  const log = logOf(4);
  const { root, path } = log.proveInclusion(0);
  for (const hash of [root, ...path]) hash.fill(0);
  expect(log.proveInclusion(0)).toEqual(logOf(4).proveInclusion(0));
});

test.each([
  () => logOf(0).proveInclusion(0),
  () => logOf(3).proveInclusion(3),
  () => logOf(3).proveInclusion('1'),
  () => logOf(3).proveConsistency(0),
  () => logOf(3).proveConsistency(4),
  () => logOf(3).append('text'),
])('%s is refused', (call) => {
  expect(call).toThrow(expect.objectContaining({ code: 'ERR_INVALID_ARGUMENT' }));
});
