// From bytes or text to JSON, directly or through the base64url form of section 5.
import { CoseError } from '@x/cose-core';
import {
  checkLimit,
  fromBase64url,
  fromUtf8,
  isBytes,
  looseText,
  parseJson,
  utf8,
  type Budget,
  type JsonValue,
} from '@x/cose-core/toolkit';
import { JSON_REFUSALS, malformed } from './errors.ts';

/** The white space of JSON. */
const SPACE = [0x20, 0x09, 0x0d, 0x0a];

/** How much of the input `looksLikeJsms` reads, at either end. */
const WINDOW = 4096;

function decodeUtf8(bytes: Uint8Array): string {
  const text = fromUtf8(bytes);
  if (text === undefined) throw malformed('it is not UTF-8');
  return text.replace(/^\ufeff/, '');
}

/** Works on bytes, because `replace` takes dozens of bytes of heap for each match. */
function withoutSpace(text: string): string {
  const bytes = utf8(text);
  let length = 0;
  for (const byte of bytes) if (!SPACE.includes(byte)) bytes[length++] = byte;
  if (length === bytes.length) return text;
  return fromUtf8(bytes.subarray(0, length)) ?? text;
}

function toText(input: Uint8Array | string, budget: Budget): string {
  const checkSize = (size: number): void =>
    checkLimit(budget, 'maxMessageBytes', 'ERR_LIMIT_MESSAGE_SIZE', size);
  if (typeof input !== 'string' && !isBytes(input)) {
    throw new CoseError('ERR_INVALID_ARGUMENT', 'JSON must be given as a Uint8Array or a string');
  }
  checkSize(input.length);
  if (typeof input !== 'string') return decodeUtf8(input);
  // One UTF-16 unit takes at most three bytes.
  if (input.length * 3 > budget.limits.maxMessageBytes) checkSize(utf8(input).length);
  return input;
}

/** Parses a JSON document, within the budget. */
export function readJson(input: Uint8Array | string, budget: Budget): JsonValue {
  return parseJson(toText(input, budget), budget, JSON_REFUSALS);
}

/** Parses a message, which is a JSON object or the base64url form of one. */
export function readMessageJson(input: Uint8Array | string, budget: Budget): JsonValue {
  const text = toText(input, budget);
  if (/^\s*\{/.test(text)) return parseJson(text, budget, JSON_REFUSALS);
  const decoded = fromBase64url(withoutSpace(text));
  if (!decoded) throw malformed('it is neither a JSON object nor base64url');
  return parseJson(decodeUtf8(decoded), budget, JSON_REFUSALS);
}

function windowOf(input: Uint8Array | string, start: number, end?: number): string {
  return typeof input === 'string'
    ? input.slice(start, end)
    : looseText(input.subarray(start, end));
}

/** Base64url that was cut anywhere, decoded at each of the four alignments. */
function decodings(text: string): string[] {
  const digits = withoutSpace(text).replaceAll('=', '');
  return [0, 1, 2, 3].map((skip) => {
    const part = digits.slice(skip);
    const bytes = fromBase64url(part.length % 4 === 1 ? part.slice(0, -1) : part);
    return bytes ? looseText(bytes) : '';
  });
}

/**
 * Whether input looks like JSMS in any of its forms: a JSON object with a JSMS `type` in its first
 * or last 4 KiB. It reads no more than that, and does not say that the message is well formed.
 *
 * @example
 * looksLikeJsms('{"v":1,"t":"au"}'); // true
 */
export function looksLikeJsms(input: Uint8Array | string): boolean {
  if (typeof input !== 'string' && !isBytes(input)) return false;
  const ends = [windowOf(input, 0, WINDOW), windowOf(input, -WINDOW)];
  const opens = ([first = '']: string[]): boolean => /^\s*\{/.test(first);
  const texts = opens(ends) ? ends : ends.flatMap(decodings);
  const type = /"(?:type|t)"\s*:\s*"(?:signed|authenticated|encrypted|s|au|en)"/;
  return opens(texts) && texts.some((text) => type.test(text));
}
