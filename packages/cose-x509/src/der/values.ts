// The values of DER's primitive types: ITU-T X.690 sections 8 and 11.
import { fromUtf8, toHex } from '@x/cose-core/toolkit';
import { malformed, Tag, type DerReader } from './reader.ts';

/** For a serial number, a date or an object identifier of a CRL. */
const MAX_VALUE_BYTES = 128;
/** A call may have only so many arguments. */
const TEXT_SLICE = 4096;
/** An arc of a UUID takes 19 bytes. Printing a huge one takes quadratic time. */
const MAX_ARC_BYTES = 64;

/** The sign of an INTEGER, and the mark of an arc that goes on. */
export const HIGH_BIT = 0x80;

/** The content of a number, a date or an identifier, which must be short. */
export function valueOf({ content }: DerReader): Uint8Array {
  if (content.length > 0 && content.length <= MAX_VALUE_BYTES) return content;
  throw malformed(`a number, date or identifier is empty or over ${MAX_VALUE_BYTES} bytes`);
}

/** A character for each byte. A spread would go through an iterator, for every entry of a CRL. */
export function textOf(bytes: Uint8Array): string {
  if (bytes.length <= TEXT_SLICE)
    return String(Reflect.apply(String.fromCharCode, undefined, bytes));
  return textOf(bytes.subarray(0, TEXT_SLICE)) + textOf(bytes.subarray(TEXT_SLICE));
}

/** An INTEGER. One beyond 2^53 is rounded. */
export function numberOf({ content }: DerReader): number {
  const sign = (content[0] ?? 0) >= HIGH_BIT ? -1 : 0;
  return content.reduce((sum, byte) => sum * 256 + byte, sign);
}

function arcOf(content: Uint8Array, start: number, end: number): number | bigint {
  let arc = 0;
  for (let at = start; at < end; at++) arc = arc * 128 + ((content[at] ?? 0) % HIGH_BIT);
  if (Number.isSafeInteger(arc)) return arc;
  return content
    .subarray(start, end)
    .reduce((sum, byte) => sum * 128n + BigInt(byte % HIGH_BIT), 0n);
}

/** Section 8.19: the numbers of an identifier, each in base 128 with no leading zero. */
export function arcsOf({ content }: DerReader): (number | bigint)[] {
  const arcs: (number | bigint)[] = [];
  let start = 0;
  for (let end = 1; end <= content.length; end++) {
    if ((content[end - 1] ?? 0) >= HIGH_BIT) continue;
    if (content[start] === HIGH_BIT || end - start > MAX_ARC_BYTES) break;
    arcs.push(arcOf(content, start, end));
    start = end;
  }
  if (start > 0 && start === content.length) return arcs;
  throw malformed('an object identifier is not DER');
}

/** An OBJECT IDENTIFIER as dotted text. Its first number holds two arcs. */
export function oidOf(element: DerReader): string {
  const [both = 0, ...rest] = arcsOf(element);
  const first = both < 80 ? Math.floor(Number(both) / 40) : 2;
  const second = typeof both === 'number' ? both - 40 * first : both - 80n;
  return [first, second, ...rest].join('.');
}

/** RFC 5280 section 4.1.2.5, in milliseconds. Two digits of a year mean 1950 to 2049. */
export function timeOf(element: DerReader): number {
  const written = textOf(valueOf(element));
  const isShort = element.tag === Tag.UTC_TIME;
  const text = isShort ? (written < '50' ? '20' : '19') + written : written;
  const [, whole = '', fraction = ''] = /^(\d{14})(\.\d*[1-9])?Z$/.exec(text) ?? [];
  const iso = whole.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6.000Z');
  const date = new Date(iso);
  if (date.toJSON() !== iso || (isShort && fraction))
    throw malformed('one of its dates is no date');
  return date.getTime() + Math.floor(Number(fraction) * 1000);
}

/** RFC 5280 section 5.1.2.4: the dates of a CRL have no fraction of a second. */
export function wholeTimeOf(element: DerReader): number {
  if (textOf(valueOf(element)).includes('.')) throw malformed('one of its dates is no date');
  return timeOf(element);
}

/** The next member, if it is a time. */
export function readTime(fields: DerReader, read = timeOf): number | undefined {
  const element = fields.optional(Tag.UTC_TIME) ?? fields.optional(Tag.GENERALIZED_TIME);
  return element && read(element);
}

function narrowText(content: Uint8Array, alphabet: RegExp): string | undefined {
  const text = textOf(content);
  return alphabet.test(text) ? text : undefined;
}

/** Code points of two or four bytes each. */
function wideText(content: Uint8Array, width: number): string | undefined {
  let text = '';
  for (let at = 0; at < content.length; at += width) {
    const point = parseInt(toHex(content.subarray(at, at + width)), 16);
    const isSurrogate = point >= 0xd800 && point <= 0xdfff;
    if (at + width > content.length || isSurrogate || point > 0x10ffff) return undefined;
    text += String.fromCodePoint(point);
  }
  return text;
}

const STRING_TYPES: Readonly<Record<number, (content: Uint8Array) => string | undefined>> = {
  [Tag.UTF8_STRING]: fromUtf8,
  [Tag.PRINTABLE_STRING]: (content) => narrowText(content, /^[A-Za-z0-9 '()+,./:=?-]*$/),
  [Tag.TELETEX_STRING]: textOf,
  [Tag.IA5_STRING]: (content) => narrowText(content, /^[^\x80-\xff]*$/),
  [Tag.UNIVERSAL_STRING]: (content) => wideText(content, 4),
  [Tag.BMP_STRING]: (content) => wideText(content, 2),
};

/** The text of one of the string types that names use. Any other type gives `undefined`. */
export function stringOf({ tag, content }: DerReader): string | undefined {
  const read = STRING_TYPES[tag];
  const text = read?.(content);
  if (read && text === undefined) throw malformed('a string has a character that its type forbids');
  return text;
}
