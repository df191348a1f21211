// RFC 4648 section 5, as JWKs and thumbprint URIs use it.
import { fromUtf8, type Bytes } from '@x/cbor-canonical';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const CODES = { zero: 0x30, A: 0x41, underscore: 0x5f, a: 0x61 };

/** Encodes without padding. */
export function toBase64url(bytes: Uint8Array): string {
  // Built as bytes, since a string grown by `+=` takes 16 times the memory.
  const digits = new Uint8Array(Math.ceil((bytes.length * 4) / 3));
  for (let at = 0; at < digits.length; at++) {
    const first = Math.floor((at * 3) / 4);
    const pair = ((bytes[first] ?? 0) << 8) | (bytes[first + 1] ?? 0);
    digits[at] = ALPHABET.charCodeAt((pair >> (10 - ((at * 6) % 8))) & 63);
  }
  return fromUtf8(digits) ?? '';
}

/** The six bits of one of the 64 characters. */
function digitOf(code: number): number {
  if (code >= CODES.a) return code - CODES.a + 26;
  if (code === CODES.underscore) return 63;
  if (code >= CODES.A) return code - CODES.A;
  return code >= CODES.zero ? code - CODES.zero + 52 : 62;
}

/** Decodes, with or without padding. Returns `undefined` for text that is not base64url. */
export function fromBase64url(text: string): Bytes | undefined {
  const digits = text.search(/[^\w-]|$/);
  const padding = text.slice(digits);
  // One digit makes no byte, and padding fills the last group of four.
  if (digits % 4 === 1 || (padding && padding !== '='.repeat((4 - (digits % 4)) % 4)))
    return undefined;
  const bytes = new Uint8Array(Math.floor((digits * 3) / 4));
  let bits = 0;
  let bitCount = 0;
  for (let at = 0, length = 0; at < digits; at++) {
    bits = (bits << 6) | digitOf(text.charCodeAt(at));
    bitCount += 6;
    if (bitCount < 8) continue;
    bitCount -= 8;
    bytes[length++] = bits >> bitCount;
  }
  return bytes;
}

/**
 * Decodes base64 or base64url, wrapped or not, padded or not. Returns `undefined` for other text.
 * Limit untrusted text first: this takes dozens of bytes of heap for each character.
 */
export function fromBase64(text: string): Bytes | undefined {
  return fromBase64url(text.replace(/\s+/g, '').replaceAll('+', '-').replaceAll('/', '_'));
}
