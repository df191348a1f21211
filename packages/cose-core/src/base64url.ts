// RFC 4648 section 5, as JWKs and thumbprint URIs use it.

/**
 * Encoding works in slices, because each character that is replaced takes dozens of bytes of heap.
 * It is a multiple of three, so that only the last slice has padding.
 */
const SLICE = 3072;

const CODES = { zero: 0x30, A: 0x41, underscore: 0x5f, a: 0x61 };

/** Encodes without padding. */
export function toBase64url(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += SLICE) {
    const binary = String.fromCharCode(...bytes.subarray(at, at + SLICE));
    text += btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  }
  return text;
}

/** The six bits of one of the 64 characters. */
function digitOf(code: number): number {
  if (code >= CODES.a) return code - CODES.a + 26;
  if (code === CODES.underscore) return 63;
  if (code >= CODES.A) return code - CODES.A;
  return code >= CODES.zero ? code - CODES.zero + 52 : 62;
}

/** Decodes, with or without padding. Returns `undefined` for text that is not base64url. */
export function fromBase64url(text: string): Uint8Array | undefined {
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
export function fromBase64(text: string): Uint8Array | undefined {
  return fromBase64url(text.replace(/\s+/g, '').replaceAll('+', '-').replaceAll('/', '_'));
}
