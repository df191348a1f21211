// Reads as much of DER (ITU-T X.690) as keys and ECDSA signatures need. It never recurses.
import type { CoseError } from '@x/cose-core';
import { der, stripLeadingZeros } from '@x/cose-core/toolkit';

// Calls that are marked pure: a bundler would keep `der` for the sake of a destructuring.
const tagOf = (type: keyof typeof der.tags): number => der.tags[type];
export const INTEGER = /* @__PURE__ */ tagOf('INTEGER');
export const BIT_STRING = /* @__PURE__ */ tagOf('BIT_STRING');
export const OCTET_STRING = /* @__PURE__ */ tagOf('OCTET_STRING');
export const NULL = /* @__PURE__ */ tagOf('NULL');
export const SEQUENCE = /* @__PURE__ */ tagOf('SEQUENCE');

const HIGH_BIT = 0x80;
const IMPLICIT = 0x80;

/** The tag `[number]` around other elements. */
export const explicit = (number: number): number => der.tags.EXPLICIT + number;

/** The tag `[number]` in place of a primitive element's own. */
export const implicit = (number: number): number => IMPLICIT + number;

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

  /** An OBJECT IDENTIFIER with its tag and length, as `der.oid` writes one. */
  oid(): Uint8Array {
    const before = this.#rest;
    this.read(der.tags.OID);
    return before.subarray(0, before.length - this.#rest.length);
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
