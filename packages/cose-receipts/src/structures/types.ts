import type { CborValue } from '@x/cose-core';

/**
 * A verifiable data structure (RFC 9942 section 4). Its methods are synchronous. They get a receipt's
 * decoded proofs of one type, give the roots that the log may have signed, and refuse with a `CoseError`.
 */
export interface DataStructure {
  /** The value of the `vds` header. */
  readonly id: number;
  readonly name: string;
  /** Whether a receipt must leave its root out. */
  readonly requiresDetached?: boolean;
  /** What stands for an entry in the structure. */
  hashEntry(entry: Uint8Array): Uint8Array;
  /** The roots under which the proofs put an entry, given as `hashEntry` has it. */
  inclusionRoots(proofs: readonly CborValue[], entryHash: Uint8Array): readonly Uint8Array[];
  /** The newer roots that the proofs derive from an older one. */
  consistencyRoots?(proofs: readonly CborValue[], olderRoot: Uint8Array): readonly Uint8Array[];
}
