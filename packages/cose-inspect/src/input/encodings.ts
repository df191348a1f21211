// Bytes written as text, the way they are pasted from logs, source code and mail.
import { fromBase64 } from '@x/cose-core/toolkit';

/** How bytes are written. In reading, `base64url` also takes base64. */
export type ByteFormat = 'binary' | 'hex' | 'base64url';

/** Takes off surrounding space and quotes, invisible characters, and a DOS end-of-file mark. */
export function unquote(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace('\x1a', ' ')
    .trim()
    .replace(/^(?:h|b64)?["'`‘“]([^]*)["'`’”][,;]?$/, '$1')
    .trim();
}

/** The digits of hex in any case, with spaces, line breaks, colons, commas or `0x`. */
export function hexDigits(text: string): string | undefined {
  const digits = text.replace(/(?<![^\s:,])0x/gi, '').replace(/[\s:,]+/g, '');
  return /[^\da-f]/i.test(digits) ? undefined : digits;
}

/** Decodes hex. `undefined` for anything else, and for half a byte. */
export function fromHex(text: string): Uint8Array | undefined {
  const digits = hexDigits(text);
  if (digits === undefined || digits.length % 2 === 1) return undefined;
  return new Uint8Array(digits.length / 2).map((_, i) =>
    parseInt(digits.slice(2 * i, 2 * i + 2), 16),
  );
}

/**
 * Decodes text in the given form, or else in the one it has. Hex goes first: read as base64, the
 * hex of a message or key never begins like one.
 */
export function fromText(text: string, format?: 'hex' | 'base64url'): Uint8Array | undefined {
  const isHex = format ? format === 'hex' : hexDigits(text) !== undefined;
  return isHex ? fromHex(text) : fromBase64(text);
}
