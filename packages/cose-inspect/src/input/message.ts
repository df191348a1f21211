import { CoseError } from '@x/cose-core';
import { unshared, utf8, type Bytes } from '@x/cose-core/toolkit';
import { fromText, hexDigits, unquote, type ByteFormat } from './encodings.ts';
import { decodeText } from './text.ts';

/** Whether a first byte opens a CBOR array, map or COSE tag. No text begins so. */
export function opensCbor([first = 0]: Uint8Array): boolean {
  return (first >= 0x80 && first <= 0xbf) || (first >= 0xd0 && first <= 0xdb);
}

function whyUnreadable(text: string, format: ByteFormat | undefined): string {
  if (/^eyJ[\w-]*(\.[\w-]*){2}/.test(text.replace(/\s+/g, ''))) {
    return 'this is a JWT (JOSE), not COSE: use a JWT tool';
  }
  if (text.includes('-----BEGIN ')) return 'this is PEM, a key or certificate, not a message';
  if (format && text.startsWith('{')) return `the input is JSON, not ${format}`;
  if (/\{\s*"/.test(text)) return 'this is JSON with other text before it: remove that text';
  if (format !== 'base64url' && hexDigits(text) !== undefined) {
    return 'the hex has an odd number of digits: part of it is missing';
  }
  if (/[^\P{Cc}\s]/u.test(text)) {
    return 'this is text with control characters. If a shell saved a binary message as text, as PowerShell does with ">", it is damaged: save it again as hex';
  }
  if (format) return `the input is not ${format}: state another form, or let it be detected`;
  const stray = text.search(/[^\w\s+/=-]/);
  if (stray < 0) return 'the input is neither hex nor whole base64: part of it may be missing';
  const line = text.slice(0, stray).split('\n').length;
  return `the input is not binary COSE, hex or base64: line ${line} has a character of neither`;
}

/**
 * The bytes of a message that is given as binary, hex, base64 or base64url, or as JSMS's JSON.
 *
 * @example
 * readMessageBytes('0xD2 0x84 0x43 …');
 */
export function readMessageBytes(input: Uint8Array | string, format?: ByteFormat): Bytes {
  if (format === 'binary') return typeof input === 'string' ? utf8(input) : unshared(input);
  if (typeof input !== 'string' && !format && opensCbor(input)) return unshared(input);

  const decoded = decodeText(input);
  if (decoded === undefined) {
    throw new CoseError(
      'ERR_MESSAGE_MALFORMED',
      format
        ? `the input is not ${format}, nor any text: state another form, or let it be detected`
        : 'the input is neither a binary COSE message nor text in UTF-8 or UTF-16',
    );
  }
  const json = decoded.trim();
  if (!format && json.startsWith('{')) return utf8(json);
  const text = unquote(decoded).replace(/^Bearer\s+/i, '');
  const bytes = fromText(text, format);
  if (bytes?.length) return unshared(bytes);
  throw new CoseError(
    'ERR_MESSAGE_MALFORMED',
    bytes ? 'the input is empty' : whyUnreadable(text, format),
  );
}
