// CBOR items with the place of each in the message.
import { CborError, CborTag, decode, decodeFirst } from '@x/cbor-canonical';
import type { CborValue, DecodeOptions } from '@x/cbor-canonical';
import { isArray, isBytes } from '@x/cose-core/toolkit';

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
}

// RFC 8949 section 3.
const INFO_MASK = 31;
const ONE_BYTE = 24;
const INDEFINITE = 31;
const BREAK_LENGTH = 1;

/** The initial byte, and the 1, 2, 4 or 8 bytes of argument that its additional information asks for. */
function headLength(info: number): number {
  const hasArgumentBytes = info >= ONE_BYTE && info !== INDEFINITE;
  return hasArgumentBytes ? 1 + 2 ** (info - ONE_BYTE) : 1;
}

/** Whether a decoded value is a map. */
export function isMap(value: CborValue): value is ReadonlyMap<CborValue, CborValue> {
  return value instanceof Map;
}

function partsOf(value: CborValue): readonly CborValue[] | undefined {
  if (value instanceof CborTag) return [value.value];
  if (isMap(value)) return [...value].flat();
  return isArray(value) ? value : undefined;
}

/**
 * Decodes strictly, and finds each item. `origin` is the offset of `bytes` in the message, or the
 * range to give every item where they lie there in chunks.
 */
export function locate(bytes: Uint8Array, origin: number | ByteRange, limits: DecodeOptions): Item {
  let position = 0;
  const walk = (value: CborValue): Item => {
    const start = position;
    const info = (bytes[start] ?? 0) & INFO_MASK;
    const inner = partsOf(value);
    if (inner) position += headLength(info);
    else position += decodeFirst(bytes.subarray(start), { maxItems: Infinity }).length;
    const parts = inner?.map(walk) ?? [];
    if (inner && info === INDEFINITE) position += BREAK_LENGTH;

    if (typeof origin !== 'number') return { value, parts, range: origin, contentStart: undefined };
    const end = origin + position;
    const contentStart = isBytes(value) && info !== INDEFINITE ? end - value.length : undefined;
    return { value, parts, range: [origin + start, end], contentStart };
  };
  return walk(decode(bytes, limits));
}

/** The item that a byte string holds, if it holds exactly one. */
export function embedded(item: Item, limits: DecodeOptions): Item | undefined {
  if (!isBytes(item.value)) return undefined;
  try {
    return locate(item.value, item.contentStart ?? item.range, limits);
  } catch (error) {
    if (error instanceof CborError) return undefined;
    throw error;
  }
}

/** A map's entries. */
export function entriesOf({ parts }: Item): [key: Item, value: Item][] {
  return parts.flatMap((key, at) => {
    const value = parts[at + 1];
    return at % 2 === 0 && value ? [[key, value]] : [];
  });
}
