// SHA-2 from @noble/hashes.
import type { CHash } from '@noble/hashes/utils.js';
import { inThisRealm } from '@x/cose-core/toolkit';
import type { Digests } from '../primitives.ts';

/** One of noble's hashes. */
export function nobleDigests(hash: CHash): Digests {
  return {
    digest: (data) => hash(inThisRealm(data)),
    createHasher() {
      const state = hash.create();
      return { update: (chunk) => state.update(inThisRealm(chunk)), digest: () => state.digest() };
    },
  };
}
