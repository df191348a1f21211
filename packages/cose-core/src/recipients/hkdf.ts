// The expand step of HKDF, over a function that a plugin supplies: RFC 5869 section 2.3.
import { CoseError } from '../errors.ts';
import { isPending } from '../plugins/awaitable.ts';
import type { Awaitable } from '../plugins/types.ts';

/** The counter of blocks is one byte. */
const MAX_BLOCKS = 255;

/**
 * Expands a key to `length` bytes as HKDF does. `prf` gives the MAC, under that key, of some chunks
 * in a row. The result is a promise only if `prf` gives one. More than 255 of its outputs are
 * refused with `ERR_UNSUPPORTED`.
 *
 * @example
 * const prf = (chunks) => hmac(sha256, extractedKey, concatBytes(chunks));
 * const key = await hkdfExpand(prf, encodeKdfContext(layer, layer.target), 16);
 */
export function hkdfExpand(
  prf: (chunks: readonly Uint8Array[]) => Awaitable<Uint8Array>,
  info: Uint8Array,
  length: number,
): Awaitable<Uint8Array> {
  const output = new Uint8Array(length);
  let filled = 0;

  function computeBlock(counter: number, previous: Uint8Array): Awaitable<Uint8Array> {
    const block = prf([previous, info, Uint8Array.of(counter)]);
    return isPending(block)
      ? Promise.resolve(block).then((bytes) => takeBlock(counter, bytes))
      : takeBlock(counter, block);
  }

  function takeBlock(counter: number, block: Uint8Array): Awaitable<Uint8Array> {
    const longest = MAX_BLOCKS * block.length;
    if (length > longest) {
      throw new CoseError(
        'ERR_UNSUPPORTED',
        `this HKDF derives at most ${longest} bytes, not ${length}: use an algorithm with a shorter key`,
      );
    }
    output.set(block.subarray(0, length - filled), filled);
    filled += block.length;
    return filled < length ? computeBlock(counter + 1, block) : output;
  }

  return computeBlock(1, new Uint8Array(0));
}
