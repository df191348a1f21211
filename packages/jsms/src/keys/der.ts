// The little DER (X.690) that DSA keys, DH keys and the key derivations of CMS need.
import { concatBytes, stripLeadingZeros } from '@x/cose-core/toolkit';

export const INTEGER = 0x02;
export const BIT_STRING = 0x03;
export const OCTET_STRING = 0x04;
export const OID = 0x06;
export const SEQUENCE = 0x30;
/** The first context-specific, constructed tag. */
export const EXPLICIT = 0xa0;

/** A 32-bit integer, big-endian. */
export function uint32(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

/** One element. */
export function element(tag: number, ...parts: readonly Uint8Array[]): Uint8Array {
  const content = concatBytes(parts);
  const digits = stripLeadingZeros(uint32(content.length));
  const length = content.length < 0x80 ? [content.length] : [0x80 + digits.length, ...digits];
  return concatBytes([Uint8Array.of(tag, ...length), content]);
}

/** An unsigned INTEGER. */
export function integer(bytes: Uint8Array): Uint8Array {
  const digits = stripLeadingZeros(bytes);
  return element(INTEGER, new Uint8Array((digits[0] ?? 0x80) < 0x80 ? 0 : 1), digits);
}

/** The INTEGERs of a key that the platform has just encoded, in order, however they are nested. */
export function integersOf(der: Uint8Array): Uint8Array[] {
  const found: Uint8Array[] = [];
  for (let at = 0; at < der.length;) {
    const [tag, first = 0] = der.subarray(at, at + 2);
    const start = at + 2 + (first < 0x80 ? 0 : first - 0x80);
    const digits = first < 0x80 ? [first] : [...der.subarray(at + 2, start)];
    at = start + digits.reduce((length, digit) => length * 256 + digit, 0);
    const content = der.subarray(tag === BIT_STRING ? start + 1 : start, at);
    if (tag === INTEGER) found.push(stripLeadingZeros(content));
    else if (tag !== OID) found.push(...integersOf(content));
  }
  return found;
}
