// Walks a value and writes its preferred serialization (RFC 8949 sections 4.1 and 4.2).
import { compareEncoded, isBytes, toBigInt } from './bytes.ts';
import { CborError } from './error.ts';
import {
  ARRAY,
  FALSE,
  FIRST_EXTENDED_SIMPLE,
  MAP,
  NEGATIVE,
  NEGATIVE_BIGNUM,
  NULL,
  POSITIVE_BIGNUM,
  SIMPLE,
  TAG,
  TRUE,
  UNDEFINED,
  UNSIGNED,
} from './format.ts';
import { fitsTag } from './head.ts';
import {
  compareLengthFirst,
  comparePlain,
  isPlainKey,
  sortEntries,
  type Entry,
  type PlainKey,
} from './key-order.ts';
import { CborFloat, CborSimple, CborTag, type CborValue } from './values.ts';
import type { Writer } from './writer.ts';

/** How many arrays, maps and tags may nest: well within the stack of every engine. */
export const MAX_DEPTH = 1024;
/** Shallower values are spared the search for cycles. */
const SUSPECT_DEPTH = 8;
const MAX_ARGUMENT = 0xffff_ffff_ffff_ffffn;

const unsupported = (message: string): CborError => new CborError('ERR_CBOR_UNSUPPORTED', message);

/** Writes one value. */
export class Encoder {
  readonly #writer: Writer;
  readonly #lengthFirst: boolean;
  #ancestors: object[] | undefined;
  #openKeys = 0;
  /** Whether -0.0 was written inside a map key. */
  hasNegativeZeroKey = false;

  constructor(writer: Writer, lengthFirst: boolean) {
    this.#writer = writer;
    this.#lengthFirst = lengthFirst;
  }

  item(value: CborValue, depth: number): void {
    const writer = this.#writer;
    if (typeof value === 'number') {
      if (!Number.isSafeInteger(value) || Object.is(value, -0)) this.#float(value);
      else if (value < 0) writer.head(NEGATIVE, -1 - value);
      else writer.head(UNSIGNED, value);
    } else if (typeof value === 'string') writer.text(value);
    else if (typeof value === 'boolean') writer.head(SIMPLE, value ? TRUE : FALSE);
    else if (typeof value === 'bigint') this.#bigint(value);
    else if (value === null) writer.head(SIMPLE, NULL);
    else if (value === undefined) writer.head(SIMPLE, UNDEFINED);
    else if (isArray(value)) this.#array(value, this.#enter(value, depth));
    else if (isBytes(value)) writer.bytes(value);
    else if (isMap(value)) this.#map(value, this.#enter(value, depth));
    else if (value instanceof CborTag) this.#tagged(value, this.#enter(value, depth));
    else if (value instanceof CborSimple) this.#simple(value.value);
    else if (value instanceof CborFloat && typeof value.value === 'number')
      this.#float(value.value);
    else {
      throw unsupported(
        `this ${typeof value} is no CBOR value: use a Map, or encodeObject from @x/cbor-canonical/objects`,
      );
    }
  }

