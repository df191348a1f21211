// The ledger of the Confidential Consortium Framework: draft-ietf-scitt-receipts-ccf-profile-05.
import type { CborValue } from '@x/cose-core';
import { equalBytes, isArray, isLabelMap, utf8 } from '@x/cose-core/toolkit';
import { invalid, malformed } from '../errors.ts';
import { HASH_BYTES, hashOf, isHash, stepsOf } from './hashes.ts';
import type { DataStructure } from './types.ts';

const [START, PATH] = [1, 2];
const MAX_EVIDENCE_BYTES = 1024;

/** What one proof starts from, and the root that it leads to. */
interface Walk {
  readonly from: Uint8Array;
  readonly root: Uint8Array;
}

function memberOf(proof: CborValue, label: number): CborValue {
  if (isLabelMap(proof) && proof.size === 2 && proof.has(label)) return proof.get(label);
  throw malformed('a proof of CCF_LEDGER_SHA256 must be a map of a start and a path');
}

function climb(start: Uint8Array, proof: CborValue) {
  const path = stepsOf(memberOf(proof, PATH));
  if (path.length === 0) throw malformed('a path must not be empty');
  let [whole, leftPart] = [start, start];
  for (const step of path) {
    const [isLeft, sibling] = isArray(step) && step.length === 2 ? step : [];
    if (typeof isLeft !== 'boolean' || !isHash(sibling)) {
      throw malformed('each step of a path must be a side and a hash');
    }
    whole = isLeft ? hashOf(sibling, whole) : hashOf(whole, sibling);
    if (isLeft) leftPart = hashOf(sibling, leftPart);
  }
  return { whole, leftPart };
}

/** Sections 2.2 and 3.2. */
function inclusionWalk(proof: CborValue): Walk {
  const leaf = memberOf(proof, START);
  const [transaction, text, dataHash] = isArray(leaf) && leaf.length === 3 ? leaf : [];
  const evidence = utf8(typeof text === 'string' ? text : '');
  const hasEvidence = evidence.length > 0 && evidence.length <= MAX_EVIDENCE_BYTES;
  if (!isHash(transaction) || !hasEvidence || !isHash(dataHash)) {
    throw malformed('a leaf must be a hash, some text and a hash');
  }
  const root = climb(hashOf(transaction, hashOf(evidence), dataHash), proof).whole;
  return { from: dataHash, root };
}

/** Section 4.2. */
function consistencyWalk(proof: CborValue): Walk {
  const anchor = memberOf(proof, START);
  if (!isHash(anchor)) throw malformed('an anchor must be a hash');
  const { whole, leftPart } = climb(anchor, proof);
  return { from: leftPart, root: whole };
}

/** Section 5: all proofs lead to one root. It counts if one of them starts from what the caller has. */
function rootsFrom(known: Uint8Array, walks: readonly Walk[]): Uint8Array[] {
  const { root } = walks.find(({ from }) => equalBytes(from, known)) ?? {};
  if (!root) return [];
  if (walks.every((walk) => equalBytes(walk.root, root))) return [root];
  throw invalid('its proofs lead to different roots');
}

/**
 * The structure of CCF, which Azure's transparency service uses. Its `vds` of 2 is only requested,
 * so it is used only if `structures` has it. An entry is the SHA-256 of a statement.
 */
export const CCF_LEDGER_SHA256: DataStructure = {
  id: 2,
  name: 'CCF_LEDGER_SHA256',
  requiresDetached: true,
  hashEntry(entry) {
    if (entry.length === HASH_BYTES) return entry;
    throw invalid('an entry of CCF_LEDGER_SHA256 is the SHA-256 of a statement, and this is none');
  },
  inclusionRoots: (proofs, dataHash) => rootsFrom(dataHash, proofs.map(inclusionWalk)),
  consistencyRoots: (proofs, olderRoot) => rootsFrom(olderRoot, proofs.map(consistencyWalk)),
};
