// Describing CBOR that has no known meaning.
import { CborSimple, CborTag, diagnose, encode } from '@x/cbor-canonical';
import type { CborValue, DecodeOptions } from '@x/cbor-canonical';
import type { Limits, Registry } from '@x/cose-core';
import { TAG_EPOCH_DATE } from '@x/cose-core/iana';
import { isArray, isBytes, toHex } from '@x/cose-core/toolkit';
import { escapeControls, plainText } from '../input/text.ts';
import { formatDate } from '../json/dates.ts';
import { integerText } from '../json/values.ts';
import { certificateNode, type CertificateContext } from './certificates.ts';
import { embedded, entriesOf, isMap, MAX_EMBEDDING, type Item } from './items.ts';
import { TAG_NAMES, type Names } from './names.ts';
import { count, type DescriptionNode } from './node.ts';

/** What one description is made with. */
export interface Context extends CertificateContext {
  readonly registry: Registry;
  /** Whether long values stay whole. */
  readonly full: boolean;
  /** One count of items serves the message and all the CBOR inside it. */
  readonly limits: DecodeOptions;
  readonly messageLimits: Limits;
  /** How many byte strings are open around this item. */
  readonly depth: number;
  /** The protected `vds` of the message in hand, which says how its proofs are read. */
  readonly vds?: CborValue;
  /** How many more members of arrays and maps are shown. Default: all. */
  readonly lines?: { left: number };
  /** The CBOR in the byte strings that a search has opened. */
  readonly contents?: ReadonlyMap<Item, Item>;
  /** The messages that a search has numbered. */
  readonly numbered?: ReadonlyMap<Item, { readonly number: number }>;
  /** Describes an item that has the shape of a COSE message or key, and no other. */
  readonly asMessage: (...subject: Parameters<Describer>) => DescriptionNode | undefined;
}

/** Describes an item under a name. */
export type Describer = (name: string, item: Item, context: Context) => DescriptionNode;

const SHORT_BYTES = 24;
const SHORT_TEXT = 100;
const SHORT_LIST = 100;

/** Text in quotes, safe to show. */
export function showText(text: string, { full }: Pick<Context, 'full'>): string {
  const shown = full ? text : text.slice(0, SHORT_TEXT);
  return escapeControls(JSON.stringify(shown)) + (shown.length < text.length ? '…' : '');
}

/** A value on one line, in diagnostic notation. */
export function showValue(value: CborValue, context: Context): string {
  if (typeof value === 'string') return showText(value, context);
  if (isBytes(value)) {
    const shown = context.full ? value : value.subarray(0, SHORT_BYTES);
    return `h'${toHex(shown)}${shown.length < value.length ? '…' : ''}'`;
  }
  if (value instanceof CborSimple) return `simple(${value.value})`;
  const text = typeof value === 'bigint' ? integerText(value) : diagnose(encode(value));
  return context.full || text.length <= SHORT_TEXT ? text : `${text.slice(0, SHORT_TEXT)}…`;
}

/** The name that a table has for a value. */
export function nameIn(names: Names, value: CborValue): string | undefined {
  return typeof value === 'number' ? names[value] : undefined;
}

/** Opens the CBOR in a byte string, and gives the context for what is in it. */
export function open(item: Item, context: Context): [Item, Context] | undefined {
  if (context.depth >= MAX_EMBEDDING) return undefined;
  const inner = context.contents?.get(item) ?? embedded(item, context.limits);
  return inner && [inner, { ...context, depth: context.depth + 1 }];
}

/** Describes the members of a list, or only the first of a very long one. */
function some<T>(
  members: readonly T[],
  { range }: Item,
  { full, lines }: Context,
  describe: (member: T, at: number) => DescriptionNode,
): DescriptionNode[] {
  const shown: DescriptionNode[] = [];
  for (const member of full ? members : members.slice(0, SHORT_LIST)) {
    if (lines && lines.left-- <= 0) break;
    shown.push(describe(member, shown.length));
  }
  const rest = members.length - shown.length;
  const end = shown[shown.length - 1]?.range[1] ?? range[0];
  return rest ? [...shown, { name: '…', note: `${rest} more`, range: [end, range[1]] }] : shown;
}

/** Bytes that mean nothing to a reader, such as a signature. */
export const describeOpaque: Describer = (name, item, context) => {
  const { value, range } = item;
  if (!isBytes(value)) return describeValue(name, item, context);
  return { name, value: showValue(value, context), note: count(value.length, 'byte'), range };
};

