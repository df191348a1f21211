// Typed access to the members of one object: section 4.1.
import {
  fromBase64url,
  JsonNumber,
  quote,
  type Bytes,
  type JsonObject,
  type JsonValue,
} from '@x/cose-core/toolkit';
import { fromDecimal } from './integers.ts';
import { malformed } from './errors.ts';
import { TYPES, type Names } from './names.ts';

/** Decodes a ByteString. Section 2: padding may be there, a line break may not. */
export function toBytes(value: JsonValue | undefined, what: string): Bytes {
  const bytes = typeof value === 'string' ? fromBase64url(value) : undefined;
  if (bytes) return bytes;
  throw malformed(`${what} is missing or is not base64url`);
}

function mixed(name: string): Error {
  return malformed(`long and compact names are mixed, at ${quote(name)}`);
}

/** An object whose members are asked for by their long names. Others are ignored (section 4). */
export class Members {
  readonly compact: boolean;
  readonly #object: JsonObject;
  readonly #names: Names;

  constructor(value: JsonValue | undefined, what: string, names: Names, compact: boolean) {
    if (!(value instanceof Map)) throw malformed(`${what} is missing or is not an object`);
    // Section 5: the names are all long or all compact.
    const foreign = compact ? Object.keys(names) : Object.values(names);
    const stray = foreign.find((name) => value.has(name));
    if (stray) throw mixed(stray);
    this.compact = compact;
    this.#object = value;
    this.#names = names;
  }

  get(name: string): JsonValue | undefined {
    return this.#object.get(this.compact ? (this.#names[name] ?? name) : name);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  object(name: string, names: Names): Members {
    return new Members(this.get(name), `"${name}"`, names, this.compact);
  }

  text(name: string): string {
    const value = this.get(name);
    if (typeof value === 'string') return value;
    throw malformed(`"${name}" is missing or is not a string`);
  }

  optionalText(name: string): string | undefined {
    return this.has(name) ? this.text(name) : undefined;
  }

  bytes(name: string): Bytes {
    return toBytes(this.get(name), `"${name}"`);
  }

  optionalBytes(name: string): Bytes | undefined {
    return this.has(name) ? this.bytes(name) : undefined;
  }

  number(name: string): number {
    const value = this.get(name);
    if (value instanceof JsonNumber) return Number(value.text);
    throw malformed(`"${name}" is missing or is not a number`);
  }

  /** A large integer. The draft shows these both as numbers and as ByteStrings. */
  integer(name: string): Uint8Array {
    const value = this.get(name);
    if (!(value instanceof JsonNumber)) return this.bytes(name);
    const bytes = fromDecimal(value.text);
    if (bytes) return bytes;
    throw malformed(`"${name}" is not an unsigned integer of at most 5,000 digits`);
  }

  /** An array with at least one element. */
  list(name: string): JsonValue[] {
    const value = this.get(name);
    if (Array.isArray(value) && value.length > 0) return value;
    throw malformed(`"${name}" is missing, empty or not an array`);
  }

  /** The `type` of a message or WrappedKey, in its long form. */
  type(): string {
    const token = this.text('type');
    for (const [long, compact] of Object.entries(TYPES)) {
      if (token === (this.compact ? compact : long)) return long;
      if (token === (this.compact ? long : compact)) throw mixed(token);
    }
    return token;
  }
}
