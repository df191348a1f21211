// JSON as a tree in which members can repeat, and base64url text is mutated as the bytes it holds.
import type { Random } from '../engine/random.ts';
import { NOTHING, toText, type Item, type Syntax } from './tree.ts';

const [LITERAL, TEXT, BASE64URL, ARRAY, OBJECT] = [0, 1, 2, 3, 4];
const LITERALS = [
  'null',
  'true',
  'false',
  '-0',
  '-1',
  '1.5',
  '1e999',
  '1E2',
  '9007199254740993',
  '[]',
  '{}',
  '""',
  '"="',
  '"\\ud800"',
  '"\\u0000\\n"',
  '"__proto__"',
  '"constructor"',
  '"toString"',
];

function itemOf(value: unknown): Item {
  if (typeof value === 'string') {
    return /^[\w-]{16,}=*$/.test(value)
      ? { kind: BASE64URL, bytes: Buffer.from(value, 'base64url') }
      : { kind: TEXT, bytes: Buffer.from(value) };
  }
  if (Array.isArray(value)) return { kind: ARRAY, bytes: NOTHING, children: value.map(itemOf) };
  if (typeof value !== 'object' || !value)
    return { kind: LITERAL, bytes: Buffer.from(JSON.stringify(value)) };
  const children = Object.entries(value).flatMap(([name, member]) => [
    { kind: TEXT, bytes: Buffer.from(name) },
    itemOf(member),
  ]);
  return { kind: OBJECT, bytes: NOTHING, children };
}

function textOf({ kind, bytes, children = [] }: Item, random?: Random): string {
  if (kind === LITERAL) return toText(bytes);
  if (kind === BASE64URL)
    return `"${Buffer.from(bytes).toString(random?.oneIn(60) ? 'base64' : 'base64url')}"`;
  if (kind === TEXT) {
    const text = JSON.stringify(toText(bytes));
    const escape = (letter: string) => `\\u00${letter.charCodeAt(0).toString(16)}`;
    return random?.oneIn(60) ? text.replace(/[a-z]/, escape) : text;
  }
  const parts = children.map((child) => textOf(child, random));
  if (kind === ARRAY) return `[${parts.join()}]`;
  return `{${parts.flatMap((part, i) => (i % 2 ? `${parts[i - 1]}:${part}` : [])).join()}}`;
}

export const json: Syntax = {
  parse: (bytes) => itemOf(JSON.parse(toText(bytes))),
  write: (item, random) => Buffer.from(textOf(item, random)),
  invent(random, { numbers, words }) {
    if (random.oneIn(2)) return { kind: TEXT, bytes: Buffer.from(random.pick(words)) };
    const literal = random.oneIn(3) ? String(random.pick(numbers)) : random.pick(LITERALS);
    return { kind: LITERAL, bytes: Buffer.from(literal) };
  },
};
