// SHA-2 as a COSE algorithm: RFC 9054 section 3.2.
import type { HashAlgorithm } from '@x/cose-core';
import type { Digests } from '../engines/primitives.ts';
import type { HashParameters } from '../parameters.ts';

/** A hash algorithm on one engine. */
export function hashAlgorithm(
  { id, name, digestLength }: HashParameters,
  digests: Digests,
): HashAlgorithm {
  return { kind: 'hash', id, name, digestLength, ...digests };
}
