// The code points of RFC 8949 section 3. This module imports nothing, so bundlers inline them.

// Major types: the top three bits of an item's first byte.
export const UNSIGNED = 0;
export const NEGATIVE = 1;
export const BYTES = 2;
export const TEXT = 3;
export const ARRAY = 4;
export const MAP = 5;
export const TAG = 6;
export const SIMPLE = 7;

// Additional information: the low five bits.
export const INFO_MASK = 31;
export const ONE_BYTE = 24;
export const TWO_BYTES = 25;
export const FOUR_BYTES = 26;
export const EIGHT_BYTES = 27;
export const INDEFINITE = 31;

// Simple values.
export const FALSE = 20;
export const TRUE = 21;
export const NULL = 22;
export const UNDEFINED = 23;
export const FIRST_EXTENDED_SIMPLE = 32;

// Whole first bytes.
export const FLOAT16 = 0xf9;
export const FLOAT32 = 0xfa;
export const FLOAT64 = 0xfb;
export const BREAK = 0xff;

// Tags.
export const DATE_TEXT = 0;
export const DATE_EPOCH = 1;
export const POSITIVE_BIGNUM = 2;
export const NEGATIVE_BIGNUM = 3;

// Half-precision floats.
export const HALF_SIGN = 0x8000;
export const HALF_INFINITY = 0x7c00;
/** The one NaN that deterministic encoding allows. */
export const HALF_NAN = 0x7e00;
