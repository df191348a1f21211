// UTF-8 on every runtime. React Native has no TextDecoder, its polyfills are not strict, and Jest's
// jsdom has no TextEncoder either. The language's own URI functions are strict, and stand in.
import type { Bytes } from './values.ts';

/** An escape takes dozens of bytes of heap, so text is converted in slices. */
const SLICE = 4096;
const MAX_CONTINUATION_BYTES = 3;

type Decode = (bytes: Uint8Array) => string;

const isContinuation = (byte = 0): boolean => byte >> 6 === 0b10;

function decodeAsUri(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const end = Math.min(at + SLICE, bytes.length);
    let escapes = '';
    // A slice ends with a whole character.
    while (at < end || (at < end + MAX_CONTINUATION_BYTES && isContinuation(bytes[at]))) {
      escapes += `%${(bytes[at++] ?? 0).toString(16).padStart(2, '0')}`;
    }
    text += decodeURIComponent(escapes);
  }
  return text;
}

function attempt(decode: Decode, bytes: Uint8Array): string | undefined {
  try {
    return decode(bytes);
  } catch (error) {
    // By name, because the error may come from another realm. Any other is of text that is too long.
    if (/^(Type|URI)Error/.test(String(error))) return undefined;
    throw error;
  }
}

/** The platform's decoder, if it refuses a bad byte and keeps a byte-order mark. */
function platformDecoder(): Decode | undefined {
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    const decode: Decode = (bytes) => decoder.decode(bytes);
    const isStrict = attempt(decode, Uint8Array.of(0xff)) === undefined;
    return isStrict && decode(toUtf8('\ufeff')) === '\ufeff' ? decode : undefined;
  } catch {
    return undefined;
  }
}

let chosenDecoder: Decode | undefined;
let encoder: TextEncoder | undefined;

/** Decodes UTF-8, keeping a leading U+FEFF. Gives `undefined` if it is invalid. */
export function fromUtf8(bytes: Uint8Array): string | undefined {
  return attempt((chosenDecoder ??= platformDecoder() ?? decodeAsUri), bytes);
}

/** Text as UTF-8. A lone surrogate becomes U+FFFD. */
export function toUtf8(text: string): Bytes {
  if (typeof TextEncoder === 'function') {
    const bytes = (encoder ??= new TextEncoder()).encode(text);
    // Where Jest was given Node's TextEncoder, its bytes are of another realm.
    return bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes);
  }
  const binary = unescape(encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, '\ufffd')));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
