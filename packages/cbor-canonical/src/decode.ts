import { Decoder } from './decoder.ts';
import { DeterministicForm } from './deterministic.ts';
import { checkOptionNames, limitsOf } from './options.ts';
import type { CborValue } from './values.ts';

/** Limits and strictness of one decoding. */
export interface DecodeOptions {
  /** How many arrays, maps and tags may nest. Default 64. */
  readonly maxDepth?: number | undefined;
  /** How many items may be read, chunks of indefinite-length strings included. Default 1,000,000. */
  readonly maxItems?: number | undefined;
  /** A running count that decoding starts from and adds to, so that calls share one `maxItems`. */
  readonly usage?: { items: number } | undefined;
  /** Also refuse all but the core deterministic encoding (RFC 8949 section 4.2.1). */
  readonly deterministic?: boolean | undefined;
}

/** The item that some bytes start with. */
export interface DecodedPrefix {
  readonly value: CborValue;
  /** How many bytes it took. */
  readonly length: number;
}

function decoderOf(bytes: Uint8Array, options: DecodeOptions = {}): Decoder {
  checkOptionNames(options);
  const { maxDepth, maxItems } = limitsOf(options);
  return new Decoder(
    bytes,
    maxDepth,
    maxItems,
    options.usage ?? { items: 0 },
    options.deterministic ? new DeterministicForm(bytes) : undefined,
  );
}

/**
 * Decodes exactly one item. Definite-length byte strings in the result are views of `bytes`.
 *
 * @example
 * decode(Uint8Array.of(0xa1, 0x01, 0x26)); // Map { 1 => -7 }
 * @throws {CborError} if the input is malformed, ambiguous or over a limit.
 */
export function decode(bytes: Uint8Array, options?: DecodeOptions): CborValue {
  return decoderOf(bytes, options).read();
}

/**
 * Like {@link decode}, but leaves alone whatever follows the first item.
 *
 * @example
 * decodeFirst(Uint8Array.of(0x18, 0x2a, 0xff)); // { value: 42, length: 2 }
 */
export function decodeFirst(bytes: Uint8Array, options?: DecodeOptions): DecodedPrefix {
  const decoder = decoderOf(bytes, options);
  return { value: decoder.read(true), length: decoder.length };
}

/**
 * Like {@link decode} with these three options and no other. A bundle that has only this function
 * is spared the checks of `deterministic`.
 *
 * @example
 * decodeWithin(Uint8Array.of(0x81, 0x01), { maxDepth: 4, maxItems: 100 }, { items: 0 }); // [1]
 */
export function decodeWithin(
  bytes: Uint8Array,
  limits: { readonly maxDepth: number; readonly maxItems: number },
  usage: { items: number },
): CborValue {
  return new Decoder(bytes, limits.maxDepth, limits.maxItems, usage).read();
}
