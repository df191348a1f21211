// Verifying one receipt: RFC 9942 sections 5.2.1 and 5.3.1.
import { CoseError } from '@x/cose-core';
import type { CoseKey, KeySource, MessageHeaders, ReadOptions } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import {
  createOptionCheck,
  equalBytes,
  readSign1OrMac0,
  refuseCount,
  unshared,
} from '@x/cose-core/toolkit';
import { requireBytes, startReading, tryEach, withChanges } from '@x/cose-core/toolkit';
import type { Budget, Bytes } from '@x/cose-core/toolkit';
import { checkClaims, CLAIM_OPTIONS, type HeaderClaimChecks } from './claims.ts';
import { invalid } from './errors.ts';
import { readProofs, unsupported, type Proofs, type ProofType } from './proofs.ts';
import { RFC9162_SHA256 } from './structures/rfc9162.ts';
import type { DataStructure } from './structures/types.ts';

/** Options of the verifiers of a receipt. */
export interface ReceiptOptions
  extends
    Pick<ReadOptions, 'registry' | 'externalAad' | 'understoodLabels' | 'typ' | 'limits'>,
    HeaderClaimChecks {
  /** The data structures that are accepted. Default: `[RFC9162_SHA256]`. */
  readonly structures?: readonly DataStructure[] | undefined;
}

/** A valid receipt. The sizes and the index in its proof are not signed, so they are not given. */
export interface VerifiedReceipt extends MessageHeaders {
  /** The root that the log signed. A later receipt of consistency is checked against it. */
  readonly root: Bytes;
  readonly kid: Bytes | undefined;
  readonly structure: DataStructure;
  /** The log's key that verified it. */
  readonly key: CoseKey;
}

const LABELS = [iana.HEADER_VDS, iana.HEADER_CWT_CLAIMS];

const WRONG = { inclusion: 'entry', consistency: 'older root' };

const checkNames = /* @__PURE__ */ createOptionCheck({ ...CLAIM_OPTIONS, structures: ['vds'] });

function rootsOf({ structure, proofs }: Proofs, type: ProofType, known: Uint8Array) {
  if (type === 'inclusion') return structure.inclusionRoots(proofs, structure.hashEntry(known));
  if (structure.consistencyRoots) return structure.consistencyRoots(proofs, known);
  throw unsupported(`${structure.name} has no proofs of consistency`);
}

/** Verifies the signature over one root. Its work counts in `budget`, which may serve many receipts. */
async function signatureOver(
  detachedPayload: Uint8Array | undefined,
  receipt: Uint8Array,
  keys: KeySource,
  options: ReceiptOptions,
  budget: Budget,
) {
  const own = withChanges(options, { detachedPayload, requireProtectedAlg: true });
  const { operations, trials } = budget;
  const reading = { ...startReading(keys, own, LABELS), operations, trials };
  try {
    return await readSign1OrMac0(reading, receipt);
  } finally {
    Object.assign(budget, { operations: reading.operations, trials: reading.trials });
  }
}

/** Verifies that a log signed a root which follows from what the caller knows. */
export async function readReceipt(
  given: Uint8Array,
  [type, known]: readonly [ProofType, Uint8Array],
  keys: KeySource,
  options: ReceiptOptions,
  budget: Budget,
): Promise<VerifiedReceipt> {
  // A copy, since it is read again for each root.
  const receipt = new Uint8Array(requireBytes(given, 'the receipt'));
  const proofs = readProofs(receipt, type, options.structures ?? [RFC9162_SHA256], budget);
  const { structure, embeddedRoot } = proofs;
  const roots = rootsOf(proofs, type, known).filter(
    (root) => !embeddedRoot || equalBytes(root, embeddedRoot),
  );
  if (roots.length === 0) throw invalid(`its proof is for another ${WRONG[type]}`);
  return await tryEach(roots, async (root) => {
    const detached = embeddedRoot ? undefined : root;
    const signed = await signatureOver(detached, receipt, keys, options, budget).catch(
      (error: unknown) => {
        if (!(error instanceof CoseError) || error.code !== 'ERR_SIGNATURE_INVALID') throw error;
        return undefined;
      },
    );
    if (!signed) throw invalid(`it is for another ${WRONG[type]} or log, or it was changed`);
    checkClaims(signed, options);
    const { protectedHeaders, unprotectedHeaders, alg, kid, key } = signed;
    return { root: unshared(root), structure, key, protectedHeaders, unprotectedHeaders, alg, kid };
  });
}

async function verifyReceipt(
  receipt: Uint8Array,
  subject: readonly [ProofType, Uint8Array],
  keys: KeySource,
  options: ReceiptOptions,
): Promise<VerifiedReceipt> {
  checkNames(options);
  const budget = startReading(keys, options);
  refuseCount(budget.options);
  return await readReceipt(receipt, subject, keys, options, budget);
}

/**
 * Verifies that a log holds an entry. The entry is the exact bytes that the log was given to append.
 *
 * @example
 * const { root } = await verifyInclusionReceipt(receipt, entry, logKey, { registry });
 */
export async function verifyInclusionReceipt(
  receipt: Uint8Array,
  entry: Uint8Array,
  keys: KeySource,
  options: ReceiptOptions,
): Promise<VerifiedReceipt> {
  return await verifyReceipt(
    receipt,
    ['inclusion', requireBytes(entry, 'the entry')],
    keys,
    options,
  );
}

/**
 * Verifies that a log has only grown since it had a root. Take that root from a receipt that you
 * have verified, and never from whoever sends this one.
 *
 * @example
 * const { root: newer } = await verifyConsistencyReceipt(receipt, root, logKey, { registry });
 */
export async function verifyConsistencyReceipt(
  receipt: Uint8Array,
  olderRoot: Uint8Array,
  keys: KeySource,
  options: ReceiptOptions,
): Promise<VerifiedReceipt> {
  const older = new Uint8Array(requireBytes(olderRoot, 'the older root'));
  return await verifyReceipt(receipt, ['consistency', older], keys, options);
}
