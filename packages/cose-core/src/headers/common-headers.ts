import { isBytes } from '../bytes.ts';
import * as iana from '../iana/headers.ts';
import type { Label } from '../labels.ts';
import { checkHeaders, isContentType, typedHeader, type HeaderBuckets } from './buckets.ts';
import { criticalLabels } from './crit.ts';

/** The common headers by name. */
export interface CommonHeaders {
  readonly alg: Label | undefined;
  readonly crit: readonly Label[];
  readonly contentType: number | string | undefined;
  readonly kid: Uint8Array | undefined;
  readonly iv: Uint8Array | undefined;
  readonly partialIv: Uint8Array | undefined;
  /** From the protected bucket alone (RFC 9596 section 2). */
  readonly typ: number | string | undefined;
}

/**
 * The common headers of a result, typed, from either bucket.
 *
 * @example
 * const { contentType } = getCommonHeaders(await verifySign1(message, key, { registry }));
 */
export function getCommonHeaders(buckets: HeaderBuckets): CommonHeaders {
  const { alg, kid } = checkHeaders(buckets.protectedHeaders, buckets.unprotectedHeaders);
  return {
    alg,
    crit: criticalLabels(buckets),
    contentType: typedHeader(buckets, iana.HEADER_CONTENT_TYPE, isContentType),
    kid,
    iv: typedHeader(buckets, iana.HEADER_IV, isBytes),
    partialIv: typedHeader(buckets, iana.HEADER_PARTIAL_IV, isBytes),
    typ: typedHeader({ ...buckets, unprotectedHeaders: new Map() }, iana.HEADER_TYP, isContentType),
  };
}
