// SHA-2 from @noble/hashes.
import type { CHash } from '@noble/hashes/utils.js';
import type { Digests } from '../primitives.ts';

/** One of noble's hashes. */
export function nobleDigests(hash: CHash): Digests {
  return { digest: (data) => hash(data), createHasher: () => hash.create() };
}
