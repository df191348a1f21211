import { decode } from './decode.ts';
import { Encoder } from './encoder.ts';
import { CborError } from './error.ts';
import type { Bytes, CborValue } from './values.ts';
import { Writer } from './writer.ts';

/** Choices in one encoding. */
export interface EncodeOptions {
  /**
   * `'bytewise'` (the default) is RFC 8949 section 4.2.1. `'length-first'` is section 4.2.3, the
   * canonical order of RFC 7049.
   */
  readonly keyOrder?: 'bytewise' | 'length-first' | undefined;
}

const MAX_IDLE_CAPACITY = 256 * 1024;

// Allocating a work buffer takes longer than encoding a token, so one is kept between calls. It
// holds only zeros then, and a call removes it from here, so that a nested call gets its own.
let idleWriter: Writer | undefined;

/**
 * Encodes a value deterministically (RFC 8949 section 4.2.1). The result owns its `ArrayBuffer`.
 *
 * @example
 * encode(new Map([[1, -7]])); // a1 01 26
 * @throws {CborError} if the value is outside the data model, or its encoding would be invalid.
 */
export function encode(value: CborValue, options?: EncodeOptions): Bytes {
  const keyOrder = options?.keyOrder ?? 'bytewise';
  if (keyOrder !== 'bytewise' && keyOrder !== 'length-first') {
    throw new CborError('ERR_CBOR_UNSUPPORTED', "keyOrder must be 'bytewise' or 'length-first'");
  }
  const writer = idleWriter ?? new Writer();
  idleWriter = undefined;
  const encoder = new Encoder(writer, keyOrder === 'length-first');
  encoder.item(value, 0);
  const bytes = writer.take(0);
  if (writer.capacity <= MAX_IDLE_CAPACITY) idleWriter = writer;
  // Section 5.6.1: 0.0 and -0.0 are the only equal keys whose encodings differ.
  if (encoder.hasNegativeZeroKey) decode(bytes, { maxDepth: Infinity, maxItems: Infinity });
  return bytes;
}
