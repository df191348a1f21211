// JSON has no bytes, maps or big integers: left alone, it garbles the first, empties the second and
// throws on the third.
import { isArray, isBytes, isMap, toBase64url } from '@x/cose-core/toolkit';

/** Bytes as base64url, a `Map` as its pairs, and a big integer as its digits, at any depth. */
export function toJson(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (isBytes(value)) return toBase64url(value);
  if (isArray(value) || isMap(value)) return Array.from<unknown, unknown>(value, toJson);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toJson(item)]));
}

function toJSON(this: unknown): unknown {
  return toJson(this);
}

/** Has `JSON.stringify` show a value through `toJson`. No spread or comparison sees the change. */
export function showInJson<T extends object>(value: T): T {
  // A claim of that name stays data.
  if ('toJSON' in value) return value;
  return Object.defineProperty(value, 'toJSON', { value: toJSON, writable: true });
}
