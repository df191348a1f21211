import { Decoder, Tag } from 'cbor-x';
import { COMPARISONS_PER_ITEM, isBadlyHashed, isWideNumber } from '../costs.ts';
import { decode, type DecodeOptions } from '../decode.ts';
import { encode } from '../encode.ts';
import { CborError, toCborError } from '../error.ts';
import { DATE_TEXT, TAG } from '../format.ts';
import { identify, type Identities } from '../key-identity.ts';
import { limitsOf } from '../options.ts';
import { CborFloat, CborSimple, CborTag, type CborValue } from '../values.ts';
import { BIGFLOAT, checkTag, DECIMAL_FRACTION, elementSize, EXPLICIT_MAP, SET } from './tags.ts';

/** A Map or Set compares each badly hashed key with all the others, so it may hold only a few. */
const MAX_BADLY_HASHED = 256;

/** RFC 8949 section 3.4.1. `Date` would guess at other text, and read it in the local time zone. */
const DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/;

/** What one call keeps from value to value. */
interface Walk {
  readonly known: Identities;
  /** The budget for keys that may collide in the maps and sets that are built here. */
  itemsLeft: number;
}

/**
 * Decodes to application values: plain objects for maps with text keys only, and `Date`, `Set`,
 * typed arrays and the classes registered with cbor-x for their tags. As strict as `decode`.
 *
 * @example
 * decodeObject(Uint8Array.of(0xa1, 0x61, 0x74, 0xc1, 0x00)); // { t: 1970-01-01T00:00:00.000Z }
 * @throws {CborError} also for tags that build records, errors, regular expressions, shared
 * references or packed values.
 */
export function decodeObject(bytes: Uint8Array, options?: DecodeOptions): unknown {
  const value = decode(bytes, options);
  try {
    return revive(value, { known: new Map(), itemsLeft: limitsOf(options).maxItems });
  } catch (error) {
    throw toCborError(error);
  }
}

function revive(value: CborValue, walk: Walk): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Uint8Array || value instanceof CborSimple) return value;
  if (value instanceof CborFloat) return value.value;
  if (value instanceof CborTag) return reviveTagged(value, walk);
  if ('map' in value) return value.map((item) => revive(item, walk));
  if (![...value.keys()].every((key) => typeof key === 'string')) return reviveMap(value, walk);
  // fromEntries defines properties rather than assigning them, so "__proto__" stays data.
  return Object.fromEntries(Array.from(value, ([key, item]) => [key, revive(item, walk)]));
}

function reviveMap(map: ReadonlyMap<CborValue, CborValue>, walk: Walk): unknown {
  countCollisions([...map.keys()], walk);
  const revived = new Map<unknown, unknown>();
  for (const [key, value] of map) revived.set(revive(key, walk), revive(value, walk));
  if (revived.size < map.size) throw duplicate('map keys');
  return revived;
}

function reviveTagged({ tag, value }: CborTag, walk: Walk): unknown {
  checkTag(tag);
  if (typeof tag === 'bigint') {
    throw new CborError('ERR_CBOR_UNSUPPORTED', 'tags from 2^53 on need decode, not decodeObject');
  }
  if (tag === SET) return reviveSet(value, walk);
  if (tag === EXPLICIT_MAP) {
    if (!(value instanceof Map)) throw unfit(tag);
    return reviveMap(value, walk);
  }
  if (tag === DATE_TEXT && typeof value === 'string' && !isDateTime(value)) throw unfit(tag);
  // cbor-x would drop a partial element, and take any other content for a length to allocate.
  const size = elementSize(tag);
  if (size && !(value instanceof Uint8Array && value.length % size === 0)) throw unfit(tag);

  const content = revive(value, walk);
  // cbor-x would round the first two to a number, and cannot read a tag of eight bytes.
  if (tag === DECIMAL_FRACTION || tag === BIGFLOAT || tag >= 2 ** 32) return new Tag(content, tag);
  const revived = applyTag(tag, content);
  if (revived instanceof Date && Number.isNaN(revived.getTime())) throw unfit(tag);
  return revived;
}

/** `Date` would also roll 30 February, or the hour 24, over into a later day. */
function isDateTime(text: string): boolean {
  const local = `${text.slice(0, 19)}.000Z`;
  return DATE_TIME.test(text) && new Date(local).toJSON() === local;
}

function reviveSet(members: CborValue, walk: Walk): unknown {
  if (!Array.isArray(members)) throw unfit(SET);
  countCollisions(members, walk);
  const distinct = new Set(members.map((member: CborValue) => identify(member, walk.known)));
  const set = new Set(members.map((member: CborValue) => revive(member, walk)));
  if (Math.min(distinct.size, set.size) < members.length) throw duplicate('set members');
  return set;
}

function countCollisions(keys: readonly CborValue[], walk: Walk): void {
  const revived = keys.map(primitiveOf);
  const wide = revived.filter(isWideNumber).length;
  walk.itemsLeft -= Math.floor(wide ** 2 / 2 / COMPARISONS_PER_ITEM);
  if (walk.itemsLeft < 0 || revived.filter(isBadlyHashed).length > MAX_BADLY_HASHED) {
    throw new CborError(
      'ERR_LIMIT_ITEMS',
      'a map or set has too many large numbers or very long texts as keys: use an array',
    );
  }
}

/** The number or text that a key may turn into, since a tag can stand for its bare content. */
function primitiveOf(key: CborValue): CborValue {
  return key instanceof CborTag || key instanceof CborFloat ? primitiveOf(key.value) : key;
}

/**
 * Has cbor-x run whatever is registered for `tag`. It parses none of the input: it reads the tag
 * around simple value 0, which stands for the first of its shared values, the finished content.
 */
function applyTag(tag: number, content: unknown): unknown {
  const options = { useRecords: false, copyBuffers: true, sharedValues: [content] };
  const placeholder = content === undefined ? undefined : new CborSimple(0);
  // Tags 0 and 1 may not hold a simple value, so only the head comes from the encoder.
  const head = encode(tag);
  const bytes = Uint8Array.of(...head, ...encode(placeholder));
  bytes[0] = (head[0] ?? 0) | (TAG << 5);
  try {
    return new Decoder(options).decode(bytes);
  } catch {
    // The extension's own message could quote the content.
    throw unfit(tag);
  }
}

function unfit(tag: number): CborError {
  return new CborError('ERR_CBOR_MALFORMED', `the content of tag ${tag} does not fit that tag`);
}

function duplicate(what: string): CborError {
  return new CborError('ERR_CBOR_DUPLICATE_KEY', `two ${what} are equal in CBOR or in JavaScript`);
}
