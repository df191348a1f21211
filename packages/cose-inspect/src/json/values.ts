// CBOR values as JSON and back. What JSON lacks is an object with one member that starts with "$".
import { CborFloat, CborSimple, CborTag, type CborValue } from '@x/cbor-canonical';
import type { Label } from '@x/cose-core';
import { isBytes, isLabel, quote, toHex } from '@x/cose-core/toolkit';
import { fromHex } from '../input/encodings.ts';
import { invalidJson, isJsonArray, isJsonObject, type Json, type JsonObject } from './parse.ts';

/** How the members of a JSON object stand for the keys of a map. */
export interface KeyStyle {
  /** Whether `"7"` is the integer 7, as in claims and headers, or text, as in a payload. */
  readonly integers: boolean;
  /** Names that stand for labels, in the outermost map alone. */
  readonly names?: ReadonlyMap<string, number> | undefined;
}

const INTEGER = /^(0|-?[1-9]\d*)$/;
const AS_TEXT = '$text:';
const SIMPLE_UNDEFINED = 23;
/** Decimal conversion takes more than linear time, so larger integers are written in hex. */
const LARGEST_DECIMAL = 2n ** 512n;

function toInteger(text: string): number | bigint {
  const value = text.startsWith('-') ? -BigInt(text.slice(1)) : BigInt(text);
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** An integer of any size as text. */
export function integerText(value: bigint): string {
  const size = value < 0 ? -value : value;
  return size < LARGEST_DECIMAL ? String(value) : `${value < 0 ? '-' : ''}0x${size.toString(16)}`;
}

/** The map key that a member's name stands for. */
export function labelOf(name: string, { integers, names }: KeyStyle): Label {
  if (name.startsWith(AS_TEXT)) return name.slice(AS_TEXT.length);
  return names?.get(name) ?? (integers && INTEGER.test(name) ? toInteger(name) : name);
}

function nameOf(key: unknown, style: KeyStyle): string | undefined {
  if (typeof key === 'string') {
    return labelOf(key, style) === key && !Object.hasOwn(MARKED, key) ? key : AS_TEXT + key;
  }
  if (!style.integers || !isLabel(key)) return undefined;
  return [...(style.names ?? [])].find(([, label]) => label === key)?.[0] ?? String(key);
}

function mapToJson(entries: readonly (readonly [unknown, unknown])[], style: KeyStyle): Json {
  const inner = { integers: style.integers };
  const named = entries.flatMap(([key, value]) => {
    const name = nameOf(key, style);
    return name === undefined ? [] : [{ name, value }];
  });
  return named.length === entries.length
    ? Object.fromEntries(named.map(({ name, value }) => [name, toJson(value, inner)]))
    : { $map: entries.map((pair) => toJson(pair, inner)) };
}

function floatToJson(value: number): Json {
  return { $float: Object.is(value, -0) ? '-0' : String(value) };
}

/** A decoded value as JSON: from the strict codec, or from its `/objects` entry. */
export function toJson(value: unknown, style: KeyStyle): Json {
  const inner = { integers: style.integers };
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'bigint') return { $int: integerText(value) };
  if (typeof value === 'number') return Number.isFinite(value) ? value : floatToJson(value);
  if (typeof value !== 'object') return { $simple: SIMPLE_UNDEFINED };
  if (isBytes(value)) return { $bytes: toHex(value) };
  if (value instanceof CborFloat) return floatToJson(value.value);
  if (value instanceof CborSimple) return { $simple: value.value };
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Map) return mapToJson([...value], style);
  if (isIterable(value)) return Array.from(value, (item) => toJson(item, inner));
  // The codec and cbor-x each have a class for tags.
  if ('tag' in value && 'value' in value && !isPlain(value)) {
    return { $tag: [toJson(value.tag, inner), toJson(value.value, inner)] };
  }
  return mapToJson(Object.entries(value), style);
}

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function isIterable(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value;
}

function pairFromJson(pair: Json, style: KeyStyle): [CborValue, CborValue] | undefined {
  const [first, second, extra] = isJsonArray(pair) ? pair : [];
  if (first === undefined || second === undefined || extra !== undefined) return undefined;
  return [fromJson(first, style), fromJson(second, style)];
}

interface Marker {
  readonly expects: string;
  /** Gives `undefined` for content of the wrong form. */
  read(content: Json, style: KeyStyle): CborValue;
}

const MARKED: Readonly<Record<string, Marker>> = {
  $bytes: {
    expects: 'hex',
    read: (content) => (typeof content === 'string' ? fromHex(content) : undefined),
  },
  $int: {
    expects: 'an integer as text',
    read: (content) =>
      typeof content === 'string' && /^-?(\d+|0x[\da-f]+)$/.test(content)
        ? toInteger(content)
        : undefined,
  },
  $float: {
    expects: 'a number as text',
    read: (content) =>
      typeof content === 'string' && /^(NaN|-?(Infinity|\d+(\.\d+)?(e[+-]?\d+)?))$/.test(content)
        ? new CborFloat(Number(content))
        : undefined,
  },
  $simple: {
    expects: 'a number',
    read: (content) => (typeof content === 'number' ? new CborSimple(content) : undefined),
  },
  $tag: {
    expects: '[tag number, value]',
    read(content, style) {
      const [tag, value] = pairFromJson(content, style) ?? [];
      return isLabel(tag) && typeof tag !== 'string' ? new CborTag(tag, value) : undefined;
    },
  },
  $map: {
    expects: 'an array of [key, value]',
    read(content, style) {
      if (!isJsonArray(content)) return undefined;
      const pairs = content.map((pair) => pairFromJson(pair, style));
      const map = new Map(pairs.filter((pair) => pair !== undefined));
      return map.size === pairs.length ? map : undefined;
    },
  },
};

/** A JSON object as a map by label. */
export function mapFromJson(object: JsonObject, style: KeyStyle): Map<Label, CborValue> {
  const map = new Map<Label, CborValue>();
  for (const [name, value] of Object.entries(object)) {
    const label = labelOf(name, style);
    if (map.has(label)) throw invalidJson(`${quote(name)} is given twice, under two names`);
    map.set(label, fromJson(value, { integers: style.integers }));
  }
  return map;
}

/** The CBOR value that some JSON stands for. */
export function fromJson(json: Json, style: KeyStyle): CborValue {
  if (isJsonArray(json)) return json.map((item) => fromJson(item, style));
  if (!isJsonObject(json)) return json;
  const [only, second] = Object.entries(json);
  if (!only || second) return mapFromJson(json, style);
  const [name, content] = only;
  const marker = Object.hasOwn(MARKED, name) ? MARKED[name] : undefined;
  if (!marker) return mapFromJson(json, style);
  if (name === '$simple' && content === SIMPLE_UNDEFINED) return undefined;
  const value = marker.read(content, style);
  if (value === undefined) throw invalidJson(`${name} takes ${marker.expects}`);
  return value;
}
