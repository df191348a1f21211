import type { Bytes } from '@x/cbor-canonical';
import { isBytes, unshared } from '../bytes.ts';
import * as iana from '../iana/headers.ts';
import type { Label } from '../labels.ts';
import { checkHeaders, isContentType, typedHeader, type HeaderBuckets } from './buckets.ts';
import { criticalLabels } from './crit.ts';

/** The common headers by name. */
export interface CommonHeaders {
  readonly alg: Label | undefined;
  readonly crit: readonly Label[];
  readonly contentType: number | string | undefined;
  readonly kid: Bytes | undefined;
  readonly iv: Bytes | undefined;
  readonly partialIv: Bytes | undefined;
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
  const [iv, partialIv] = [iana.HEADER_IV, iana.HEADER_PARTIAL_IV].map((label) =>
    typedHeader(buckets, label, isBytes),
  );
  return {
    alg,
    crit: criticalLabels(buckets),
    contentType: typedHeader(buckets, iana.HEADER_CONTENT_TYPE, isContentType),
    kid: kid && unshared(kid),
    iv: iv && unshared(iv),
    partialIv: partialIv && unshared(partialIv),
    typ: typedHeader({ ...buckets, unprotectedHeaders: new Map() }, iana.HEADER_TYP, isContentType),
  };
}
