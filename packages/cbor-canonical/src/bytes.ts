// Conversions and comparisons of byte strings.
import { fromUtf8 } from './utf8.ts';

const HEX_DIGITS = '0123456789abcdef';

/** Whether `value` is a `Uint8Array` (or `Buffer`) of any realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return (
    value instanceof Uint8Array ||
    (ArrayBuffer.isView(value) && Reflect.get(value, Symbol.toStringTag) === 'Uint8Array')
  );
}

/** Bytes as lower-case hexadecimal. */
export function toHex(bytes: Uint8Array): string {
  // Built as bytes, since a string grown by `+=` takes 16 times the memory.
  const digits = new Uint8Array(bytes.length * 2);
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i] ?? 0;
    digits[2 * i] = HEX_DIGITS.charCodeAt(byte >> 4);
    digits[2 * i + 1] = HEX_DIGITS.charCodeAt(byte & 0x0f);
  }
  return fromUtf8(digits) ?? '';
}

/** Reads a big-endian unsigned integer in linear time, which shifting byte by byte does not. */
export function toBigInt(bytes: Uint8Array): bigint {
  return BigInt(`0x0${toHex(bytes)}`);
}

/** Orders two encoded items bytewise. One item is never a proper prefix of another. */
export function compareEncoded(a: Uint8Array, b: Uint8Array): number {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return (a[i] ?? 0) - (b[i] ?? 0);
}
