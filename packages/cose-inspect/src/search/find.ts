// Finding and numbering the messages in a document.
import { CborError, CborTag, type CborValue } from '@x/cbor-canonical';
import { CoseError, type Limits, type MessageType, type Registry } from '@x/cose-core';
import { checkLimit, createBudget, isArray, isBytes, requireBytes } from '@x/cose-core/toolkit';
import type { Budget } from '@x/cose-core/toolkit';
import { mayBeCbor } from '../description/heads.ts';
import { entriesOf, isMap, locateSequence, MAX_EMBEDDING } from '../description/items.ts';
import type { ByteRange, Item } from '../description/items.ts';
import { isEncrypted } from '../identify.ts';
import { escapeControls } from '../input/text.ts';
import { codecLimits, readDocument } from './document.ts';
import { hasBuckets, isKeyShaped, messageShape, type Shape } from './shapes.ts';

/** Options of `findMessages`. None of them changes a message's number. */
export interface FindOptions {
  /** Lets an untagged message's algorithm name its type. */
  readonly registry?: Registry | undefined;
  /** `maxItems` serves the whole search, and `maxLayers` bounds the number of messages. */
  readonly limits?: Partial<Limits> | undefined;
}

/** A message in a document. Nothing in it can be trusted. */
export interface FoundMessage {
  /** From 1, in document order. */
  readonly number: number;
  /** What it seems to be. `undefined` where neither tag, shape nor algorithm tells. */
  readonly type: MessageType | undefined;
  /** Where it is, for people, such as `documents[0].issuerAuth`. Empty for the document itself. */
  readonly path: string;
  /** Its place in the document, or that of the chunked byte string that it is in. */
  readonly range: ByteRange;
  /** Exactly as they were sent. */
  readonly bytes: Uint8Array;
}

/** To open a byte string, and to fail in that, take about as long as reading so many items. */
const OPENING_ITEMS = 16;
const FAILURE_ITEMS = 100;
const SHORT_KEY = 40;
/** The first bytes of a byte string, and of an array, map or tag: RFC 8949 section 3.1. */
function opensContainer(bytes: Uint8Array): boolean {
  const first = bytes[0] ?? 0;
  return (first > 0x40 && first < 0x60) || (first > 0x80 && first < 0xe0);
}

function stepTo(key: CborValue): string {
  if (typeof key === 'number') return `[${key}]`;
  if (typeof key !== 'string') return '[…]';
  const text = key.slice(0, SHORT_KEY);
  return /^[a-z_][\w-]*$/i.test(text) ? `.${text}` : `[${escapeControls(JSON.stringify(text))}]`;
}

/** One walk through a document. */
export class Search {
  readonly root: Item;
  /** By the item that each is, in document order. */
  readonly messages = new Map<Item, FoundMessage>();
  /** The CBOR in the byte strings that were opened. */
  readonly contents = new Map<Item, Item>();
  readonly #budget: Budget;
  readonly #registry: Registry | undefined;
  /** Field names and map keys or indexes, from the root to the item in hand. */
  readonly #steps: CborValue[] = [];
  #depth = 0;

  constructor(bytes: Uint8Array, { registry, limits }: FindOptions) {
    this.#budget = createBudget(limits);
    this.#registry = registry;
    this.root = readDocument(bytes, this.#budget);
    this.#visit(this.root);
  }

  readonly #open = (item: Item): Item | undefined => {
    const { value, contentStart, range } = item;
    if (!isBytes(value) || !opensContainer(value) || !mayBeCbor(value)) return undefined;
    const known = this.contents.get(item);
    if (known) return known;
    this.#charge(OPENING_ITEMS);
    try {
      // Any bytes may seem to nest too deeply, which must not depend on the caller's limit.
      const limits = { ...codecLimits(this.#budget), maxDepth: undefined };
      const inner = locateSequence(value, contentStart ?? range, limits);
      this.contents.set(item, inner);
      return inner;
    } catch (error) {
      if (!(error instanceof CborError)) throw error;
      // To pass over what the limit hides would give later messages other numbers.
      this.#charge(error.code === 'ERR_LIMIT_ITEMS' ? Infinity : FAILURE_ITEMS);
      return undefined;
    }
  };

  #charge(items: number): void {
    checkLimit(this.#budget, 'maxItems', 'ERR_LIMIT_ITEMS', (this.#budget.items += items));
  }

  #visit(item: Item): void {
    const { value, parts } = item;
    const shape = messageShape(item, this.#open, this.#registry);
    if (shape) this.#message(item, shape);
    else if (isBytes(value)) this.#bytes(item);
    else if (value instanceof CborTag) for (const part of parts) this.#visit(part);
    else if (isArray(value)) for (const [at, part] of parts.entries()) this.#step(at, part);
    else if (isMap(value) && !isKeyShaped(value)) {
      for (const [key, member] of entriesOf(item)) {
        this.#step(undefined, key);
        this.#step(key.value, member);
      }
    }
  }

  #step(step: CborValue, item: Item | undefined, isLayer = false): void {
    if (!item) return;
    this.#steps.push(step);
    if (isLayer) this.#layer(item);
    else this.#visit(item);
    this.#steps.pop();
  }

  #bytes(item: Item): void {
    const inner = this.#depth < MAX_EMBEDDING ? this.#open(item) : undefined;
    if (!inner) return;
    const before = this.messages.size;
    this.#depth++;
    this.#visit(inner);
    this.#depth--;
    // Many byte strings pass for a sequence by chance.
    if (inner.isSequence && this.messages.size === before) this.contents.delete(item);
  }

  #message(item: Item, { body, type }: Shape): void {
    const number = this.messages.size + 1;
    const { maxLayers } = this.#budget.limits;
    if (number > maxLayers) {
      throw new CoseError(
        'ERR_LIMIT_LAYERS',
        `the document has more messages than limits.maxLayers (${maxLayers})`,
      );
    }
    const path = this.#steps.map(stepTo).join('').replace(/^\./, '');
    const bytes = item.source.subarray(item.start, item.end);
    this.messages.set(item, { number, type, path, range: item.range, bytes });
    this.#layer(body, isEncrypted(type) ? undefined : body.parts[2]);
  }

  /** Signers and recipients are no messages, but their headers may hold some. */
  #layer({ value, parts }: Item, payload?: Item): void {
    if (!hasBuckets(value)) return;
    this.#step('protected', parts[0]);
    this.#step('unprotected', parts[1]);
    this.#step('payload', payload);
    for (const layer of parts.slice(3).flatMap((field) => field.parts)) {
      this.#step('layers', layer, true);
    }
  }
}

/**
 * The COSE messages in CBOR or a CBOR sequence, tagged or not, wherever they sit: the document
 * itself, and those in another's payload or headers, included. It verifies nothing.
 *
 * @example
 * const [first] = findMessages(unwrapInput(file).bytes, { registry });
 * const verdict = first && (await judgeMessage(first.bytes, keys, { registry }));
 */
export function findMessages(document: Uint8Array, options: FindOptions = {}): FoundMessage[] {
  return [...new Search(requireBytes(document, 'the document'), options).messages.values()];
}
