// The globals that a runtime may lack. Their absence is ERR_UNSUPPORTED, and never a verdict.
import { fromUtf8, type Bytes } from '@x/cbor-canonical';
import { CoseError } from './errors.ts';

// Not by their names, which a project with Node's types and without the DOM's does not have.
type Subtle = typeof globalThis extends { crypto: { subtle: infer Type } } ? Type : unknown;
type WebKey = Subtle extends { importKey(...inputs: never): Promise<infer Key> } ? Key : unknown;

const LAST_ASCII = 0x7f;
const QUESTION_MARK = 0x3f;

function missing(name: string, wayOut = 'load a polyfill first'): CoseError {
  return new CoseError('ERR_UNSUPPORTED', `this runtime lacks ${name}: ${wayOut}`);
}

/** Bytes from the platform's secure generator. */
export function randomBytes(length: number): Bytes {
  if (!globalThis.crypto?.getRandomValues) throw missing('crypto.getRandomValues');
  const bytes = new Uint8Array(length);
  crypto.getRandomValues(bytes);
  return bytes;
}

/** `crypto.subtle`. Call it outside any `try` that blames a failure on a key or a message. */
export function subtle(): Subtle {
  if (globalThis.crypto?.subtle) return crypto.subtle;
  throw missing('crypto.subtle', 'use HTTPS, a polyfill, or a /noble entry');
}

/** Whether a value is a `CryptoKey`, of any realm. Not by its members, which JSON could imitate. */
export function isCryptoKey(value: unknown): value is WebKey {
  return (
    Object.prototype.toString.call(value) === '[object CryptoKey]' ||
    (typeof CryptoKey === 'function' && value instanceof CryptoKey)
  );
}

/** The text of a file, without its byte-order mark. Bad bytes are replaced, and ASCII is always kept. */
export function looseText(bytes: Uint8Array, encoding = 'utf-8'): string {
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    if (encoding !== 'utf-8') throw missing(`a TextDecoder for ${encoding}`);
    const text =
      fromUtf8(bytes) ?? fromUtf8(bytes.map((byte) => (byte > LAST_ASCII ? QUESTION_MARK : byte)));
    return text?.replace(/^\ufeff/, '') ?? '';
  }
}
