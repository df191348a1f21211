// As much of DER (ITU-T X.690) as keys and ECDSA signatures need. It never recurses.
import type { CoseError } from '@x/cose-core';
import { concatBytes, stripLeadingZeros } from '@x/cose-core/toolkit';

export const INTEGER = 0x02;
export const BIT_STRING = 0x03;
export const OCTET_STRING = 0x04;
export const NULL = 0x05;
export const OID = 0x06;
export const SEQUENCE = 0x30;

const HIGH_BIT = 0x80;

/** The tag `[number]` around other elements. */
export const explicit = (number: number): number => 0xa0 + number;

/** The tag `[number]` in place of a primitive element's own. */
export const implicit = (number: number): number => 0x80 + number;

/** Reads elements one after another. */
export class DerReader {
  #rest: Uint8Array;
  readonly #malformed: () => CoseError;

  constructor(bytes: Uint8Array, malformed: () => CoseError) {
    this.#rest = bytes;
    this.#malformed = malformed;
  }

  /** The tag of the next element, if there is one. */
  peek(): number | undefined {
    return this.#rest[0];
  }

  /** The content of the next element, which must have this tag. */
  read(tag: number): Uint8Array {
    const rest = this.#rest;
    const [found, first] = rest;
    if (found !== tag || first === undefined) throw this.#malformed();
    let start = 2;
    let length = first;
    if (first >= HIGH_BIT) {
      start += first - HIGH_BIT;
      length = rest.subarray(2, start).reduce((sum, byte) => sum * 256 + byte, 0);
      // X.690 section 10.1: a length is definite and as short as it can be.
      if (length < HIGH_BIT || rest[2] === 0) throw this.#malformed();
    }
    if (start + length > rest.length) throw this.#malformed();
    this.#rest = rest.subarray(start + length);
    return rest.subarray(start, start + length);
  }

  /** A reader for what is inside the next element. */
  enter(tag = SEQUENCE): DerReader {
    return new DerReader(this.read(tag), this.#malformed);
  }

  /** `enter`, for an element that may be absent. */
  optional(tag: number): DerReader | undefined {
    return this.peek() === tag ? this.enter(tag) : undefined;
  }

  /** An INTEGER that is not negative, without leading zeros. */
  unsigned(): Uint8Array {
    const content = this.read(INTEGER);
    const [first = HIGH_BIT, second = HIGH_BIT] = content;
    // X.690 section 8.3.2: a leading zero is there only to keep the sign bit clear.
    if (first >= HIGH_BIT || (first === 0 && second < HIGH_BIT)) throw this.#malformed();
    return stripLeadingZeros(content);
  }

  /** A small INTEGER. */
  number(): number {
    return this.unsigned().reduce((sum, byte) => sum * 256 + byte, 0);
  }

  /** A BIT STRING of whole bytes. */
  bits(tag = BIT_STRING): Uint8Array {
    const content = this.read(tag);
    if (content[0] !== 0) throw this.#malformed();
    return content.subarray(1);
  }

  /** Refuses anything that is left. */
  end(): void {
    if (this.#rest.length > 0) throw this.#malformed();
  }
}

/** A reader for the SEQUENCE that is all of `bytes`. */
export function openSequence(bytes: Uint8Array, malformed: () => CoseError): DerReader {
  const outer = new DerReader(bytes, malformed);
  const inner = outer.enter();
  outer.end();
  return inner;
}

/** Writes an element. */
export function element(tag: number, ...content: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const length = content.reduce((sum, part) => sum + part.length, 0);
  const long = stripLeadingZeros(Uint8Array.of(length >>> 24, length >>> 16, length >>> 8, length));
  const head = length < HIGH_BIT ? [length] : [HIGH_BIT + long.length, ...long];
  return concatBytes([Uint8Array.of(tag, ...head), ...content]);
}

/** Writes an INTEGER from big-endian bytes. */
export function unsigned(value: Uint8Array): Uint8Array {
  const digits = stripLeadingZeros(value);
  return element(INTEGER, new Uint8Array((digits[0] ?? HIGH_BIT) >= HIGH_BIT ? 1 : 0), digits);
}

/** Writes a BIT STRING of whole bytes. */
export function bits(value: Uint8Array): Uint8Array {
  return element(BIT_STRING, Uint8Array.of(0), value);
}
