// Any CBOR value from JSON text, and back.
import type { CborValue } from '@x/cbor-canonical';
import { parseJson, type Json } from './parse.ts';
import { fromJson, toJson } from './values.ts';

/** Options of `readValue` and `valueToJson`. */
export interface JsonOptions {
  /** Whether the member `"7"` is the integer 7, as in claims and headers. Default: it is text. */
  readonly integerKeys?: boolean | undefined;
}

/**
 * The CBOR value that JSON text stands for. What JSON lacks is marked, as in `{"$bytes": "0b71"}`.
 *
 * @example
 * readValue('{"4": {"$bytes": "0b71"}}', { integerKeys: true });
 */
export function readValue(
  input: Uint8Array | string,
  { integerKeys = false }: JsonOptions = {},
): CborValue {
  return fromJson(parseJson(input), { integers: integerKeys });
}

/** A decoded value as the JSON that `readValue` reads. */
export function valueToJson(value: unknown, { integerKeys = false }: JsonOptions = {}): Json {
  return toJson(value, { integers: integerKeys });
}
