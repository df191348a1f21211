/** COSE receipts (RFC 9942) and transparent statements (RFC 9943). */

// For a log.
export { createMerkleLog, type MerkleLog } from './log.ts';
export { createReceipt, type ConsistencyProof, type InclusionProof } from './issuing.ts';

// For whoever relies on one.
export { verifyConsistencyReceipt, verifyInclusionReceipt } from './verifying.ts';
export type { ReceiptOptions, VerifiedReceipt } from './verifying.ts';
export { attachReceipts, entryOf, type EntryForm } from './statement.ts';
export { verifyAttachedReceipts, verifyTransparentStatement } from './transparency.ts';
export type {
  AttachedReceiptOptions,
  ReceiptResult,
  TransparentStatementOptions,
  VerifiedTransparentStatement,
} from './transparency.ts';

export type { DataStructure } from './structures/types.ts';
export { RFC9162_SHA256 } from './structures/rfc9162.ts';
export { CCF_LEDGER_SHA256 } from './structures/ccf.ts';
