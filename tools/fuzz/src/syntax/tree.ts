import type { Dictionary } from '../engine/instrument.ts';
import type { Random } from '../engine/random.ts';

/** An item of any format. What `kind` and `bytes` mean is up to its syntax. */
export interface Item {
  kind: number;
  bytes: Uint8Array;
  children?: Item[] | undefined;
}

/** What the mutator needs to change a format's structure and keep its lengths right. */
export interface Syntax {
  /** Throws on input that it cannot take apart. */
  parse(bytes: Uint8Array): Item;
  /** With `random`, it now and then picks an unusual spelling. */
  write(item: Item, random?: Random): Uint8Array;
  /** Makes up an item. */
  invent(random: Random, dictionary: Dictionary): Item;
}

export const NOTHING = new Uint8Array(0);

export const fromHex = (hex: string): Uint8Array => new Uint8Array(Buffer.from(hex, 'hex'));
export const toHex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');
export const toText = (bytes: Uint8Array): string => Buffer.from(bytes).toString();

/** The result of a parser, unless it throws. */
export function parsed(parse: () => Item): Item | undefined {
  try {
    return parse();
  } catch {
    return undefined;
  }
}
