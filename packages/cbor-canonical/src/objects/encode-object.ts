import { Encoder, Tag } from 'cbor-x';
import { compareEncoded, isBytes } from '../bytes.ts';
import { decode } from '../decode.ts';
import { encode, type EncodeOptions } from '../encode.ts';
import { MAX_DEPTH } from '../encoder.ts';
import { CborError, toCborError } from '../error.ts';
import { sortEntries } from '../key-order.ts';
import { CborFloat, CborSimple, CborTag, type Bytes, type CborValue } from '../values.ts';
import { checkTag, SET } from './tags.ts';

/** Where a walk stands. */
interface Walk {
  readonly ancestors: Set<object>;
  /** Inside what cbor-x wrote, where an integer from 2^32 on has become a float. */
  readonly fromCborX: boolean;
}

/**
 * Encodes application values deterministically: all that `encode` takes, and plain objects,
 * `Date`, `Set`, typed arrays and the classes registered with cbor-x.
 *
 * @example
 * encodeObject({ t: new Date(0) }); // a1 61 74 c1 00
 * @throws {CborError} for a cycle, a function, a symbol, an `Error` or a `RegExp`.
 */
export function encodeObject(value: unknown, options?: EncodeOptions): Bytes {
  return encode(lower(value, { ancestors: new Set(), fromCborX: false }), options);
}

// Containers are walked here, since cbor-x would lose -0, replace lone surrogates and take
// quadratic time on a large bigint.
function lower(value: unknown, walk: Walk): CborValue {
  switch (typeof value) {
    case 'number':
    case 'bigint':
    case 'string':
    case 'boolean':
    case 'undefined':
      return value;
    case 'object':
      break;
    default:
      throw unsupported(`a ${typeof value}`);
  }
  if (value === null || isBytes(value) || value instanceof CborSimple) return value;
  if (value instanceof CborFloat) return walk.fromCborX ? value.value : value;

  const { ancestors } = walk;
  if (ancestors.has(value) || ancestors.size >= MAX_DEPTH) {
    throw new CborError(
      'ERR_LIMIT_DEPTH',
      `the value contains itself or nests over ${MAX_DEPTH} deep`,
    );
  }
  ancestors.add(value);
  const lowered = lowerContainer(value, walk);
  ancestors.delete(value);
  return lowered;
}

function lowerContainer(value: object, walk: Walk): CborValue {
  const prototype: unknown = Object.getPrototypeOf(value);
  // The prototype of a plain object of any realm has none itself.
  if (prototype === null || Object.getPrototypeOf(prototype) === null) {
    return lowerEntries(Object.entries(value), walk);
  }
  if (Array.isArray(value)) return Array.from(value, (item) => lower(item, walk));
  if (value instanceof Map) return lowerEntries(value, walk);
  if (value instanceof Set) return lowerTagged(SET, [...value], walk);
  if (value instanceof CborTag || value instanceof Tag) {
    return lowerTagged(value.tag, value.value, walk);
  }
  return lower(throughCborX(value), { ...walk, fromCborX: true });
}

function lowerEntries(entries: Iterable<readonly [unknown, unknown]>, walk: Walk): CborValue {
  const map = new Map<CborValue, CborValue>();
  // Keys that were distinct stay so here; those that are equal in CBOR are left for encode to find.
  for (const [key, value] of entries) map.set(lower(key, walk), lower(value, walk));
  return map;
}

function lowerTagged(tag: number | bigint, value: unknown, walk: Walk): CborValue {
  checkTag(tag);
  const content = lower(value, walk);
  if (tag !== SET || !Array.isArray(content)) return new CborTag(tag, content);
  // Equal sets must give equal bytes, whatever order they were filled in.
  const members = content.map((member: CborValue) => ({ key: encode(member), value: member }));
  sortEntries(members, compareEncoded);
  return new CborTag(
    tag,
    members.map((member) => member.value),
  );
}

/** What cbor-x makes of an instance of a class, read back strictly. */
function throughCborX(instance: object): CborValue {
  const kind = Object.prototype.toString.call(instance).slice('[object '.length, -1);
  if (kind === 'Date' && Number.isNaN(Number(instance))) throw unsupported('an invalid Date');
  const options = {
    useRecords: false,
    mapsAsObjects: false,
    variableMapSize: true,
    tagUint8Array: false,
  };
  let written: Uint8Array;
  try {
    written = new Encoder(options).encode(instance);
  } catch (error) {
    const failure = toCborError(error);
    throw failure.code === 'ERR_LIMIT_DEPTH' ? failure : unsupported(`what this ${kind} holds`);
  }
  // All users of cbor-x in the process share the buffer that it writes to.
  const bytes = new Uint8Array(written);
  written.fill(0);
  const value = decode(bytes, { maxDepth: MAX_DEPTH, maxItems: Infinity });
  // Of a built-in that it does not know, such as a Promise, cbor-x writes an empty map; of one
  // from another realm, an array.
  const understood = value instanceof CborTag || value instanceof Uint8Array;
  if (kind !== 'Object' && !understood) throw unsupported(`this ${kind}`);
  return value;
}

function unsupported(what: string): CborError {
  return new CborError(
    'ERR_CBOR_UNSUPPORTED',
    `${what} has no CBOR form: convert it to data first`,
  );
}
