// SHA-2 from node:crypto.
import { createHash } from 'node:crypto';
import type { Hasher } from '@x/cose-core';
import { slicesOf } from '@x/cose-core/toolkit';
import type { HashParameters } from '../../parameters.ts';
import type { Digests } from '../primitives.ts';

/** "SHA-512/256" is "sha512-256" here. */
export function nodeName({ name }: HashParameters): string {
  return name.replace('SHA-', 'sha').replace('/', '-');
}

/** One hash. */
export function nodeDigests(parameters: HashParameters): Digests {
  const createHasher = (): Hasher => {
    const state = createHash(nodeName(parameters));
    return {
      update: (chunk) => slicesOf(chunk).forEach((slice) => state.update(slice)),
      digest: () => new Uint8Array(state.digest()),
    };
  };
  return {
    createHasher,
    digest(data) {
      const hasher = createHasher();
      hasher.update(data);
      return hasher.digest();
    },
  };
}
