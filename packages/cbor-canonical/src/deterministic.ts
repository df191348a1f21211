// The core deterministic encoding (RFC 8949 section 4.2.1), for a reader that demands it.
import type { FormCheck } from './decoder.ts';
import { CborError } from './error.ts';
import { floatSize, readFloat } from './float.ts';
import { HALF_NAN, SIMPLE } from './format.ts';
import { argumentSize } from './head.ts';

function demand(isPreferred: boolean, start: number): void {
  if (!isPreferred) {
    throw new CborError('ERR_CBOR_NOT_DETERMINISTIC', 'CBOR not deterministic', start);
  }
}

/** Refuses every other encoding of the items in some bytes. */
export class DeterministicForm implements FormCheck {
  readonly #bytes: Uint8Array;
  #floats: DataView | undefined;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  head(start: number, major: number, size: number, argument: number): void {
    if (major !== SIMPLE) {
      demand(argument !== Infinity && size === argumentSize(argument), start);
    } else if (size > 1) {
      this.#floats ??= new DataView(this.#bytes.buffer, this.#bytes.byteOffset);
      const value = readFloat(this.#floats, start + 1, size);
      demand(Number.isNaN(value) ? argument === HALF_NAN : size === floatSize(value), start);
    }
  }

  /** One item is never a prefix of another, so two keys differ before either ends. */
  keys(start: number, previous: number): void {
    const bytes = this.#bytes;
    let i = 0;
    while (bytes[previous + i] === bytes[start + i]) i++;
    demand((bytes[previous + i] ?? 0) < (bytes[start + i] ?? 0), start);
  }

  /** Section 3.4.3: a preferred bignum has no leading zero and fits no plain integer. */
  bignum(start: number, magnitude: Uint8Array): void {
    demand(magnitude.length > 8 && magnitude[0] !== 0, start);
  }
}
