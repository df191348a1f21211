// CBOR items with the place of each in the message.
import { CborError, CborTag, decode, decodeFirst } from '@x/cbor-canonical';
import type { CborValue, DecodeOptions } from '@x/cbor-canonical';
import { isArray, isBytes } from '@x/cose-core/toolkit';
import { argumentAt, headLength, isIndefinite, isTag, mayBeCbor } from './heads.ts';

/** Byte offsets in the message: the first, and the one after the last. */
export type ByteRange = readonly [start: number, end: number];

/** A decoded item. */
export interface Item {
  readonly value: CborValue;
  readonly range: ByteRange;
  /** An array's items, a map's keys and values in turn, or a tag's content. */
  readonly parts: readonly Item[];
  /** Where a byte string's content starts, if it lies in the message in one piece. */
  readonly contentStart: number | undefined;
  /** What it was decoded from, and its offsets there. Unlike `range`, these hold within chunks. */
  readonly source: Uint8Array;
  readonly start: number;
  readonly end: number;
  /** Whether it is no item, but stands for a sequence of them as if they were an array. */
  readonly isSequence?: true;
}

/** How many byte strings, one in another, are opened. */
export const MAX_EMBEDDING = 8;

/** The offset of some bytes in the message, or the range of every item where they lie in chunks. */
type Origin = number | ByteRange;

const NO_PARTS: readonly Item[] = [];

function rangeOf(origin: Origin, start: number, end: number): ByteRange {
  return typeof origin === 'number' ? [origin + start, origin + end] : origin;
}

const BREAK_LENGTH = 1;

/** Whether a decoded value is a map. */
export function isMap(value: CborValue): value is ReadonlyMap<CborValue, CborValue> {
  return value instanceof Map;
}

function partsOf(value: CborValue): readonly CborValue[] | undefined {
  if (value instanceof CborTag) return [value.value];
  if (!isMap(value)) return isArray(value) ? value : undefined;
  const parts: CborValue[] = [];
  for (const [key, member] of value) parts.push(key, member);
  return parts;
}

/** Finds the items of a value that was decoded from `source`, starting at `position`. */
function place(root: CborValue, source: Uint8Array, position: number, origin: Origin): Item {
  const walk = (value: CborValue): Item => {
    const start = position;
    const initial = source[start] ?? 0;
    const inner = partsOf(value);
    const isString = isBytes(value) || typeof value === 'string';
    const isWhole = isString && !isIndefinite(initial);
    if (isWhole) position += headLength(initial) + argumentAt(source, start);
    else if (inner || !(isString || isTag(initial))) position += headLength(initial);
    // A string in chunks, or a bignum.
    else position += decodeFirst(source.subarray(start), { maxItems: Infinity }).length;
    const parts = inner?.length ? inner.map(walk) : NO_PARTS;
    if (inner && isIndefinite(initial)) position += BREAK_LENGTH;

    const range = rangeOf(origin, start, position);
    const isInPlace = isWhole && isBytes(value) && typeof origin === 'number';
    const contentStart = isInPlace ? range[1] - value.length : undefined;
    return { value, parts, range, contentStart, source, start, end: position };
  };
  return walk(root);
}

/** Decodes exactly one item strictly, and finds each item in it. */
export function locate(bytes: Uint8Array, origin: Origin, limits: DecodeOptions): Item {
  return place(decode(bytes, limits), bytes, 0, origin);
}

/**
 * Like `locate`, but several items are read as a sequence, if `accepts` takes it for one.
 * Otherwise what follows the first item is refused as trailing bytes.
 */
export function locateSequence(
  source: Uint8Array,
  origin: Origin,
  limits: DecodeOptions,
  accepts: (sequence: Item) => boolean = () => true,
): Item {
  const itemAt = (start: number): Item =>
    place(decodeFirst(source.subarray(start), limits).value, source, start, origin);
  const first = itemAt(0);
  const parts = [first];
  let { end } = first;
  if (end === source.length) return first;
  try {
    while (end < source.length) {
      const next = itemAt(end);
      parts.push(next);
      end = next.end;
    }
    const value = parts.map((part) => part.value);
    const range = rangeOf(origin, 0, end);
    const all = { ...first, value, parts, range, end, contentStart: undefined };
    if (accepts(all)) return { ...all, isSequence: true };
  } catch (error) {
    if (!(error instanceof CborError) || error.code === 'ERR_LIMIT_ITEMS') throw error;
  }
  throw new CborError('ERR_CBOR_TRAILING_BYTES', 'trailing bytes after CBOR item', first.end);
}

/** The item that a byte string holds, if it holds exactly one. */
export function embedded(item: Item, limits: DecodeOptions): Item | undefined {
  if (!isBytes(item.value) || !mayBeCbor(item.value)) return undefined;
  try {
    return locate(item.value, item.contentStart ?? item.range, limits);
  } catch (error) {
    if (error instanceof CborError) return undefined;
    throw error;
  }
}

/** A map's entries. */
export function entriesOf({ parts }: Item): [key: Item, value: Item][] {
  const entries: [Item, Item][] = [];
  for (let at = 0; at < parts.length; at += 2) {
    const [key, value] = [parts[at], parts[at + 1]];
    if (key && value) entries.push([key, value]);
  }
  return entries;
}
