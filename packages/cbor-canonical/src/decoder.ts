// The strict reader behind decode and decodeFirst (RFC 8949 sections 3 and 5.3).
import { isBytes, toBigInt } from './bytes.ts';
import {
  BYTES_PER_ITEM,
  COMPARISONS_PER_ITEM,
  isBadlyHashed,
  isWideNumber,
  SHORT_TEXT,
  TEXT_BYTES_PER_ITEM,
} from './costs.ts';
import { CborError, toCborError } from './error.ts';
import {
  ARRAY,
  BREAK,
  BYTES,
  EIGHT_BYTES,
  FALSE,
  FIRST_EXTENDED_SIMPLE,
  INDEFINITE,
  INFO_MASK,
  MAP,
  NEGATIVE,
  NEGATIVE_BIGNUM,
  ONE_BYTE,
  POSITIVE_BIGNUM,
  SIMPLE,
  TAG,
  TEXT,
  UNDEFINED,
  UNSIGNED,
} from './format.ts';
import { readFloat } from './float.ts';
import { fitsTag, readUnsigned } from './head.ts';
import { identify, type Identities } from './key-identity.ts';
import { fromUtf8 } from './utf8.ts';
import { CborFloat, CborSimple, CborTag, type CborValue } from './values.ts';

const NAMED_SIMPLES = [false, true, null, undefined];

const malformed = (offset: number): CborError =>
  new CborError('ERR_CBOR_MALFORMED', 'malformed CBOR', offset);

/** Further demands on how items are encoded. Each is given where the item starts, and may throw. */
export interface FormCheck {
  /** `size` bytes hold the argument, which is `Infinity` for an indefinite length. */
  head(start: number, major: number, size: number, argument: number): void;
  /** A map key, and where the different key before it starts. */
  keys(start: number, previous: number): void;
  bignum(start: number, magnitude: Uint8Array): void;
}

/** Reads one item from the start of some bytes. */
export class Decoder {
  readonly #bytes: Uint8Array;
  readonly #maxDepth: number;
  readonly #maxItems: number;
  readonly #usage: { items: number };
  readonly #form: FormCheck | undefined;
  #position = 0;
  // Made on first need: each costs more than decoding a small header does.
  #buffer: ArrayBufferLike | undefined;
  #floats: DataView | undefined;
  #identities: Identities | undefined;

  constructor(
    bytes: Uint8Array,
    maxDepth: number,
    maxItems: number,
    usage: { items: number },
    form?: FormCheck,
  ) {
    if (!isBytes(bytes)) throw new CborError('ERR_CBOR_UNSUPPORTED', 'CBOR input is no Uint8Array');
    this.#bytes = bytes;
    this.#maxDepth = maxDepth;
    this.#maxItems = maxItems;
    this.#usage = usage;
    this.#form = form;
  }

  /** How many bytes have been read. */
  get length(): number {
    return this.#position;
  }

