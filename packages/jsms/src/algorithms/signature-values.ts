// The two encodings of the integers r and s, to and from the fixed-width pair that primitives use.
import { concatBytes, padStart, utf8 } from '@x/cose-core/toolkit';
import { ecdsaSignatureFromDer } from '@x/cose-key';
import { fromDecimal, toDecimal } from '../format/integers.ts';
import type { Curve } from '../keys/curves.ts';

/** Room for two 521-bit integers in decimal, and for white space. */
const MAX_ARRAY_BYTES = 512;

/** Section 4.6.1: the JSON text `[r,s]`. */
export function toJsonPair(pair: Uint8Array): Uint8Array {
  const half = pair.length / 2;
  return utf8(`[${toDecimal(pair.subarray(0, half))},${toDecimal(pair.subarray(half))}]`);
}

/** Reads `[r,s]`, or gives `undefined`. */
export function fromJsonPair(signature: Uint8Array, size: number): Uint8Array | undefined {
  if (signature.length > MAX_ARRAY_BYTES) return undefined;
  const text = String.fromCharCode(...signature).replace(/[ \t\r\n]+/g, ' ');
  const [, first = '', second = ''] = /^ ?\[ ?([1-9]\d*) ?, ?([1-9]\d*) ?\] ?$/.exec(text) ?? [];
  const [r, s] = [fromDecimal(first), fromDecimal(second)];
  if (!r || !s || r.length > size || s.length > size) return undefined;
  return concatBytes([padStart(r, size), padStart(s, size)]);
}

/** Reads the DER form of CMS, or gives `undefined`. */
export function fromDerPair(signature: Uint8Array, { crv }: Curve): Uint8Array | undefined {
  try {
    return ecdsaSignatureFromDer(signature, crv);
  } catch {
    return undefined;
  }
}
