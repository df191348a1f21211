// Object identifiers, as the content of their DER elements.
import { equalBytes } from '@x/cose-core/toolkit';

type Oid = readonly number[];

/** 1.2.840.10045.2.1 (RFC 5480). */
export const EC_PUBLIC_KEY: Oid = [0x2a, 0x86, 0x48, 0xce, 0x3d, 2, 1];
/** 1.2.840.113549.1.1.1 (RFC 8017). */
export const RSA_ENCRYPTION: Oid = [0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 1, 1, 1];
/** 1.2.840.113549.1.1.8. */
export const MGF1: Oid = [0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 1, 1, 8];
/** 1.2.840.113549.1.1.10. */
export const RSASSA_PSS: Oid = [0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 1, 1, 10];

/** 2.16.840.1.101.3.4.2.1 to 3: SHA-2, by its bits. */
export const SHA2_OIDS: Readonly<Record<string, Oid>> = {
  256: [0x60, 0x86, 0x48, 1, 0x65, 3, 4, 2, 1],
  384: [0x60, 0x86, 0x48, 1, 0x65, 3, 4, 2, 2],
  512: [0x60, 0x86, 0x48, 1, 0x65, 3, 4, 2, 3],
};

/** RFC 5480 section 2.1.1.1, SEC 2 appendix A.2 and RFC 8410 section 3. */
export const CURVE_OIDS: Readonly<Record<string, Oid>> = {
  'P-256': [0x2a, 0x86, 0x48, 0xce, 0x3d, 3, 1, 7],
  'P-384': [0x2b, 0x81, 4, 0, 34],
  'P-521': [0x2b, 0x81, 4, 0, 35],
  secp256k1: [0x2b, 0x81, 4, 0, 10],
  X25519: [0x2b, 101, 110],
  X448: [0x2b, 101, 111],
  Ed25519: [0x2b, 101, 112],
  Ed448: [0x2b, 101, 113],
};

/** Whether an element's content is this identifier. */
export function isOid(content: Uint8Array, oid: Oid): boolean {
  return equalBytes(content, Uint8Array.from(oid));
}

/** The name under which a table has this identifier. */
export function nameOfOid(
  content: Uint8Array,
  table: Readonly<Record<string, Oid>>,
): string | undefined {
  return Object.entries(table).find(([, oid]) => isOid(content, oid))?.[0];
}
