// The Merkle tree of RFC 9162 section 2.1, as RFC 9942 section 5 encodes its proofs.
import type { CborValue } from '@x/cose-core';
import { equalBytes, isArray } from '@x/cose-core/toolkit';
import { invalid, malformed } from '../errors.ts';
import { HASH_BYTES, hashOf, isHash, stepsOf } from './hashes.ts';
import type { DataStructure } from './types.ts';

const [LEAF, NODE] = [Uint8Array.of(0), Uint8Array.of(1)];

export const leafHash = (entry: Uint8Array): Uint8Array => hashOf(LEAF, entry);
export const nodeHash = (left: Uint8Array, right: Uint8Array): Uint8Array =>
  hashOf(NODE, left, right);

function isUint(value: CborValue): value is number | bigint {
  const isInteger = typeof value === 'bigint' || Number.isSafeInteger(value);
  return isInteger && Number(value) >= 0 && Number(value) <= 2 ** 64;
}

/** Both types of proof are two counts and a path. */
function fieldsOf(proof: CborValue): [bigint, bigint, readonly Uint8Array[]] {
  const [first, second, steps] = isArray(proof) && proof.length === 3 ? proof : [];
  if (!isUint(first) || !isUint(second)) {
    throw malformed('a proof of RFC9162_SHA256 must be two unsigned integers and a path');
  }
  const path = stepsOf(steps);
  if (!path.every(isHash)) throw malformed(`each hash of a path must have ${HASH_BYTES} bytes`);
  return [BigInt(first), BigInt(second), path];
}

/** For each sibling on the way from a node up to the root, whether it is on the left. */
function sidesAbove(node: bigint, lastNode: bigint): boolean[] {
  const sides: boolean[] = [];
  for (let [at, last] = [node, lastNode]; last > 0n; [at, last] = [at >> 1n, last >> 1n]) {
    // The last node of a level moves up alone if it is a left child.
    if (at % 2n === 1n) sides.push(true);
    else if (at < last) sides.push(false);
  }
  return sides;
}

function climb(start: Uint8Array, path: readonly Uint8Array[], sides: readonly boolean[]) {
  if (path.length !== sides.length) throw invalid('the length of its path does not fit its sizes');
  let [whole, leftPart] = [start, start];
  for (const [at, sibling] of path.entries()) {
    whole = sides[at] ? nodeHash(sibling, whole) : nodeHash(whole, sibling);
    if (sides[at]) leftPart = nodeHash(sibling, leftPart);
  }
  return { whole, leftPart };
}

/** Section 2.1.3.2. */
function inclusionRoot(proof: CborValue, leaf: Uint8Array): Uint8Array {
  const [size, index, path] = fieldsOf(proof);
  if (index >= size) throw invalid('its leaf is beyond the end of its tree');
  if (!isHash(leaf)) throw invalid(`a leaf's hash must have ${HASH_BYTES} bytes`);
  return climb(leaf, path, sidesAbove(index, size - 1n)).whole;
}

/** Section 2.1.4.2. Gives nothing for a proof that starts from another root. */
function consistencyRoots(proof: CborValue, olderRoot: Uint8Array): Uint8Array[] {
  const [olderSize, size, path] = fieldsOf(proof);
  if (olderSize === 0n || olderSize > size) throw invalid('its older tree is empty, or the larger');
  if (olderSize === size) return [climb(olderRoot, path, []).whole];
  // The path starts at the largest complete subtree that the older tree ends in.
  let [node, last] = [olderSize - 1n, size - 1n];
  while (node % 2n === 1n) [node, last] = [node >> 1n, last >> 1n];
  const [start = olderRoot, ...siblings] = node === 0n ? [olderRoot, ...path] : path;
  const { whole, leftPart } = climb(start, siblings, sidesAbove(node, last));
  return equalBytes(leftPart, olderRoot) ? [whole] : [];
}

/** The structure of Certificate Transparency with SHA-256, whose `vds` is 1. It is the default. */
export const RFC9162_SHA256: DataStructure = {
  id: 1,
  name: 'RFC9162_SHA256',
  hashEntry: leafHash,
  inclusionRoots: (proofs, leaf) => proofs.map((proof) => inclusionRoot(proof, leaf)),
  consistencyRoots: (proofs, older) => proofs.flatMap((proof) => consistencyRoots(proof, older)),
};
