import { CoseError } from '../errors.ts';
import { HEADER_TYP } from '../iana/headers.ts';
import { quote } from '../labels.ts';
import type { HeaderBuckets } from './buckets.ts';

/** A name ends at its parameters, or where no media type could go on. */
const END_OF_NAME = /;|\p{Control}|\P{ASCII}|$/u;

/**
 * A media type's name is case-insensitive; its parameters need not be. Only ASCII is folded, because
 * in lower case the Kelvin sign would pass for a k.
 */
function fold(typ: unknown): unknown {
  if (typeof typ !== 'string') return typ;
  const end = typ.search(END_OF_NAME);
  return typ.slice(0, end).toLowerCase() + typ.slice(end);
}

/** Whether a layer has this `typ`, which counts only where it is protected (RFC 9596 section 2). */
export function hasTyp(buckets: HeaderBuckets, expected: number | string): boolean {
  return fold(buckets.protectedHeaders.get(HEADER_TYP)) === fold(expected);
}

/** Refuses a layer whose protected `typ` is not the expected one, if one is expected. */
export function checkTyp(buckets: HeaderBuckets, expected: number | string | undefined): void {
  if (expected !== undefined && !hasTyp(buckets, expected)) {
    throw new CoseError('ERR_TYP_MISMATCH', `the protected typ is not ${quote(expected)}`);
  }
}
