// Hermes has no Buffer, TextDecoder or atob.
import { fromBase64url, looseText } from '@x/cose-core/toolkit';

export { toBase64url as toBase64Url, utf8 } from '@x/cose-core/toolkit';
export const fromUtf8 = (bytes: Uint8Array): string => looseText(bytes);

export function fromHex(text: string): Uint8Array {
  return Uint8Array.from(text.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

export function fromBase64Url(text: string): Uint8Array {
  const bytes = fromBase64url(text);
  if (!bytes) throw new Error('the text is not base64url');
  return bytes;
}

/** A copy with one bit changed, in the middle of the last occurrence of `part`. */
export function flipWithin(whole: Uint8Array, part: Uint8Array): Uint8Array {
  const start = whole.findLastIndex((_, at) => part.every((byte, i) => whole[at + i] === byte));
  if (start < 0 || part.length === 0) throw new Error('the part to change is not in the message');
  return whole.map((byte, at) => (at === start + (part.length >> 1) ? byte ^ 1 : byte));
}
