// Reads DER (ITU-T X.690) in place. asn1js builds a tree, which takes seconds for a long CRL, and it
// cannot be loaded without a strict TextDecoder, which React Native lacks.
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
  RELATIVE_OID: 0x0d,
  NUMERIC_STRING: 0x12,
  PRINTABLE_STRING: 0x13,
  TELETEX_STRING: 0x14,
  VIDEOTEX_STRING: 0x15,
  IA5_STRING: 0x16,
  UTC_TIME: 0x17,
  GENERALIZED_TIME: 0x18,
  GRAPHIC_STRING: 0x19,
  VISIBLE_STRING: 0x1a,
  GENERAL_STRING: 0x1b,
  UNIVERSAL_STRING: 0x1c,
  BMP_STRING: 0x1e,
  SEQUENCE: 0x30,
  SET: 0x31,
  PRIMITIVE: 0x80,
  CONSTRUCTED: 0xa0,
} as const;

const LONG_LENGTH = 0x80;
const TRUE = 0xff;
/** Section 8.1.2.4: in these bits of a tag, it means that the number follows, in base 128. */
const LONG_TAG = 0x1f;

/** The error for bytes that are no certificate, or no other kind of thing. */
export function malformed(problem: string, kind = 'certificate'): CoseError {
  return new CoseError('ERR_X509_MALFORMED', `a ${kind} is malformed: ${problem}`);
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

  /** The element's first byte. */
  get tag(): number {
    return this.#bytes[this.#head] ?? 0;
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
    let start = (tag & LONG_TAG) === LONG_TAG ? this.#afterLongTag() : head + 1;
    let length = this.#bytes[start++] ?? 0;
    if (length >= LONG_LENGTH) {
      const digits = this.#bytes.subarray(start, start + length - LONG_LENGTH);
      start += length - LONG_LENGTH;
      length = digits.reduce((sum, digit) => sum * 256 + digit, 0);
      // Section 10.1: a length is definite, and as short as it can be.
      if (length < LONG_LENGTH || digits[0] === 0) throw malformed('it is not DER');
    }
    if (start + length > this.#end) throw malformed('it is cut short');
    this.#at = start + length;
    return new DerReader(this.#bytes, head, start, this.#at);
  }

  /** The next member, which must have this tag. */
  take(tag: number): DerReader {
    const member = this.optional(tag);
    if (!member) throw malformed('a field is missing or has the wrong type');
    return member;
  }

  /** The next member, whatever its tag. */
  next(): DerReader {
    return this.take(this.nextTag ?? Tag.NULL);
  }

  /** All the members that are left. If a tag is given, each must have it. */
  rest(tag?: number): DerReader[] {
    const members: DerReader[] = [];
    while (this.nextTag !== undefined) members.push(this.take(tag ?? this.nextTag));
    return members;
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
    throw malformed('a BOOLEAN is not DER');
  }

  /** Refuses a member that was not taken, since a restriction may be lost with it. */
  finish(): void {
    if (this.#at < this.#end) throw malformed('a field is surplus or out of place');
  }

  #afterLongTag(): number {
    let at = this.#at + 1;
    const first = this.#bytes[at] ?? 0;
    if (first < LONG_TAG || first === LONG_LENGTH) throw malformed('it is not DER');
    while ((this.#bytes[at] ?? 0) >= LONG_LENGTH) at++;
    return at + 1;
  }
}
