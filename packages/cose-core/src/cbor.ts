import { CborError, decodeWithin, encode, type Bytes, type CborValue } from '@x/cbor-canonical';
import { CoseError } from './errors.ts';
import type { Budget } from './limits.ts';

function asCoseError(error: unknown): unknown {
  return error instanceof CborError
    ? new CoseError(error.code, error.message, { cause: error })
    : error;
}

/** Decodes strictly, within what is left of a call's budget. Fails with a `CoseError`. */
export function decodeCbor(bytes: Uint8Array, budget: Budget): CborValue {
  try {
    return decodeWithin(bytes, budget.limits, budget);
  } catch (error) {
    throw asCoseError(error);
  }
}

/** Encodes deterministically. Fails with a `CoseError`. */
export function encodeCbor(value: CborValue): Bytes {
  try {
    return encode(value);
  } catch (error) {
    throw asCoseError(error);
  }
}

/** `Array.isArray`, for values whose arrays are read-only. */
export const isArray: (value: unknown) => value is readonly CborValue[] = Array.isArray;