  /** Gives the depth inside `container`. */
  #enter(container: object, depth: number): number {
    if (depth >= SUSPECT_DEPTH) {
      // Floyd's method: on a path that loops, some container is also the one at half its depth.
      this.#ancestors ??= [];
      this.#ancestors[depth] = container;
      if (this.#ancestors[depth >> 1] === container) {
        throw new CborError('ERR_LIMIT_DEPTH', 'the value contains itself');
      }
      if (depth >= MAX_DEPTH) {
        throw new CborError('ERR_LIMIT_DEPTH', `the value nests deeper than ${MAX_DEPTH}`);
      }
    }
    return depth + 1;
  }

  #array(items: readonly CborValue[], depth: number): void {
    const { length } = items;
    this.#writer.head(ARRAY, length);
    for (let i = 0; i < length; i++) this.item(items[i], depth);
  }

  #map(map: ReadonlyMap<CborValue, CborValue>, depth: number): void {
    const plain = this.#lengthFirst ? undefined : plainEntries(map);
    if (plain) {
      sortEntries(plain, comparePlain);
      this.#writer.head(MAP, plain.length);
      for (const { key, value } of plain) {
        this.item(key, depth);
        this.item(value, depth);
      }
      return;
    }

    const entries: Entry<Uint8Array>[] = [];
    const start = this.#writer.position;
    this.#openKeys++;
    for (const [key, value] of map) {
      this.item(key, depth);
      entries.push({ key: this.#writer.take(start), value });
    }
    this.#openKeys--;
    sortEntries(entries, this.#lengthFirst ? compareLengthFirst : compareEncoded);
    this.#writer.head(MAP, entries.length);
    for (const { key, value } of entries) {
      this.#writer.raw(key);
      this.item(value, depth);
    }
  }

  #tagged({ tag, value }: CborTag, depth: number): void {
    if (!(typeof tag === 'bigint' || Number.isSafeInteger(tag)) || tag < 0 || tag > MAX_ARGUMENT) {
      throw unsupported('a tag number must be an integer from 0 to 2^64 - 1');
    }
    const number = Number(tag);
    if ((number === POSITIVE_BIGNUM || number === NEGATIVE_BIGNUM) && isBytes(value)) {
      this.#bigint(number === POSITIVE_BIGNUM ? toBigInt(value) : ~toBigInt(value));
      return;
    }
    if (typeof tag === 'bigint') this.#writer.bigHead(TAG, tag);
    else this.#writer.head(TAG, tag);
    const start = this.#writer.position;
    this.item(value, depth);
    if (!fitsTag(number, this.#writer.initialAt(start))) {
      throw unsupported('tag 0 takes text, tag 1 a number, and tags 2 and 3 take bytes');
    }
  }

  #bigint(value: bigint): void {
    const negative = value < 0n;
    const argument = negative ? ~value : value;
    if (argument <= MAX_ARGUMENT) {
      this.#writer.bigHead(negative ? NEGATIVE : UNSIGNED, argument);
    } else {
      this.#writer.head(TAG, negative ? NEGATIVE_BIGNUM : POSITIVE_BIGNUM);
      this.#writer.bytes(fromBigInt(argument));
    }
  }

  #float(value: number): void {
    if (this.#openKeys > 0 && Object.is(value, -0)) this.hasNegativeZeroKey = true;
    this.#writer.float(value);
  }

  #simple(value: number): void {
    const unnamed = value < FALSE || value >= FIRST_EXTENDED_SIMPLE;
    if (!Number.isInteger(value) || value < 0 || value > 255 || !unnamed) {
      throw unsupported('a CborSimple must be 0 to 19 or 32 to 255');
    }
    this.#writer.head(SIMPLE, value);
  }
}

/** The entries of `map`, if all its keys are plain. */
function plainEntries(map: ReadonlyMap<CborValue, CborValue>): Entry<PlainKey>[] | undefined {
  const entries: Entry<PlainKey>[] = [];
  for (const [key, value] of map) {
    if (!isPlainKey(key)) return undefined;
    entries.push({ key, value });
  }
  return entries;
}

/** The shortest big-endian form, by way of hexadecimal text, which takes linear time. */
function fromBigInt(value: bigint): Uint8Array {
  const digits = value.toString(16);
  const hex = digits.length % 2 ? `0${digits}` : digits;
  return new Uint8Array(hex.length / 2).map((_, i) => parseInt(hex.slice(2 * i, 2 * i + 2), 16));
}

function isArray(value: CborValue): value is readonly CborValue[] {
  return Array.isArray(value);
}

/** By shape too, for a Map of another realm and for any other ReadonlyMap. */
function isMap(value: object): value is ReadonlyMap<CborValue, CborValue> {
  return (
    value instanceof Map ||
    (typeof value === 'object' && 'get' in value && 'size' in value && Symbol.iterator in value)
  );
}
