// Reads DER (ITU-T X.690) in place. The library builds a tree, which takes seconds for a long CRL.
import { CoseError } from '@x/cose-core';

/** The first byte of each type. That of `[n]` is `PRIMITIVE + n` or `CONSTRUCTED + n`. */
export const Tag = {
  BOOLEAN: 0x01,
  INTEGER: 0x02,
  BIT_STRING: 0x03,
  OCTET_STRING: 0x04,
  NULL: 0x05,
  OID: 0x06,
  ENUMERATED: 0x0a,
  UTF8_STRING: 0x0c,
  PRINTABLE_STRING: 0x13,
  IA5_STRING: 0x16,
  UTC_TIME: 0x17,
  GENERALIZED_TIME: 0x18,
  SEQUENCE: 0x30,
  SET: 0x31,
  PRIMITIVE: 0x80,
  CONSTRUCTED: 0xa0,
} as const;

/** For a serial number, a date or an object identifier. */
const MAX_VALUE_BYTES = 128;
/** A call may have only so many arguments. */
const TEXT_SLICE = 4096;

const LONG_LENGTH = 0x80;
const TRUE = 0xff;

/** The error for bytes that are no CRL. */
export function malformedCrl(problem: string, cause?: unknown): CoseError {
  return new CoseError('ERR_X509_MALFORMED', `a CRL is malformed: ${problem}`, { cause });
}

/** One element, whose members are taken in their order. */
export class DerReader {
  readonly #bytes: Uint8Array;
  readonly #head: number;
  readonly #start: number;
  readonly #end: number;
  #at: number;

  /** Without positions, the members are all of `bytes`. */
  constructor(bytes: Uint8Array, head = 0, start = 0, end = bytes.length) {
    this.#bytes = bytes;
    this.#head = head;
    this.#start = start;
    this.#end = end;
    this.#at = start;
  }

  /** The element with its tag and length, as a view. */
  get whole(): Uint8Array {
    return this.#bytes.subarray(this.#head, this.#end);
  }

  /** The element's content, as a view. */
  get content(): Uint8Array {
    return this.#bytes.subarray(this.#start, this.#end);
  }

  /** The tag of the next member, if there is one. */
  get nextTag(): number | undefined {
    return this.#at < this.#end ? this.#bytes[this.#at] : undefined;
  }

  /** The next member, if it has this tag. */
  optional(tag: number): DerReader | undefined {
    if (this.nextTag !== tag) return undefined;
    const head = this.#at;
    let start = head + 2;
    let length = this.#bytes[head + 1] ?? 0;
    if (length >= LONG_LENGTH) {
      const digits = this.#bytes.subarray(start, start + length - LONG_LENGTH);
      start += length - LONG_LENGTH;
      length = digits.reduce((sum, digit) => sum * 256 + digit, 0);
      // Section 10.1: a length is definite, and as short as it can be.
      if (length < LONG_LENGTH || digits[0] === 0) throw malformedCrl('it is not DER');
    }
    if (start + length > this.#end) throw malformedCrl('it is cut short');
    this.#at = start + length;
    return new DerReader(this.#bytes, head, start, this.#at);
  }

  /** The next member, which must have this tag. */
  take(tag: number): DerReader {
    const member = this.optional(tag);
    if (!member) throw malformedCrl('a field is missing or has the wrong type');
    return member;
  }

  /** As `take`, for the last member. */
  last(tag: number): DerReader {
    const member = this.take(tag);
    this.finish();
    return member;
  }

  /** A BOOLEAN that is false by default. */
  flag(tag: number): boolean {
    const content = this.optional(tag)?.content;
    if (!content) return false;
    if (content.length === 1 && (content[0] === 0 || content[0] === TRUE)) return content[0] !== 0;
    throw malformedCrl('a BOOLEAN is not DER');
  }

  /** Refuses a member that was not taken, since a restriction may be lost with it. */
  finish(): void {
    if (this.#at < this.#end) throw malformedCrl('a field is surplus or out of place');
  }
}

/** The content of a number, a date or an identifier, which must be short. */
export function valueOf({ content }: DerReader): Uint8Array {
  if (content.length > 0 && content.length <= MAX_VALUE_BYTES) return content;
  throw malformedCrl(`a number, date or identifier is empty or over ${MAX_VALUE_BYTES} bytes`);
}

/** A character for each byte. A spread would go through an iterator, for every entry of a CRL. */
export function textOf(bytes: Uint8Array): string {
  if (bytes.length <= TEXT_SLICE)
    return String(Reflect.apply(String.fromCharCode, undefined, bytes));
  return textOf(bytes.subarray(0, TEXT_SLICE)) + textOf(bytes.subarray(TEXT_SLICE));
}

/** RFC 5280 section 4.1.2.5: whole seconds in UTC, and two digits of a year mean 1950 to 2049. */
export function readTime(fields: DerReader): number | undefined {
  const short = fields.optional(Tag.UTC_TIME);
  const element = short ?? fields.optional(Tag.GENERALIZED_TIME);
  if (!element) return undefined;
  const written = textOf(valueOf(element));
  const text = short ? (written < '50' ? '20' : '19') + written : written;
  const iso = text.replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)Z$/, '$1-$2-$3T$4:$5:$6.000Z');
  const date = new Date(iso);
  if (iso === text || date.toJSON() !== iso) throw malformedCrl('one of its dates is no date');
  return date.getTime();
}
