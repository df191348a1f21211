// The object identifiers in keys.
import { CURVES, der, equalBytes, type Curve } from '@x/cose-core/toolkit';

/** RFC 5480 section 2.1.1. */
export const EC_PUBLIC_KEY = '1.2.840.10045.2.1';

// RFC 8017 appendix C.
export const RSA_ENCRYPTION = '1.2.840.113549.1.1.1';
export const MGF1 = '1.2.840.113549.1.1.8';
export const RSASSA_PSS = '1.2.840.113549.1.1.10';

const SHA2_HASHES = [
  { bits: 256, oid: '2.16.840.1.101.3.4.2.1' },
  { bits: 384, oid: '2.16.840.1.101.3.4.2.2' },
  { bits: 512, oid: '2.16.840.1.101.3.4.2.3' },
];

/** Whether a whole element is this identifier. */
export function isOid(element: Uint8Array, dotted: string): boolean {
  return equalBytes(element, der.oid(dotted));
}

/** The curve that an element identifies. */
export function curveWithOid(element: Uint8Array): Curve | undefined {
  return CURVES.find(({ oid }) => isOid(element, oid));
}

/** The output length, in bits, of the SHA-2 hash that an element identifies. */
export function sha2BitsOf(element: Uint8Array): number | undefined {
  return SHA2_HASHES.find(({ oid }) => isOid(element, oid))?.bits;
}
