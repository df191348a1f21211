// The header parameters of RFC 9360 section 2.
import { sha256 } from '#platform';
import { CoseError, getHeader, type HeaderBuckets, type Registry } from '@x/cose-core';
import { HEADER_X5BAG, HEADER_X5CHAIN, HEADER_X5T, HEADER_X5U } from '@x/cose-core/iana';
import {
  equalBytes,
  isArray,
  isBytes,
  isLabel,
  requireAlgorithm,
  unshared,
  type Bytes,
} from '@x/cose-core/toolkit';
import type { Certificate } from './certificate.ts';

/** The hash that every reader of x5t must have (RFC 9054). */
const ALG_SHA_256 = -16;

function invalid(name: string, form: string): CoseError {
  return new CoseError('ERR_HEADER_INVALID', `${name} must be ${form}`);
}

/** The text label under which C2PA's older signatures have their chain. */
const TEXT_X5CHAIN = 'x5chain';

/** One of the headers that hold certificates. */
export interface CertificateHeader {
  /** Empty where the layer lacks the header. */
  readonly certificates: readonly Uint8Array[];
  readonly isProtected: boolean;
}

/** An array of one is outside the grammar, but is sent. */
function asCertificates(value: ReturnType<typeof getHeader>): readonly Uint8Array[] | undefined {
  if (isBytes(value)) return [value];
  return isArray(value) && value.length > 0 && value.every(isBytes) ? value : undefined;
}

function headerAt(headers: HeaderBuckets, label: number, name: string): CertificateHeader {
  const value = getHeader(headers, label);
  const certificates = value === undefined ? [] : asCertificates(value);
  if (!certificates) throw invalid(name, 'a certificate or an array of them');
  return { certificates, isProtected: headers.protectedHeaders.has(label) };
}

/** The layer's x5bag. */
export function x5bagOf(headers: HeaderBuckets): CertificateHeader {
  return headerAt(headers, HEADER_X5BAG, 'x5bag');
}

/**
 * The layer's x5chain. Within a bucket, label 33 wins over the text label, as in C2PA. The protected
 * bucket wins over the other, to which anyone on the way can add. A text label is anyone's to use,
 * so with a value of another form it is another header.
 */
export function x5chainOf(headers: HeaderBuckets): CertificateHeader {
  for (const bucket of [headers.protectedHeaders, headers.unprotectedHeaders]) {
    if (bucket.has(HEADER_X5CHAIN)) break;
    const certificates = asCertificates(bucket.get(TEXT_X5CHAIN));
    if (certificates) return { certificates, isProtected: bucket === headers.protectedHeaders };
  }
  return headerAt(headers, HEADER_X5CHAIN, 'x5chain');
}

/** The DER of the certificates in a layer's x5chain and then its x5bag. None of it is verified. */
export function getCertificates(headers: HeaderBuckets): Bytes[] {
  return [...x5chainOf(headers).certificates, ...x5bagOf(headers).certificates].map(unshared);
}

/** What a layer has that its writer may have meant as a certificate header, and that is not read. */
export function nearMissIn(headers: HeaderBuckets): string | undefined {
  const has = (label: string) =>
    headers.protectedHeaders.has(label) || headers.unprotectedHeaders.has(label);
  if (has(TEXT_X5CHAIN)) return `the text label "${TEXT_X5CHAIN}" holds no byte strings`;
  const labels = { x5chain: HEADER_X5CHAIN, x5bag: HEADER_X5BAG, x5t: HEADER_X5T, x5u: HEADER_X5U };
  for (const [name, label] of Object.entries(labels)) {
    const text = [String(label), name].find(has);
    if (text) return `the text label "${text}" is not ${name}, whose label is the integer ${label}`;
  }
  return undefined;
}

/** The layer's x5u, if it has one. */
export function urlOf(headers: HeaderBuckets): string | undefined {
  const url = getHeader(headers, HEADER_X5U);
  if (url === undefined || typeof url === 'string') return url;
  throw invalid('x5u', 'text');
}

/** Tells whether a certificate is the one that x5t names. */
export type Thumbprint = (certificate: Certificate) => Promise<boolean>;

const SHA_256 = { digest: sha256 };

/** The layer's x5t, if it has one. */
export function thumbprintOf(headers: HeaderBuckets, registry: Registry): Thumbprint | undefined {
  const value = getHeader(headers, HEADER_X5T);
  if (value === undefined) return undefined;
  const [id, expected] = isArray(value) && value.length === 2 ? value : [];
  if (!isLabel(id) || !isBytes(expected)) throw invalid('x5t', 'a hash algorithm and a hash');
  const hash = id === ALG_SHA_256 ? SHA_256 : requireAlgorithm(registry, 'hash', id);
  return async ({ der, digests }) => {
    try {
      const digest = digests.get(hash) ?? (await hash.digest(der));
      digests.set(hash, digest);
      return equalBytes(digest, expected);
    } catch (cause) {
      if (cause instanceof CoseError && cause.code === 'ERR_UNSUPPORTED') throw cause;
      throw new CoseError('ERR_ALG_FAILED', "the hash of x5t failed; see this error's cause", {
        cause,
      });
    }
  };
}
