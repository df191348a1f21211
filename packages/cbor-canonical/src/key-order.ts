// The order of map keys (RFC 8949 sections 4.2.1 and 4.2.3).
import { compareEncoded } from './bytes.ts';
import { CborError } from './error.ts';
import type { CborValue } from './values.ts';

/** A map entry whose key has the form `Key`. */
export interface Entry<Key> {
  readonly key: Key;
  readonly value: CborValue;
}

/** A safe integer or ASCII text: its bytewise rank can be told without encoding it. */
export type PlainKey = number | string;

/** Up to this many entries, insertion beats the set-up cost of `Array.prototype.sort`. */
const FEW = 16;

/** Whether `key` is a {@link PlainKey}. */
export function isPlainKey(key: CborValue): key is PlainKey {
  if (typeof key !== 'string') return Number.isSafeInteger(key) && !Object.is(key, -0);
  for (let i = 0; i < key.length; i++) if (key.charCodeAt(i) >= 0x80) return false;
  return true;
}

/** Bytewise order: 0, 1, …, then -1, -2, …, then text by length and content. */
export function comparePlain(a: PlainKey, b: PlainKey): number {
  if (typeof a === 'number') {
    if (typeof b !== 'number') return -1;
    return a >= 0 && b >= 0 ? a - b : b - a;
  }
  if (typeof b === 'number') return 1;
  return a.length - b.length || (a < b ? -1 : Number(a > b));
}

/** RFC 7049's order of encoded keys. */
export function compareLengthFirst(a: Uint8Array, b: Uint8Array): number {
  return a.length - b.length || compareEncoded(a, b);
}

/** Sorts `entries` in place and refuses two equal keys, which any sort has to compare. */
export function sortEntries<Key>(entries: Entry<Key>[], compare: (a: Key, b: Key) => number): void {
  if (entries.length > FEW) {
    entries.sort((a, b) => distinct(compare(a.key, b.key)));
    return;
  }
  let sorted = 0;
  for (const entry of entries) {
    let at = sorted++;
    for (; at > 0; at--) {
      const before = entries[at - 1];
      if (!before || distinct(compare(before.key, entry.key)) < 0) break;
      entries[at] = before;
    }
    entries[at] = entry;
  }
}

function distinct(order: number): number {
  if (order === 0) throw new CborError('ERR_CBOR_DUPLICATE_KEY', 'two map keys are equal in CBOR');
  return order;
}
