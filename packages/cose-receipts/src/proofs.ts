// What a receipt says before it is verified: RFC 9942 sections 4.3, 5.2.1 and 5.3.1.
import { CoseError, decodeUnverified, type CborValue } from '@x/cose-core';
import { HEADER_VDP, HEADER_VDS, TAG_SIGN1 } from '@x/cose-core/iana';
import { countLayers, decodeCbor, isArray, isBytes, isMap, quote } from '@x/cose-core/toolkit';
import type { Budget } from '@x/cose-core/toolkit';
import { invalidArgument, malformed } from './errors.ts';
import type { DataStructure } from './structures/types.ts';

/** The labels of the types of proof. */
export const PROOF_LABELS = { inclusion: -1, consistency: -2 };

export type ProofType = keyof typeof PROOF_LABELS;

/** A receipt's structure, its proofs of one type, and the root if it carries that. */
export interface Proofs {
  readonly structure: DataStructure;
  readonly proofs: readonly CborValue[];
  readonly embeddedRoot: Uint8Array | undefined;
}

export function unsupported(problem: string): CoseError {
  return new CoseError('ERR_RECEIPT_UNSUPPORTED', problem);
}

function structureFor(vds: CborValue, structures: readonly DataStructure[]): DataStructure {
  if (!isArray(structures) || !structures.every((each) => typeof each?.hashEntry === 'function')) {
    throw invalidArgument('structures must be an array, such as [RFC9162_SHA256]');
  }
  if (!Number.isInteger(vds)) throw malformed('it has no protected vds header that is an integer');
  const structure = structures.find(({ id }) => id === vds);
  if (structure) return structure;
  const hint = vds === 2 ? ': for CCF, add CCF_LEDGER_SHA256 to structures' : '';
  throw unsupported(`the receipt's data structure ${quote(vds)} is not allowed${hint}`);
}

function proofsIn(vdp: CborValue, type: ProofType): readonly Uint8Array[] {
  if (!isMap(vdp)) throw malformed('it has no unprotected vdp header that is a map');
  const known: unknown[] = Object.values(PROOF_LABELS);
  if (![...vdp.keys()].every((label) => known.includes(label))) {
    throw unsupported('the receipt has a type of proof that is not registered');
  }
  const proofs = vdp.get(PROOF_LABELS[type]);
  if (proofs === undefined) {
    throw new CoseError('ERR_RECEIPT_MISSING', `the receipt has no proof of ${type}`);
  }
  if (isArray(proofs) && proofs.length > 0 && proofs.every(isBytes)) return proofs;
  throw malformed('its proofs must be an array of byte strings');
}

/** Decodes the proofs of one type. The protected `vds` alone says how they are read. */
export function readProofs(
  receipt: Uint8Array,
  type: ProofType,
  structures: readonly DataStructure[],
  budget: Budget,
): Proofs {
  const message = decodeUnverified(receipt, { limits: budget.limits });
  if (message.tags[message.tags.length - 1] !== TAG_SIGN1)
    throw malformed('it must be a COSE_Sign1 with its tag');
  const structure = structureFor(message.protectedHeaders.get(HEADER_VDS), structures);
  const embeddedRoot = message.unverifiedContent ?? undefined;
  if (embeddedRoot && structure.requiresDetached) throw malformed('its root must be detached');
  const encoded = proofsIn(message.unprotectedHeaders.get(HEADER_VDP), type);
  countLayers(budget, encoded.length);
  return { structure, embeddedRoot, proofs: encoded.map((each) => decodeCbor(each, budget)) };
}
