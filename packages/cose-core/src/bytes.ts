import type { Bytes } from '@x/cbor-canonical';
import { CoseError } from './errors.ts';

/** No bytes. */
export const EMPTY: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** Whether a value is a `Uint8Array` or a `Buffer`, from this realm or another. */
export function isBytes(value: unknown): value is Uint8Array {
  return (
    value instanceof Uint8Array ||
    (ArrayBuffer.isView(value) && Reflect.get(value, Symbol.toStringTag) === 'Uint8Array')
  );
}

/** The same memory as a `Uint8Array` of this realm. noble refuses the `Buffer` of another. */
export function inThisRealm(bytes: Uint8Array): Uint8Array {
  const isOwn: boolean = bytes instanceof Uint8Array;
  return isOwn ? bytes : new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

function isUnshared(bytes: Uint8Array): bytes is Bytes {
  return Reflect.get(bytes.buffer, Symbol.toStringTag) === 'ArrayBuffer';
}

/** The same bytes, or a copy of those that are in shared memory. */
export function unshared(bytes: Uint8Array): Bytes {
  return isUnshared(bytes) ? bytes : new Uint8Array(bytes);
}

/** By its shape, since any codec may have decoded it: headers in an array, perhaps under tags. */
function isDecodedMessage(value: unknown, tagsLeft = 3): boolean {
  if (Array.isArray(value)) return value.length > 2 && isBytes(value[0]) && !isBytes(value[1]);
  if (!tagsLeft || typeof value !== 'object' || !value) return false;
  return 'tag' in value && 'value' in value && isDecodedMessage(value.value, tagsLeft - 1);
}

/** Returns an argument that is bytes, as those of this realm, and refuses any other by name. */
export function requireBytes(value: unknown, name: string): Uint8Array {
  if (isBytes(value)) return inThisRealm(value);
  const hint = isDecodedMessage(value) ? ': it is already decoded, so pass it through encode' : '';
  throw new CoseError('ERR_INVALID_ARGUMENT', `${name} must be a Uint8Array${hint}`);
}

/** Compares in time that depends on the lengths alone. */
export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  let difference = 0;
  for (let i = 0; i < a.length; i++) difference |= (a[i] ?? 0) ^ (b[i] ?? 0);
  return difference === 0;
}

/** Joins chunks into bytes that own their `ArrayBuffer`. */
export function concatBytes(chunks: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

/** The same bytes as views of at most 1 GiB, since `node:crypto` takes less than 2 GiB at once. */
export function slicesOf(bytes: Uint8Array): Uint8Array[] {
  const most = 2 ** 30;
  if (bytes.length <= most) return [bytes];
  return [bytes.subarray(0, most), ...slicesOf(bytes.subarray(most))];
}

/** A big-endian integer without its leading zeros, which shares the input's memory. */
export function stripLeadingZeros(bytes: Uint8Array): Uint8Array {
  // Making a view costs more than the search.
  if (bytes[0] !== 0) return bytes;
  const start = bytes.findIndex((byte) => byte !== 0);
  return bytes.subarray(start < 0 ? bytes.length : start);
}

/** A big-endian integer widened to `length` bytes. One that is already as wide is returned as is. */
export function padStart(bytes: Uint8Array, length: number): Uint8Array {
  if (bytes.length >= length) return bytes;
  const padded = new Uint8Array(length);
  padded.set(bytes, length - bytes.length);
  return padded;
}
