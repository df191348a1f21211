import { bytesToNumberBE, numberToVarBytesBE } from '@noble/curves/utils.js';
import { stripLeadingZeros } from '@x/cose-core/toolkit';

/** Enough for 16,384 bits. It keeps the conversion, which is not linear, quick. */
const DECIMAL = /^\d{1,5000}$/;

/** A decimal integer as big-endian bytes, or `undefined` if it is none or is too long. */
export function fromDecimal(text: string): Uint8Array | undefined {
  return DECIMAL.test(text) ? numberToVarBytesBE(BigInt(text)) : undefined;
}

/** Big-endian bytes as a decimal integer. */
export function toDecimal(bytes: Uint8Array): string {
  return bytesToNumberBE(bytes).toString();
}

/** The bits in a big-endian integer. */
export function bitLength(bytes: Uint8Array): number {
  const digits = stripLeadingZeros(bytes);
  const [first] = digits;
  if (first === undefined) return 0;
  const bitsInFirstByte = 32 - Math.clz32(first);
  return (digits.length - 1) * 8 + bitsInFirstByte;
}
