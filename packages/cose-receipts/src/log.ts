// A log in memory: the tree and the proofs of RFC 9162 sections 2.1.1, 2.1.3.1 and 2.1.4.1.
import { requireBytes } from '@x/cose-core/toolkit';
import { invalidArgument } from './errors.ts';
import type { ConsistencyProof, InclusionProof } from './issuing.ts';
import { leafHash, nodeHash } from './structures/rfc9162.ts';

/** An append-only tree of entries, of which it keeps the hashes. */
export interface MerkleLog {
  readonly size: number;
  /** Adds an entry, and gives its index. */
  append(entry: Uint8Array): number;
  /** That the entry at an index is in the log. */
  proveInclusion(leafIndex: number): InclusionProof;
  /** That the log began with the one of an earlier size. */
  proveConsistency(olderSize: number): ConsistencyProof;
}

/** The entries of a tree's left half: the largest power of two below its size. */
const leftSize = (size: number): number => 2 ** (31 - Math.clz32(size - 1));

function requireIn(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw invalidArgument(`${name} must be a whole number from ${least} to ${most}`);
}

/**
 * Makes an empty log for RFC9162_SHA256. It stores nothing, so append the entries again after a restart.
 *
 * @example
 * const log = createMerkleLog();
 * const receipt = await createReceipt(log.proveInclusion(log.append(entry)), key, { registry });
 */
export function createMerkleLog(): MerkleLog {
  /** By height, the hashes of the complete subtrees. */
  const levels: Uint8Array[][] = [];
  let size = 0;

  function hashOver(start: number, count: number): Uint8Array {
    const complete = levels[Math.log2(count)]?.[start / count];
    if (complete) return new Uint8Array(complete);
    const half = leftSize(count);
    return nodeHash(hashOver(start, half), hashOver(start + half, count - half));
  }

  /** The siblings, bottom first, of the first subtree on the way to a leaf that `isGoal` takes. */
  function descend(leaf: number, isGoal: (start: number, count: number) => boolean) {
    const path: Uint8Array[] = [];
    let [start, count] = [0, size];
    while (!isGoal(start, count)) {
      const half = leftSize(count);
      const goesLeft = leaf < start + half;
      path.unshift(goesLeft ? hashOver(start + half, count - half) : hashOver(start, half));
      [start, count] = goesLeft ? [start, half] : [start + half, count - half];
    }
    return { path, start, count };
  }

  return {
    get size() {
      return size;
    },
    append(entry) {
      let hash = leafHash(requireBytes(entry, 'the entry'));
      for (let height = 0; ; height++) {
        const level = (levels[height] ??= []);
        const left = level.length % 2 === 1 ? level[level.length - 1] : undefined;
        level.push(hash);
        if (!left) return size++;
        hash = nodeHash(left, hash);
      }
    },
    proveInclusion(leafIndex) {
      requireIn('the index', leafIndex, 0, size - 1);
      const { path } = descend(leafIndex, (_, count) => count === 1);
      return { root: hashOver(0, size), treeSize: size, leafIndex, path };
    },
    proveConsistency(olderSize) {
      requireIn('the older size', olderSize, 1, size);
      const { path, start, count } = descend(olderSize - 1, (at, many) => at + many === olderSize);
      // A verifier has the older root, so that is left out.
      if (start > 0) path.unshift(hashOver(start, count));
      return { root: hashOver(0, size), treeSize: size, olderSize, path };
    },
  };
}
