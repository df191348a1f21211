// DER as a tree (X.690 section 8.1). An item's kind is its identifier octet.
import type { Random } from '../engine/random.ts';
import { fromHex, NOTHING, parsed, type Item, type Syntax } from './tree.ts';

const CONSTRUCTED = 0x20;
const BIT_STRING = 3;
const OCTET_STRING = 4;
const SEQUENCE = 0x30;
const KINDS = [
  1, 2, 3, 4, 5, 6, 12, 19, 20, 22, 23, 24, 28, 30, 48, 49, 128, 129, 130, 134, 135, 160, 161, 163,
  164,
];
const CONTENTS = ['', '00', '01', '7f', '80', 'ff', '0080', 'ffffffffffffffffff'].map(fromHex);

function parseAll(input: Uint8Array): Item[] {
  const items: Item[] = [];
  for (let at = 0; at < input.length;) {
    const [kind = 0, first = 0] = input.subarray(at, (at += 2));
    const length =
      first < 0x80
        ? first
        : input.subarray(at, (at += first - 0x80)).reduce((n, b) => n * 256 + b, 0);
    const bytes = input.subarray(at, (at += length));
    if (at > input.length) throw new RangeError('truncated');
    // With children, `bytes` is what precedes them: a BIT STRING's count of unused bits.
    const skip = kind === BIT_STRING ? 1 : 0;
    const wraps = (kind === BIT_STRING || kind === OCTET_STRING) && bytes[skip] === SEQUENCE;
    const inner = wraps ? parsed(() => parse(bytes.subarray(skip))) : undefined;
    const children = kind & CONSTRUCTED ? parseAll(bytes) : inner && [inner];
    items.push({ kind, bytes: children ? bytes.subarray(0, skip) : bytes, children });
  }
  return items;
}

function parse(input: Uint8Array): Item {
  const [item, extra] = parseAll(input);
  if (!item || extra) throw new RangeError('not one item');
  return item;
}

/** Encodes one element around its content. */
export function element(kind: number, ...content: Uint8Array[]): Uint8Array {
  const length = content.reduce((sum, part) => sum + part.length, 0);
  const long = length < 0x100 ? [0x81, length] : [0x82, length >> 8, length];
  return Buffer.concat([Uint8Array.of(kind, ...(length < 0x80 ? [length] : long)), ...content]);
}

function write({ kind, bytes, children = [] }: Item, random?: Random): Uint8Array {
  const content = [bytes, ...children.map((child) => write(child, random))];
  if (!random?.oneIn(400)) return element(kind, ...content);
  return Buffer.concat([Uint8Array.of(kind, 0x80), ...content, Uint8Array.of(0, 0)]);
}

export const der: Syntax = {
  parse,
  write,
  invent(random, dictionary) {
    const kind = random.pick(KINDS);
    if (!(kind & CONSTRUCTED)) return { kind, bytes: random.pick(CONTENTS) };
    return {
      kind,
      bytes: NOTHING,
      children: random.oneIn(2) ? [] : [der.invent(random, dictionary)],
    };
  },
};
