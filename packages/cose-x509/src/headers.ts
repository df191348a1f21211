// The header parameters of RFC 9360 section 2.
import { CoseError, getHeader, type HeaderBuckets, type Label, type Registry } from '@x/cose-core';
import { HEADER_X5BAG, HEADER_X5CHAIN, HEADER_X5T, HEADER_X5U } from '@x/cose-core/iana';
import { equalBytes, isArray, isBytes, isLabel, requireAlgorithm } from '@x/cose-core/toolkit';
import type { Certificate } from './certificate.ts';

/** The hash that every reader of x5t must have (RFC 9054). */
const ALG_SHA_256 = -16;

function invalid(name: string, form: string): CoseError {
  return new CoseError('ERR_HEADER_INVALID', `${name} must be ${form}`);
}

/** The certificates in x5chain or x5bag. An array of one is outside the grammar, but is sent. */
export function certificatesAt(headers: HeaderBuckets, label: Label): readonly Uint8Array[] {
  const value = getHeader(headers, label);
  if (value === undefined) return [];
  if (isBytes(value)) return [value];
  if (isArray(value) && value.length > 0 && value.every(isBytes)) return value;
  throw invalid(label === HEADER_X5BAG ? 'x5bag' : 'x5chain', 'a certificate or an array of them');
}

/** The DER of the certificates in a layer's x5chain and then its x5bag. None of it is verified. */
export function getCertificates(headers: HeaderBuckets): Uint8Array[] {
  return [...certificatesAt(headers, HEADER_X5CHAIN), ...certificatesAt(headers, HEADER_X5BAG)];
}

/** The layer's x5u, if it has one. */
export function urlOf(headers: HeaderBuckets): string | undefined {
  const url = getHeader(headers, HEADER_X5U);
  if (url === undefined || typeof url === 'string') return url;
  throw invalid('x5u', 'text');
}

/** Tells whether a certificate is the one that x5t names. */
export type Thumbprint = (certificate: Certificate) => Promise<boolean>;

const SHA_256 = {
  digest: async (der: Uint8Array) =>
    new Uint8Array(await crypto.subtle.digest('SHA-256', new Uint8Array(der))),
};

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
      throw new CoseError('ERR_ALG_FAILED', "the hash of x5t failed; see this error's cause", {
        cause,
      });
    }
  };
}