  /** The item. Unless it is a prefix, nothing may follow it. */
  read(isPrefix?: boolean): CborValue {
    try {
      const value = this.#item(0);
      if (isPrefix || this.#position === this.#bytes.length) return value;
      throw new CborError(
        'ERR_CBOR_TRAILING_BYTES',
        'trailing bytes after CBOR item',
        this.#position,
      );
    } catch (error) {
      throw toCborError(error, this.#position);
    }
  }

  #item(depth: number): CborValue {
    const start = this.#position;
    const initial = this.#bytes[this.#skip(1, start)] ?? 0;
    const major = initial >> 5;
    const info = initial & INFO_MASK;
    this.#count(1, start);

    let argument = info;
    let size = 0;
    if (info > EIGHT_BYTES) {
      if (info !== INDEFINITE || major < BYTES || major > MAP) throw malformed(start);
      argument = Infinity;
    } else if (info >= ONE_BYTE) {
      size = 1 << (info - ONE_BYTE);
      argument = readUnsigned(this.#bytes, this.#skip(size, start), this.#position);
    }
    this.#form?.head(start, major, size, argument);

    if (major <= NEGATIVE) {
      const value = major === UNSIGNED ? argument : -1 - argument;
      if (Number.isSafeInteger(value)) return value;
      return major === UNSIGNED ? this.#bigArgument(start) : ~this.#bigArgument(start);
    }
    if (major <= TEXT) {
      if (info === INDEFINITE) return this.#chunks(initial);
      const from = this.#skip(argument, start);
      return major === BYTES ? this.#view(from) : this.#text(from, start);
    }
    if (major === SIMPLE) {
      if (size > 1) {
        this.#floats ??= new DataView(this.#bytes.buffer, this.#bytes.byteOffset);
        const value = readFloat(this.#floats, start + 1, size);
        return Number.isInteger(value) ? new CborFloat(value) : value;
      }
      // Section 3.3: a simple value below 32 has no two-byte form.
      if (size && argument < FIRST_EXTENDED_SIMPLE) throw malformed(start);
      return argument < FALSE || argument > UNDEFINED
        ? new CborSimple(argument)
        : NAMED_SIMPLES[argument - FALSE];
    }

    // Negated, so that a limit of NaN refuses everything rather than nothing.
    if (!(++depth <= this.#maxDepth)) {
      throw new CborError('ERR_LIMIT_DEPTH', `CBOR exceeds maxDepth ${this.#maxDepth}`, start);
    }
    if (major === TAG) {
      const tag = Number.isSafeInteger(argument) ? argument : this.#bigArgument(start);
      return this.#tagged(tag, depth, start);
    }
    if (info !== INDEFINITE) {
      // A count that the input cannot hold, or the limit will not allow, is refused unread.
      this.#position = this.#skip(argument, start);
      this.#count(0, start, argument);
    }
    if (major !== ARRAY) return this.#map(argument, depth);
    const items: CborValue[] = [];
    while (this.#more(argument--)) items.push(this.#item(depth));
    return items;
  }

  #map(count: number, depth: number): CborValue {
    const map = new Map<CborValue, CborValue>();
    let identities: Set<number> | undefined;
    let previous = 0;
    let badlyHashed = 0;
    let wide = 0;
    let entries = 0;
    while (this.#more(count--)) {
      const start = this.#position;
      const key = this.#item(depth);
      let cost = Math.floor((this.#position - start) / BYTES_PER_ITEM);
      if (isBadlyHashed(key)) cost += badlyHashed++ * (cost + 1);
      // A small map is cheap whatever its keys, and is spared the conversion to a number.
      if (entries >= COMPARISONS_PER_ITEM && isWideNumber(key)) {
        cost += Math.floor(wide++ / COMPARISONS_PER_ITEM);
      }
      this.#count(cost, start);

      // Section 5.6. A Map compares primitives, but not objects, nor a small bignum with a number.
      if (typeof key === 'object' || typeof key === 'bigint') {
        identities ??= new Set([...map.keys()].map((earlier) => this.#identify(earlier)));
      }
      identities?.add(this.#identify(key));
      map.set(key, this.#item(depth));
      if ((identities ?? map).size < ++entries) {
        throw new CborError('ERR_CBOR_DUPLICATE_KEY', 'duplicate CBOR map key', start);
      }
      if (previous) this.#form?.keys(start, previous);
      previous = start;
    }
    return map;
  }

  #tagged(tag: number | bigint, depth: number, start: number): CborValue {
    const initial = this.#bytes[this.#position] ?? 0;
    const value = this.#item(depth);
    if (!fitsTag(tag, initial)) throw malformed(start);
    if (tag > NEGATIVE_BIGNUM || !(value instanceof Uint8Array)) return new CborTag(tag, value);
    this.#form?.bignum(start, value);
    this.#count(Math.floor(value.length / BYTES_PER_ITEM), start);
    return tag === POSITIVE_BIGNUM ? toBigInt(value) : ~toBigInt(value);
  }

  #text(from: number, start: number): string {
    if (this.#position - from <= SHORT_TEXT) {
      const bytes = this.#bytes;
      const end = this.#position;
      let text = '';
      let bits = 0;
      for (let i = from; i < end; i++) {
        const byte = bytes[i] ?? 0;
        bits |= byte;
        text += String.fromCharCode(byte);
      }
      if (bits < 0x80) return text;
    }
    this.#count(Math.floor((this.#position - from) / TEXT_BYTES_PER_ITEM), start);
    const text = fromUtf8(this.#view(from));
    if (text !== undefined) return text;
    throw new CborError('ERR_CBOR_INVALID_UTF8', 'invalid UTF-8 in CBOR text', start);
  }

  #chunks(initial: number): CborValue {
    const chunks: Uint8Array[] = [];
    let text = '';
    let length = 0;
    while (this.#more(Infinity)) {
      // Section 3.2.3: each chunk is a definite-length string of the same type, valid by itself.
      const next = this.#bytes[this.#position];
      if (next !== undefined && (next === initial || next >> 5 !== initial >> 5)) {
        throw malformed(this.#position);
      }
      const chunk = this.#item(0);
      if (typeof chunk === 'string') text += chunk;
      if (chunk instanceof Uint8Array) {
        chunks.push(chunk);
        length += chunk.length;
      }
    }
    if (initial >> 5 === TEXT) return text;
    const joined = new Uint8Array(length);
    for (const chunk of chunks.reverse()) joined.set(chunk, (length -= chunk.length));
    return joined;
  }

  /** Whether a container goes on. `Infinity` stands for "up to the break", which this consumes. */
  #more(remaining: number): boolean {
    if (remaining !== Infinity || this.#bytes[this.#position] !== BREAK) return remaining > 0;
    this.#position++;
    return false;
  }

  /** Moves past `length` bytes of the item at `start`, and gives the position of the first. */
  #skip(length: number, start: number): number {
    const from = this.#position;
    if (length > this.#bytes.length - from) {
      throw new CborError('ERR_CBOR_TRUNCATED', 'truncated CBOR item', start);
    }
    this.#position += length;
    return from;
  }

  /** The bytes from `from` to the current position. Unlike `subarray`, never a `Buffer`. */
  #view(from: number): Uint8Array {
    return new Uint8Array(
      (this.#buffer ??= this.#bytes.buffer),
      this.#bytes.byteOffset + from,
      this.#position - from,
    );
  }

  #identify(key: CborValue): number {
    return identify(key, (this.#identities ??= new Map<CborValue, number>()));
  }

  #bigArgument(start: number): bigint {
    return toBigInt(this.#view(start + 1));
  }

  /** Adds `items` to the usage, and demands room for `ahead` more. */
  #count(items: number, start: number, ahead = 0): void {
    if (!((this.#usage.items += items) + ahead <= this.#maxItems)) {
      throw new CborError('ERR_LIMIT_ITEMS', `CBOR exceeds maxItems ${this.#maxItems}`, start);
    }
  }
}
