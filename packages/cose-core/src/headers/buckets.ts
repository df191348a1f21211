import { toUtf8, type CborValue } from '@x/cbor-canonical';
import { isBytes } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import * as iana from '../iana/headers.ts';
import { isLabel, type Label, type LabelMap } from '../labels.ts';
import { namedIn } from './names.ts';

/** The two header buckets of a message, a signer or a recipient. */
export interface HeaderBuckets {
  readonly protectedHeaders: LabelMap;
  /** Not authenticated, even in a verified message. */
  readonly unprotectedHeaders: LabelMap;
}

/** The buckets, with the two headers that choose a key. */
export interface MessageHeaders extends HeaderBuckets {
  readonly alg: Label | undefined;
  /** A text kid is given as its UTF-8. */
  readonly kid: Uint8Array | undefined;
}

/** A header by label or name. The protected value wins (RFC 9052 section 3). */
export function getHeader(
  { protectedHeaders, unprotectedHeaders }: HeaderBuckets,
  label: Label,
): CborValue {
  const inProtected = namedIn(protectedHeaders, label);
  return protectedHeaders.has(inProtected)
    ? protectedHeaders.get(inProtected)
    : unprotectedHeaders.get(namedIn(unprotectedHeaders, label));
}

/** Whether either bucket has a label, even with CBOR's `undefined` as its value. */
export function hasHeader(buckets: HeaderBuckets, label: Label): boolean {
  return buckets.protectedHeaders.has(label) || buckets.unprotectedHeaders.has(label);
}

/** A header that, if present, must pass a check of its type. */
export function typedHeader<T extends CborValue>(
  buckets: HeaderBuckets,
  label: Label,
  isValid: (value: CborValue) => value is T,
): T | undefined {
  const { protectedHeaders, unprotectedHeaders } = buckets;
  const bucket = protectedHeaders.has(label) ? protectedHeaders : unprotectedHeaders;
  if (!bucket.has(label)) return undefined;
  const value = bucket.get(label);
  if (isValid(value)) return value;
  throw new CoseError('ERR_HEADER_INVALID', `header ${label} has a value of the wrong type`);
}

/** A media type, or a CoAP content format number. */
export function isContentType(value: CborValue): value is number | string {
  return typeof value === 'string' || (typeof value === 'number' && isLabel(value) && value >= 0);
}

function isKid(value: CborValue): value is Uint8Array | string {
  return typeof value === 'string' || isBytes(value);
}

/** Checks the common headers of one layer (RFC 9052 section 3.1), in reading and in writing. */
export function checkHeaders(
  protectedHeaders: LabelMap,
  unprotectedHeaders: LabelMap,
): MessageHeaders {
  const buckets = { protectedHeaders, unprotectedHeaders };
  const alg = typedHeader(buckets, iana.HEADER_ALG, isLabel);
  const kid = typedHeader(buckets, iana.HEADER_KID, isKid);
  const iv = typedHeader(buckets, iana.HEADER_IV, isBytes);
  typedHeader(buckets, iana.HEADER_CONTENT_TYPE, isContentType);
  const partialIv = typedHeader(buckets, iana.HEADER_PARTIAL_IV, isBytes);
  if (iv && partialIv) {
    throw new CoseError(
      'ERR_IV_INVALID',
      'a layer has both an IV and a Partial IV, and may have only one',
    );
  }
  return {
    protectedHeaders,
    unprotectedHeaders,
    alg,
    kid: typeof kid === 'string' ? toUtf8(kid) : kid,
  };
}

/** The headers of a layer, without whatever else the object holds. */
export function publicHeaders({
  protectedHeaders,
  unprotectedHeaders,
  alg,
  kid,
}: MessageHeaders): MessageHeaders {
  return { protectedHeaders, unprotectedHeaders, alg, kid };
}
