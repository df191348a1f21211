// Header parameters: section 3.
import type { CborValue } from '@x/cbor-canonical';
import {
  CoseError,
  getHeader,
  type EncryptionAlgorithm,
  type HeaderBuckets,
  type Label,
  type LabelMap,
} from '@x/cose-core';
import {
  checkCritical,
  isArray,
  isBytes,
  isLabel,
  quote,
  toLabelMap,
  utf8,
} from '@x/cose-core/toolkit';
import { nameOfValue, type AlgorithmName } from './algorithms/names.ts';
import { EXAMPLE_HEADER, HEADER } from './code-points.ts';

/** No bytes. */
export const EMPTY: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** The buckets of a layer, under the draft's labels, with the two headers that choose a key. */
export interface MessageHeaders extends HeaderBuckets {
  /** `undefined` where the header is missing or names no algorithm of this package. */
  readonly alg: AlgorithmName | undefined;
  /** A text kid is given as its UTF-8. */
  readonly kid: Uint8Array | undefined;
}

/** Headers as an object: these by name, integer labels as `{ [-70000]: … }`, others as text. */
export interface NamedHeaders {
  readonly crit?: readonly Label[];
  readonly contentType?: number | string;
  readonly kid?: Uint8Array | string;
  readonly [label: string]: CborValue;
}

/** The headers of a layer to write: each bucket a `Map` by the draft's labels, or an object. */
export interface HeaderOptions {
  readonly protectedHeaders?: LabelMap | NamedHeaders | undefined;
  readonly unprotectedHeaders?: LabelMap | NamedHeaders | undefined;
}

/** The buckets of a layer that is being written. */
export interface OpenBuckets {
  readonly protectedHeaders: Map<Label, CborValue>;
  readonly unprotectedHeaders: Map<Label, CborValue>;
}

/** The error for a header with a wrong value. */
export function invalidHeader(message: string): CoseError {
  return new CoseError('ERR_HEADER_INVALID', message);
}

/** A recipient's header, with `epk` found under the examples' label too. */
export function recipientHeader(buckets: HeaderBuckets, label: Label): CborValue {
  const value = getHeader(buckets, label);
  const misplaced = getHeader(buckets, EXAMPLE_HEADER.epk);
  if (label !== HEADER.epk || !(misplaced instanceof Map)) return value;
  if (value === undefined) return misplaced;
  throw invalidHeader('the recipient has two ephemeral keys');
}

function kidLabel(buckets: HeaderBuckets): Label {
  // Anyone can add an unprotected kid, so under neither label may it displace a protected one.
  const { protectedHeaders } = buckets;
  const misplaced = protectedHeaders.get(EXAMPLE_HEADER.kid);
  if (!protectedHeaders.has(HEADER.kid) && (isBytes(misplaced) || typeof misplaced === 'string')) {
    return EXAMPLE_HEADER.kid;
  }
  const value = getHeader(buckets, HEADER.kid);
  return value === undefined || value instanceof Map ? EXAMPLE_HEADER.kid : HEADER.kid;
}

/** Checks the types of the common headers (table 2), and picks out `alg` and `kid`. */
export function readHeaders(buckets: HeaderBuckets): MessageHeaders {
  const { protectedHeaders, unprotectedHeaders } = buckets;
  for (const name of ['alg', 'contentType'] as const) {
    const value = getHeader(buckets, HEADER[name]);
    if (value !== undefined && !isLabel(value)) {
      throw invalidHeader(`${name} must be an integer or text`);
    }
  }
  const sent = getHeader(buckets, kidLabel(buckets));
  const kid = typeof sent === 'string' ? utf8(sent) : isBytes(sent) ? sent : undefined;
  if (!kid && kidLabel(buckets) === HEADER.kid) throw invalidHeader('kid must be a byte string');
  const alg = nameOfValue(getHeader(buckets, HEADER.alg));
  return { protectedHeaders, unprotectedHeaders, alg, kid };
}

/** Applies the `crit` rules (section 3.1) to a layer that is used. */
export function checkCrit(layer: MessageHeaders, understood: readonly Label[]): void {
  checkCritical(layer, understood);
  // The core takes two more labels for granted than table 2 has.
  const crit = layer.protectedHeaders.get(HEADER.crit);
  const known = [...understood, ...(layer.kid ? [kidLabel(layer)] : [])];
  for (const label of isArray(crit) ? crit : []) {
    if (typeof label === 'number' && label > HEADER.kid && !known.includes(label)) {
      throw new CoseError(
        'ERR_CRIT_NOT_UNDERSTOOD',
        `critical header ${label} is not in understoodLabels`,
      );
    }
  }
}

/** The value of an `iv` header, which must have the algorithm's length. */
export function requireIv(iv: CborValue, { name, nonceLength }: EncryptionAlgorithm): Uint8Array {
  if (isBytes(iv) && iv.length === nonceLength) return iv;
  throw new CoseError('ERR_IV_INVALID', `${name} needs an iv of ${nonceLength} bytes`);
}

function toBucket(input: LabelMap | NamedHeaders | undefined): Map<Label, CborValue> {
  const { alg, crit, contentType, kid } = HEADER;
  const names = { alg, crit, contentType, kid };
  const bucket = toLabelMap<CborValue>(input ?? {}, names, 'the headers');
  const critical = bucket.get(crit);
  if (isArray(critical)) {
    // A name or digits mean what they do as a key, unless the bucket has that very text label.
    const labels = critical.flatMap((item) =>
      typeof item === 'string' && !bucket.has(item)
        ? [...toLabelMap({ [item]: true }, names, 'crit').keys()]
        : [item],
    );
    bucket.set(crit, labels);
  }
  if (bucket.has(alg)) throw invalidHeader('alg cannot be given as a header: use the alg option');
  const id = bucket.get(kid);
  if (typeof id === 'string') bucket.set(kid, utf8(id));
  else if (bucket.has(kid) && !isBytes(id)) throw invalidHeader('kid must be a byte string');
  return bucket;
}

/** Starts a layer from the caller's headers, and the key's `kid` unless they have one. */
export function openBuckets(options: HeaderOptions, kid?: Uint8Array): OpenBuckets {
  const buckets = {
    protectedHeaders: toBucket(options.protectedHeaders),
    unprotectedHeaders: toBucket(options.unprotectedHeaders),
  };
  for (const label of buckets.protectedHeaders.keys()) {
    if (buckets.unprotectedHeaders.has(label)) {
      throw invalidHeader(
        `header ${quote(label)} is in protectedHeaders and in unprotectedHeaders: keep one`,
      );
    }
  }
  if (kid && !getHeader(buckets, HEADER.kid)) buckets.unprotectedHeaders.set(HEADER.kid, kid);
  return buckets;
}

/** Adds an unprotected header that the caller must not have set. */
export function addHeader(buckets: OpenBuckets, label: Label, value: CborValue): void {
  if (buckets.protectedHeaders.has(label) || buckets.unprotectedHeaders.has(label)) {
    throw invalidHeader(`leave out header ${label}: the algorithm or an option writes it`);
  }
  buckets.unprotectedHeaders.set(label, value);
}
