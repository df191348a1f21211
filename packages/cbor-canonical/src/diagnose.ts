// Diagnostic notation (RFC 8949 section 8).
import { toBigInt, toHex } from './bytes.ts';
import { decode, decodeFirst, type DecodeOptions } from './decode.ts';
import { toCborError } from './error.ts';
import {
  ARRAY,
  BREAK,
  INDEFINITE,
  INFO_MASK,
  MAP,
  NEGATIVE_BIGNUM,
  ONE_BYTE,
  POSITIVE_BIGNUM,
  TAG,
  TEXT,
} from './format.ts';
import { readUnsigned } from './head.ts';
import { CborFloat, CborSimple, type CborValue } from './values.ts';

/** Longer bignums are shown as tagged bytes: decimal conversion takes more than linear time. */
const LONGEST_DECIMAL = 64;

/** Controls, invisible formatting (such as bidirectional overrides) and line separators. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+/gu;

/**
 * Writes one encoded item in diagnostic notation, on one line that is safe for a terminal. Map
 * order and indefinite lengths are shown as encoded. Refuses what {@link decode} refuses.
 *
 * @example
 * diagnose(Uint8Array.of(0xa1, 0x04, 0x42, 0x31, 0x31)); // {4: h'3131'}
 */
export function diagnose(bytes: Uint8Array, options?: DecodeOptions): string {
  decode(bytes, options);
  try {
    return new Printer(bytes).item();
  } catch (error) {
    throw toCborError(error);
  }
}

/** Walks bytes that are known to be valid. */
class Printer {
  readonly #bytes: Uint8Array;
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  item(): string {
    const start = this.#position;
    const initial = readUnsigned(this.#bytes, start, start + 1);
    const major = initial >> 5;
    const info = initial & INFO_MASK;
    if (info === INDEFINITE) {
      this.#position++;
      const content = this.#list(major, Infinity);
      this.#position++;
      if (major === ARRAY) return `[_ ${content}]`;
      if (major === MAP) return `{_ ${content}}`;
      // Section 8.1: "(_ )" would not tell bytes from text.
      return content ? `(_ ${content})` : major === TEXT ? '""_' : "''_";
    }
    if (major < ARRAY || major > TAG) {
      const { value, length } = decodeFirst(this.#bytes.subarray(start));
      this.#position += length;
      return scalar(value);
    }

    this.#position += info < ONE_BYTE ? 1 : 1 + (1 << (info - ONE_BYTE));
    const argument = info < ONE_BYTE ? info : readUnsigned(this.#bytes, start + 1, this.#position);
    if (major === ARRAY) return `[${this.#list(major, argument)}]`;
    if (major === MAP) return `{${this.#list(major, argument)}}`;
    const tag = Number.isSafeInteger(argument)
      ? argument
      : toBigInt(this.#bytes.subarray(start + 1, this.#position));
    return this.#tagged(tag);
  }

  #tagged(tag: number | bigint): string {
    const content = this.item();
    // Only a preferred bignum is shown as a number, so that 2(h'01') is not mistaken for 1.
    if (tag === POSITIVE_BIGNUM || tag === NEGATIVE_BIGNUM) {
      const hex = /^h'(?!00)(.*)'$/.exec(content)?.[1] ?? '';
      if (hex.length > 2 * 8 && hex.length <= 2 * LONGEST_DECIMAL) {
        const magnitude = BigInt(`0x${hex}`);
        return String(tag === POSITIVE_BIGNUM ? magnitude : ~magnitude);
      }
    }
    return `${tag}(${content})`;
  }

  #list(major: number, count: number): string {
    let text = '';
    for (let i = 0; i < count && this.#bytes[this.#position] !== BREAK; i++) {
      if (i > 0) text += ', ';
      text += major === MAP ? `${this.item()}: ${this.item()}` : this.item();
    }
    return text;
  }
}

function scalar(value: CborValue): string {
  if (typeof value === 'string') return quote(value);
  if (value instanceof Uint8Array) return `h'${toHex(value)}'`;
  if (value instanceof CborSimple) return `simple(${value.value})`;
  if (value instanceof CborFloat) return float(value.value);
  if (typeof value === 'number' && !Number.isInteger(value)) return float(value);
  return typeof value === 'object' ? 'null' : String(value);
}

/** A float always shows a decimal point, so that it is not read as an integer. */
function float(value: number): string {
  return Object.is(value, -0) ? '-0.0' : String(value).replace(/^-?\d+(?=e|$)/, '$&.0');
}

function quote(text: string): string {
  // In pieces, since a replacement lists all its matches first, which could fill the heap.
  return JSON.stringify(text).replace(/.{1,4096}/gsu, (piece) =>
    piece.replace(UNPRINTABLE, escape),
  );
}

function escape(run: string): string {
  const units: string[] = [];
  for (let i = 0; i < run.length; i++) units.push(run.charCodeAt(i).toString(16).padStart(4, '0'));
  return `\\u${units.join('\\u')}`;
}
