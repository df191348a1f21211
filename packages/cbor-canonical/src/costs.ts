// What reading costs the engine in time and memory.

/** Up to this length, a loop reads ASCII faster than a call to TextDecoder. */
export const SHORT_TEXT = 12;

/** Keys and bignums pass through strings, which fill the heap: so many bytes count as an item. */
export const BYTES_PER_ITEM = 64;

/** Text is copied to the heap, where one character beyond Latin-1 doubles its size. */
export const TEXT_BYTES_PER_ITEM = 128;

// A sender can make keys collide in V8's hash tables, which then compare each with all before it.
// The engine cannot be asked whether they do, so readers count the worst case as items.

/** V8 hashes a string of this length or more by its length alone. */
export const UNHASHED_LENGTH = 2 ** 14;

/** Comparing so many numbers takes about as long as reading one item. */
export const COMPARISONS_PER_ITEM = 512;

/** Whether `key` is a long string, or a bigint beyond the 64 bits that V8 hashes. */
export function isBadlyHashed(key: unknown): boolean {
  if (typeof key === 'string') return key.length >= UNHASHED_LENGTH;
  return typeof key === 'bigint' && Math.abs(Number(key)) > 2 ** 64;
}

/**
 * Whether `key` is a number, or text that spells one, other than a small integer. V8 hashes these
 * without a secret seed, and only among small integers are there too few that collide.
 */
export function isWideNumber(key: unknown): boolean {
  const magnitude = typeof key === 'object' ? 0 : Math.abs(Number(key));
  return magnitude >= 2 ** 20 || magnitude % 1 > 0;
}
