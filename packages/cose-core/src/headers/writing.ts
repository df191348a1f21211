import { toUtf8, type CborValue } from '@x/cbor-canonical';
import { EMPTY } from '../bytes.ts';
import { encodeCbor, isArray } from '../cbor.ts';
import { toHeaderClaims, type ClaimsOf, type ClaimValue } from '../claims/writing.ts';
import { CoseError } from '../errors.ts';
import * as iana from '../iana/headers.ts';
import { idOf, type AlgorithmChoice } from '../keys/algorithm-choice.ts';
import { isLabel, quote, toLabelMap, type Label, type LabelMap } from '../labels.ts';
import { checkHeaders, getHeader, isContentType, typedHeader } from './buckets.ts';
import { normalizeCertificates } from './certificates.ts';
import { criticalLabels } from './crit.ts';
import { HEADER_NAMES, labelIn } from './names.ts';

/** Headers as an object: these by name, integer labels as `{ [-70000]: … }`, others as text. */
export interface NamedHeaders {
  readonly crit?: readonly Label[];
  readonly contentType?: number | string;
  readonly kid?: Uint8Array | string;
  readonly iv?: Uint8Array;
  readonly partialIv?: Uint8Array;
  readonly cwtClaims?: ClaimsOf<ClaimValue>;
  readonly typ?: number | string;
  /** Certificates as DER or PEM. They are written as DER, and a single one without an array. */
  readonly x5bag?: Uint8Array | string | readonly (Uint8Array | string)[];
  /** As `x5bag`, with the leaf first. */
  readonly x5chain?: Uint8Array | string | readonly (Uint8Array | string)[];
  readonly x5t?: readonly [hashAlg: number | string, hash: Uint8Array];
  readonly x5u?: string;
  readonly salt?: Uint8Array;
  readonly partyUIdentity?: Uint8Array;
  readonly partyUNonce?: Uint8Array | number | bigint;
  readonly partyUOther?: Uint8Array;
  readonly partyVIdentity?: Uint8Array;
  readonly partyVNonce?: Uint8Array | number | bigint;
  readonly partyVOther?: Uint8Array;
  readonly [label: string]: CborValue | ClaimsOf<ClaimValue>;
}

/** A bucket to write: a `Map` by label, or an object. */
export type HeaderInput = LabelMap | NamedHeaders;

/** The algorithm and headers of a layer to write. */
export interface LayerOptions {
  /** Default: the key's own; else the only registered algorithm that fits the key. */
  readonly alg?: AlgorithmChoice | undefined;
  readonly protectedHeaders?: HeaderInput | undefined;
  readonly unprotectedHeaders?: HeaderInput | undefined;
}

/** A caller's bucket as a new `Map` by label. A text kid becomes bytes. */
export function toHeaderMap(input: HeaderInput | undefined): Map<Label, CborValue>;
// A value that has no CBOR form is refused when the bucket is encoded.
export function toHeaderMap(input: HeaderInput | undefined): Map<Label, unknown> {
  if (input === undefined) return new Map();
  const map = toLabelMap<unknown>(input, HEADER_NAMES, 'the headers');
  if (map.has(iana.HEADER_CWT_CLAIMS)) {
    map.set(iana.HEADER_CWT_CLAIMS, toHeaderClaims(map.get(iana.HEADER_CWT_CLAIMS)));
  }
  const kid = map.get(iana.HEADER_KID);
  if (typeof kid === 'string') map.set(iana.HEADER_KID, toUtf8(kid));
  normalizeCertificates(map);
  return map;
}

/** The buckets of a layer that is being written. */
export interface Draft {
  readonly protectedHeaders: Map<Label, CborValue>;
  readonly unprotectedHeaders: Map<Label, CborValue>;
  /** The algorithm that the caller named, as an option or as a protected header. */
  readonly alg: Label | undefined;
}

function refuse(message: string): CoseError {
  return new CoseError('ERR_HEADER_INVALID', message);
}

/** Refuses unprotected headers that a writer must not produce beside these protected ones. */
export function checkUnprotected(protectedHeaders: LabelMap, unprotectedHeaders: LabelMap): void {
  for (const label of unprotectedHeaders.keys()) {
    // RFC 9052 section 3.
    if (protectedHeaders.has(label))
      throw refuse(`header ${quote(label)} is in both buckets: give it in one`);
  }
  // RFC 9596 section 2.
  if (unprotectedHeaders.has(iana.HEADER_TYP)) throw refuse('typ must be a protected header');
  if (unprotectedHeaders.has(iana.HEADER_ALG)) {
    throw refuse('alg cannot be given as an unprotected header: use the alg option');
  }
}

/** Starts a layer from the caller's headers. */
export function draftLayer(options: LayerOptions): Draft {
  const protectedHeaders = toHeaderMap(options.protectedHeaders);
  const unprotectedHeaders = toHeaderMap(options.unprotectedHeaders);
  const buckets = { protectedHeaders, unprotectedHeaders };
  checkUnprotected(protectedHeaders, unprotectedHeaders);
  checkHeaders(protectedHeaders, unprotectedHeaders);
  typedHeader(buckets, iana.HEADER_TYP, isContentType);

  const inHeader = typedHeader(buckets, iana.HEADER_ALG, isLabel);
  const alg = idOf(options.alg) ?? inHeader;
  if (inHeader !== undefined && inHeader !== alg) {
    throw refuse('the alg option and the alg header differ: give only one');
  }
  protectedHeaders.delete(iana.HEADER_ALG);
  return { protectedHeaders, unprotectedHeaders, alg };
}

/** Adds an unprotected header, unless the caller has put that label in either bucket. */
export function addDefault(draft: Draft, label: Label, value: CborValue): void {
  if (value !== undefined && getHeader(draft, label) === undefined) {
    draft.unprotectedHeaders.set(label, value);
  }
}

/** Adds `alg`, if the layer has one, to the protected bucket, and encodes that bucket. */
export function sealProtected(draft: Draft, alg?: Label): Uint8Array {
  const { protectedHeaders } = draft;
  if (alg !== undefined) protectedHeaders.set(iana.HEADER_ALG, alg);
  const crit = protectedHeaders.get(iana.HEADER_CRIT);
  if (isArray(crit) && crit.every(isLabel)) {
    protectedHeaders.set(
      iana.HEADER_CRIT,
      crit.map((label) => labelIn(protectedHeaders, label)),
    );
  }
  criticalLabels(draft);
  // RFC 9052 section 3: an empty bucket is sent as a zero-length string.
  return protectedHeaders.size > 0 ? encodeCbor(protectedHeaders) : EMPTY;
}
