import { isArray } from '../cbor.ts';
import { CoseError } from '../errors.ts';
import { HEADER_ALG, HEADER_CRIT, HEADER_PARTIAL_IV } from '../iana/headers.ts';
import { isLabel, quote, type Label } from '../labels.ts';
import type { HeaderBuckets } from './buckets.ts';

function invalidCrit(problem: string): CoseError {
  return new CoseError('ERR_CRIT_INVALID', `crit ${problem}`);
}

/** The labels in a layer's `crit`, whose form RFC 9052 section 3.1 lays down. */
export function criticalLabels({
  protectedHeaders,
  unprotectedHeaders,
}: HeaderBuckets): readonly Label[] {
  if (unprotectedHeaders.has(HEADER_CRIT)) throw invalidCrit('must be protected');
  if (!protectedHeaders.has(HEADER_CRIT)) return [];
  const crit = protectedHeaders.get(HEADER_CRIT);
  if (!isArray(crit) || crit.length === 0 || !crit.every(isLabel)) {
    throw invalidCrit('must be an array of one or more labels');
  }
  const absent = crit.find((label) => !protectedHeaders.has(label));
  if (absent === undefined) return crit;
  throw invalidCrit(`lists ${quote(absent)}, which is not a protected header`);
}

/** Refuses a layer with a critical header that is neither a common one nor in one of the lists. */
export function checkCritical(
  buckets: HeaderBuckets,
  ...understood: readonly (readonly Label[] | undefined)[]
): void {
  for (const label of criticalLabels(buckets)) {
    const common = typeof label === 'number' && label >= HEADER_ALG && label <= HEADER_PARTIAL_IV;
    if (!common && !understood.some((labels) => labels?.includes(label))) {
      throw new CoseError(
        'ERR_CRIT_NOT_UNDERSTOOD',
        `critical header ${quote(label)} is not in understoodLabels`,
      );
    }
  }
}