/** Bytes that are often text, such as a kid. */
export const describeTextual: Describer = (name, item, context) => {
  const node = describeOpaque(name, item, context);
  const text = isBytes(item.value) && plainText(item.value);
  return text ? { ...node, value: showText(text, context), note: `${node.note} of text` } : node;
};

/** Makes a describer of arrays from that of their items, which are named `noun 0`, `noun 1`… */
export function arrayOf(describe: Describer, noun?: string): Describer {
  return (name, item, context) => {
    if (!isArray(item.value)) return describe(name, item, context);
    const children = some(item.parts, item, context, (part, at) =>
      describe(noun ? `${noun} ${at}` : `[${at}]`, part, context),
    );
    return { name, note: count(item.parts.length, 'item'), range: item.range, children };
  };
}

/** An item of an array, by its position. */
export type Field = readonly [name: string, describe: Describer];

/** Makes a describer of arrays whose items are named by their position. */
export function fieldsOf(fields: () => readonly Field[]): Describer {
  return (name, item, context) => {
    if (!isArray(item.value) || item.parts.length > fields().length) {
      return arrayOf(describeValue)(name, item, context);
    }
    const children = item.parts.flatMap((part, at) => {
      const field = fields()[at];
      return field ? [field[1](field[0], part, context)] : [];
    });
    return { name, range: item.range, children };
  };
}

/** Makes a describer of maps from the names of their labels and the describers of their values. */
export function mapOf(
  names: Names,
  describers: Readonly<Record<number, Describer>> = {},
  other: Describer = describeValue,
): Describer {
  return (name, item, context) => {
    if (!isMap(item.value)) return describeValue(name, item, context);
    const children = some(entriesOf(item), item, context, ([key, value]): DescriptionNode => {
      const label = showValue(key.value, context);
      const known = nameIn(names, key.value);
      const describe = (typeof key.value === 'number' && describers[key.value]) || other;
      const node = describe(known ? `${known} (${label})` : label, value, context);
      return { ...node, range: [key.range[0], value.range[1]] };
    });
    return { name, ...(children.length === 0 && { note: 'empty' }), range: item.range, children };
  };
}

function withDetail(note: string, detail: string | undefined): string {
  return detail === undefined ? note : `${note}, ${detail}`;
}

/** Makes a describer of byte strings from that of the CBOR array, map or tag that they may hold. */
export function bytesOf(describe: Describer): Describer {
  return (name, item, context) => {
    const [inner, within] = open(item, context) ?? [];
    const holdsMore = inner && (inner.parts.length > 0 || context.contents?.has(inner));
    if (!isBytes(item.value) || !holdsMore || !within) {
      return certificateNode(name, item, context) ?? describeTextual(name, item, context);
    }
    const node = describe(name, inner, within);
    const note = withDetail(`${count(item.value.length, 'byte')} of CBOR`, node.note);
    return { ...node, note, range: item.range };
  };
}

function describeTag(name: string, item: Item, tag: CborTag, context: Context): DescriptionNode {
  const [content = item] = item.parts;
  const node = describeValue(name, content, context);
  const known = nameIn(TAG_NAMES, tag.tag);
  const seconds = tag.tag === TAG_EPOCH_DATE ? tag.value : undefined;
  const detail = typeof seconds === 'number' ? formatDate(seconds) : node.note;
  const note = withDetail(known ? `tag ${tag.tag} (${known})` : `tag ${tag.tag}`, detail);
  return { ...node, note, range: item.range };
}

/** Any item. */
export const describeValue: Describer = (name, item, context) => {
  const { value, range } = item;
  const message = context.asMessage(name, item, context);
  if (message) return message;
  if (value instanceof CborTag) return describeTag(name, item, value, context);
  if (isBytes(value)) return bytesOf(describeValue)(name, item, context);
  if (isArray(value)) return arrayOf(describeValue)(name, item, context);
  if (isMap(value)) return mapOf({})(name, item, context);
  return { name, value: showValue(value, context), range };
};

/** Makes a describer of code points that have names. */
export function named(
  nameOf: (value: CborValue, context: Context) => string | undefined,
): Describer {
  return (name, item, context) => {
    const node = describeValue(name, item, context);
    const known = nameOf(item.value, context);
    if (!known || known === item.value) return node;
    return { ...node, value: `${escapeControls(known)} (${node.value})` };
  };
}
