// Signing a proof of RFC9162_SHA256: RFC 9942 sections 5.2.1 and 5.3.1.
import { CoseError, createSign1, type SigningKey, type WriteOptions } from '@x/cose-core';
import { HEADER_VDP, HEADER_VDS } from '@x/cose-core/iana';
import {
  createOptionCheck,
  encodeCbor,
  toHeaderMap,
  withChanges,
  type Bytes,
} from '@x/cose-core/toolkit';
import { invalidArgument } from './errors.ts';
import { PROOF_LABELS } from './proofs.ts';
import { HASH_BYTES, isHash } from './structures/hashes.ts';
import { RFC9162_SHA256 } from './structures/rfc9162.ts';

interface Proof {
  /** The root of the tree, which is what gets signed. */
  readonly root: Uint8Array;
  readonly treeSize: number | bigint;
  readonly path: readonly Uint8Array[];
}

/** That an entry is in a tree. */
export interface InclusionProof extends Proof {
  readonly leafIndex: number | bigint;
}

/** That a tree began with a smaller one. */
export interface ConsistencyProof extends Proof {
  readonly olderSize: number | bigint;
}

const checkNames = /* @__PURE__ */ createOptionCheck({});

/** The proof as it is sent, unless a verifier would refuse its form. */
function encodeProof(proof: InclusionProof | ConsistencyProof): [label: number, bytes: Uint8Array] {
  if (!isHash(proof?.root)) throw invalidArgument(`the proof needs a root of ${HASH_BYTES} bytes`);
  const { root, treeSize, path } = proof;
  const isInclusion = 'leafIndex' in proof;
  const fields = isInclusion
    ? [treeSize, proof.leafIndex, path]
    : [proof.olderSize, treeSize, path];
  try {
    if (isInclusion) RFC9162_SHA256.inclusionRoots([fields], root);
    else RFC9162_SHA256.consistencyRoots?.([fields], root);
  } catch (cause) {
    throw new CoseError('ERR_INVALID_ARGUMENT', "the proof's path does not fit its sizes", {
      cause,
    });
  }
  return [isInclusion ? PROOF_LABELS.inclusion : PROOF_LABELS.consistency, encodeCbor(fields)];
}

/**
 * Signs a log's root, and sends a proof of inclusion or of consistency with it.
 *
 * @example
 * const receipt = await createReceipt(log.proveInclusion(index), logKey, { registry });
 */
export async function createReceipt(
  proof: InclusionProof | ConsistencyProof,
  key: SigningKey,
  options: Omit<WriteOptions, 'detached' | 'tagged'>,
): Promise<Bytes> {
  checkNames(options);
  const [label, encoded] = encodeProof(proof);
  const protectedHeaders = toHeaderMap(options?.protectedHeaders);
  const unprotectedHeaders = toHeaderMap(options?.unprotectedHeaders);
  if (
    [HEADER_VDS, HEADER_VDP].some(
      (each) => protectedHeaders.has(each) || unprotectedHeaders.has(each),
    )
  ) {
    throw new CoseError('ERR_HEADER_INVALID', 'the vds and vdp headers come from the proof');
  }
  protectedHeaders.set(HEADER_VDS, RFC9162_SHA256.id);
  unprotectedHeaders.set(HEADER_VDP, new Map([[label, [encoded]]]));
  const own = { protectedHeaders, unprotectedHeaders, detached: true, tagged: true };
  return await createSign1(proof.root, key, withChanges(options ?? {}, own));
}
