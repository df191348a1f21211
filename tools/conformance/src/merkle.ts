// The Merkle proofs of transparency-dev, which give a leaf's hash and no signature.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { CoseError } from '@x/cose';
import { RFC9162_SHA256 } from '@x/cose-receipts';
import { z } from 'zod';
import { parseJson, readCorpus, requireCount, toHex, type CorpusFile } from './corpus.ts';
import type { Report } from './report.ts';

const EXPECTED_CASES = 98;

const bytes = z.string().transform((text) => new Uint8Array(Buffer.from(text, 'base64')));
// The largest index of the corpus is 2^64 - 1, which JSON rounds up.
const count = z.number().transform((value) => (value < 2 ** 64 ? value : 2n ** 64n - 1n));
const common = { proof: z.array(bytes).nullable(), wantErr: z.boolean() };
const inclusion = z.object({
  ...common,
  leafIdx: count,
  treeSize: count,
  root: bytes,
  leafHash: bytes,
});
const consistency = z.object({ ...common, size1: count, size2: count, root1: bytes, root2: bytes });

function expectVerdict(
  wantErr: boolean,
  root: Uint8Array,
  find: () => readonly Uint8Array[],
): void {
  let roots: readonly Uint8Array[] = [];
  try {
    roots = find();
  } catch (error) {
    if (!(error instanceof CoseError) || !error.code.startsWith('ERR_RECEIPT_')) throw error;
  }
  assert.equal(!roots.map(toHex).includes(toHex(root)), wantErr);
}

const CHECKS = {
  inclusion(file: CorpusFile): void {
    const { treeSize, leafIdx, proof, leafHash, root, wantErr } = parseJson(file, inclusion);
    expectVerdict(wantErr, root, () =>
      RFC9162_SHA256.inclusionRoots([[treeSize, leafIdx, proof ?? []]], leafHash),
    );
  },
  consistency(file: CorpusFile): void {
    const { size1, size2, proof, root1, root2, wantErr } = parseJson(file, consistency);
    const proofs = [[size1, size2, proof ?? []]];
    expectVerdict(wantErr, root2, () => RFC9162_SHA256.consistencyRoots?.(proofs, root1) ?? []);
  },
};

/** Each proof leads to its root, or does not. */
export async function runMerkle(folder: string, report: Report): Promise<void> {
  for (const [type, check] of Object.entries(CHECKS)) {
    const files = readCorpus(join(folder, type), '.json');
    requireCount(`proofs of ${type}`, files.length, EXPECTED_CASES);
    report.score(type, await report.each(files, check), files.length);
  }
}
