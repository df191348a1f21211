// What section 5.1 allows in a recipient, for writing and reading alike.
import { CoseError, type HeaderBuckets } from '@x/cose-core';
import type { AlgorithmName } from '../algorithms/names.ts';
import type { Algorithm } from '../algorithms/table.ts';
import type { Incoming, Target } from '../algorithms/types.ts';
import type { Call } from '../call.ts';
import { EMPTY, recipientHeader } from '../headers.ts';

/** The error for a recipient that its method does not allow. */
export function invalidRecipient(message: string): CoseError {
  return new CoseError('ERR_RECIPIENT_INVALID', message);
}

/** Sections 5.1.1 and 5.1.4: these determine the key, which other recipients would then learn. */
export function checkAlone(names: readonly (AlgorithmName | undefined)[]): void {
  const direct = names.find((name) => name === 'dir' || name === 'ECDH-ES');
  if (direct && names.length > 1) {
    throw invalidRecipient(`${direct} is direct, so no other recipient may stand beside it`);
  }
}

/** Section 5.1: no method authenticates headers. */
export function refuseProtected(present: boolean): void {
  if (present) throw invalidRecipient('a recipient of the draft cannot have protected headers');
}

/** Appendix B: a further layer conveys a key-wrapping key, and nothing else. */
export function nestedTarget(algorithm: Algorithm<'recipient'>): Target {
  const { method, keyLength, name } = algorithm;
  if (method === 'keyWrap' && keyLength) return { ...algorithm, keyLength };
  throw invalidRecipient(`${name} cannot take its key from further recipients`);
}

/** A recipient as its algorithm sees it. */
export function viewOf(
  { countIterations }: Call,
  buckets: HeaderBuckets,
  target: Target,
): Incoming {
  return {
    target,
    protectedBytes: EMPTY,
    kdfContext: undefined,
    senderKey: undefined,
    getHeader: (label) => recipientHeader(buckets, label),
    countIterations,
  };
}
