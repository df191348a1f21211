// What to suggest for input that is no key. A public key that is taken for a secret lets anyone
// forge a MAC, so `keyFromSecret` is named only for what is too short to be a public key.
import { CURVES, toHex } from '@x/cose-core/toolkit';
import { KTY_OKP } from '@x/cose-core/iana';

/** An AES-192 key. The next size, 32 bytes, is also that of an Ed25519 point. */
const MAX_SURE_SECRET = 24;

/** SEC 1 section 2.3.3: the first byte of a compressed or uncompressed point. */
const POINT_FORMS = [2, 3, 4];

/** In hex, the start of a COSE_Key or of a set: a map whose first label is kty, with a known value. */
const CUT_KEY = /^(8.)?a.010[1-7]/;

/** Whether bytes have the form of a point on some curve. */
export function mayBePoint(bytes: Uint8Array): boolean {
  const { length } = bytes;
  if (CURVES.some(({ kty, size }) => kty === KTY_OKP && size === length)) return true;
  return length > MAX_SURE_SECRET && length % 2 === 1 && POINT_FORMS.includes(bytes[0] ?? 0);
}

/** The way out for bytes that are in none of the forms of a key. */
export function hintFor(bytes: Uint8Array | undefined): string {
  if (bytes?.length === 0) return 'the input is empty, so check that its file or variable is set';
  if (bytes && bytes.length <= MAX_SURE_SECRET && !CUT_KEY.test(toHex(bytes))) {
    return 'for the bytes of a symmetric key, use keyFromSecret';
  }
  return bytes && mayBePoint(bytes)
    ? `${bytes.length} bare bytes do not say what they are: if they are a public point, use keyFromPoint with its curve; for a shared secret, see the manual on keys`
    : 'pass the whole of the key itself, in one of the forms that importKey reads';
}
