// Collects the bytes of one encoding: heads, floats and strings, each in its shortest form.
import { CborError } from './error.ts';
import {
  BYTES,
  EIGHT_BYTES,
  FLOAT16,
  FLOAT32,
  FLOAT64,
  FOUR_BYTES,
  ONE_BYTE,
  TEXT,
  TWO_BYTES,
} from './format.ts';
import { floatSize, toHalf } from './float.ts';
import { argumentSize } from './head.ts';
import { toUtf8 } from './utf8.ts';
import type { Bytes } from './values.ts';

/** From this length on, bytes skip the work buffer and are copied straight into the result. */
const LARGE = 1024;
/** Up to this length, a loop writes ASCII faster than a call to TextEncoder. */
const SHORT_TEXT = 48;

/** A growing work buffer. Whatever leaves it is copied out and overwritten with zeros. */
export class Writer {
  #buffer = new Uint8Array(2048);
  #view = new DataView(this.#buffer.buffer);
  readonly #large: { at: number; bytes: Uint8Array }[] = [];
  /** Where the next byte goes. */
  position = 0;

  get capacity(): number {
    return this.#buffer.length;
  }

  /** The first byte of the item that was written at `position`. */
  initialAt(position: number): number {
    return this.#view.getUint8(position);
  }

  head(major: number, argument: number): void {
    const size = argumentSize(argument);
    const at = this.#claim(1 + size);
    const type = major << 5;
    if (size === 0) {
      this.#buffer[at] = type | argument;
    } else if (size === 1) {
      this.#buffer[at] = type | ONE_BYTE;
      this.#buffer[at + 1] = argument;
    } else if (size === 2) {
      this.#buffer[at] = type | TWO_BYTES;
      this.#view.setUint16(at + 1, argument);
    } else if (size === 4) {
      this.#buffer[at] = type | FOUR_BYTES;
      this.#view.setUint32(at + 1, argument);
    } else {
      this.#buffer[at] = type | EIGHT_BYTES;
      this.#view.setUint32(at + 1, argument / 2 ** 32);
      this.#view.setUint32(at + 5, argument);
    }
  }

  /** A head whose argument is below 2^64. */
  bigHead(major: number, argument: bigint): void {
    this.head(major, Number(argument));
    if (argument > Number.MAX_SAFE_INTEGER) this.#view.setBigUint64(this.position - 8, argument);
  }

  float(value: number): void {
    const size = floatSize(value);
    const at = this.#claim(1 + size);
    if (size === 2) {
      this.#buffer[at] = FLOAT16;
      this.#view.setUint16(at + 1, toHalf(value));
    } else if (size === 4) {
      this.#buffer[at] = FLOAT32;
      this.#view.setFloat32(at + 1, value);
    } else {
      this.#buffer[at] = FLOAT64;
      this.#view.setFloat64(at + 1, value);
    }
  }

  bytes(bytes: Uint8Array): void {
    this.head(BYTES, bytes.length);
    this.raw(bytes);
  }

  raw(bytes: Uint8Array): void {
    if (bytes.length >= LARGE) {
      this.#large.push({ at: this.position, bytes });
    } else if (bytes.length > 0) {
      const at = this.#claim(bytes.length);
      this.#buffer.set(bytes, at);
    }
  }

  text(text: string): void {
    if (text.length <= SHORT_TEXT && this.#ascii(text)) return;
    const bytes = toUtf8(text);
    // A lone surrogate has silently become U+FFFD.
    if (bytes.length > text.length && /[\ud800-\udfff]/u.test(text)) {
      throw new CborError('ERR_CBOR_INVALID_UTF8', 'text with a lone surrogate has no UTF-8 form');
    }
    this.head(TEXT, bytes.length);
    this.raw(bytes);
  }

  /** Removes what was written from `start` on, and returns it in an `ArrayBuffer` of its own. */
  take(start: number): Bytes {
    let end = this.position;
    let result: Bytes;
    const kept = this.#large.findLastIndex(({ at }) => at <= start) + 1;
    if (kept === this.#large.length) {
      result = this.#buffer.slice(start, end);
    } else {
      const large = this.#large.splice(kept).reverse();
      let offset = large.reduce((sum, { bytes }) => sum + bytes.length, end - start);
      result = new Uint8Array(offset);
      for (const { at, bytes } of large) {
        result.set(this.#buffer.subarray(at, end), (offset -= end - at));
        result.set(bytes, (offset -= bytes.length));
        end = at;
      }
      result.set(this.#buffer.subarray(start, end));
    }
    this.#rewind(start);
    return result;
  }

  #ascii(text: string): boolean {
    const start = this.position;
    this.head(TEXT, text.length);
    const at = this.#claim(text.length);
    const buffer = this.#buffer;
    let bits = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      bits |= code;
      buffer[at + i] = code;
    }
    if (bits >= 0x80) this.#rewind(start);
    return bits < 0x80;
  }

  #rewind(position: number): void {
    this.#buffer.fill(0, position, this.position);
    this.position = position;
  }

  /** Moves past `length` bytes and gives the position of the first. May replace the buffer. */
  #claim(length: number): number {
    const at = this.position;
    this.position += length;
    if (this.position > this.#buffer.length) {
      const grown = new Uint8Array(this.position * 2);
      grown.set(this.#buffer);
      this.#buffer.fill(0);
      this.#buffer = grown;
      this.#view = new DataView(grown.buffer);
    }
    return at;
  }
}
