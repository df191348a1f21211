// Text as editors and shells save it.
import { fromUtf8, looseText } from '@x/cose-core/toolkit';

function encodingOf([first, second]: Uint8Array): string {
  // With no byte-order mark, UTF-16 still shows in the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function decodeStrictly(bytes: Uint8Array): string | undefined {
  const encoding = encodingOf(bytes);
  try {
    if (encoding === 'utf-8') return fromUtf8(bytes);
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A Markdown code fence around the whole text. */
const FENCED = /^\s*```\w*\r?\n([^]*)```\s*$/;

/** Decodes UTF-8 or UTF-16, without its byte-order mark or fence. `undefined` for anything else. */
export function decodeText(input: Uint8Array | string): string | undefined {
  const text = typeof input === 'string' ? input : decodeStrictly(input);
  return text?.replace(/^\ufeff+/, '').replace(FENCED, '$1');
}

/** The ASCII in a file whose other characters may be in any code page. */
export function decodeAscii(input: Uint8Array | string): string {
  return decodeText(input) ?? (typeof input === 'string' ? input : looseText(input));
}

/** Controls, invisible formatting such as bidirectional overrides, and line separators. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** Spells every character that could act on a terminal, or hide from a reader, as `\uXXXX`. */
export function escapeControls(text: string): string {
  return text.replace(UNPRINTABLE, (character) =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

/** The bytes as text, if they are UTF-8 with no control character but tabs and line ends. */
export function plainText(bytes: Uint8Array): string | undefined {
  try {
    const text = fromUtf8(bytes);
    return text === undefined || /[^\P{Cc}\t\n\r]|\r(?!\n)|\p{Bidi_Control}/u.test(text)
      ? undefined
      : text;
  } catch {
    return undefined;
  }
}
