// Takes the numbers out of the DER that the platform writes for DSA and DH keys.
import { der, stripLeadingZeros } from '@x/cose-core/toolkit';

/** X.690 section 8.1.3.5: from here on, the first byte of a length counts the bytes that follow. */
const LONG_LENGTH = 0x80;

/** The first element, and what follows it. */
function split(bytes: Uint8Array): { tag: number; content: Uint8Array; rest: Uint8Array } {
  const [tag = 0, first = 0] = bytes;
  let start = 2;
  let length = first;
  if (first >= LONG_LENGTH) {
    start += first - LONG_LENGTH;
    length = bytes.subarray(2, start).reduce((sum, byte) => sum * 256 + byte, 0);
  }
  const end = start + length;
  return { tag, content: bytes.subarray(start, end), rest: bytes.subarray(end) };
}

/** The INTEGERs of a key that the platform has just encoded, in order, however they are nested. */
export function integersOf(bytes: Uint8Array): Uint8Array[] {
  if (bytes.length === 0) return [];
  const { tag, content, rest } = split(bytes);
  if (tag === der.tags.INTEGER) return [stripLeadingZeros(content), ...integersOf(rest)];
  if (tag === der.tags.OID) return integersOf(rest);
  // A BIT STRING starts with the count of its unused bits.
  const inner = tag === der.tags.BIT_STRING ? content.subarray(1) : content;
  return [...integersOf(inner), ...integersOf(rest)];
}
