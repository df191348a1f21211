import { parsed, type Item, type Syntax } from '../syntax/tree.ts';
import type { Dictionary } from './instrument.ts';
import type { Random } from './random.ts';

/** Larger inputs are cut. tools/limits has the large ones. */
export const MAX_INPUT_BYTES = 16_384;
const EDGE_BYTES = [
  0, 1, 0x17, 0x18, 0x1b, 0x1f, 0x40, 0x5f, 0x7f, 0x80, 0x9f, 0xa0, 0xbf, 0xf6, 0xff,
];

function mutateBytes(
  bytes: Uint8Array,
  donor: Uint8Array,
  random: Random,
  { words }: Dictionary,
): Uint8Array {
  const at = random.oneIn(6) ? 0 : random.below(bytes.length + 1);
  const span = 1 + random.below(random.oneIn(4) ? 64 : 4);
  const from = random.below(donor.length);
  const splice = (removed: number, added: ArrayLike<number> = []): Uint8Array =>
    Buffer.concat([bytes.subarray(0, at), Uint8Array.from(added), bytes.subarray(at + removed)]);
  return random.pick([
    () => splice(1, [(bytes[at] ?? 0) ^ (1 << random.below(8))]),
    () => splice(1, [(bytes[at] ?? 0) + random.pick([-2, -1, 1, 2])]),
    () => splice(1, [random.below(256)]),
    () => splice(random.below(2), [random.pick(EDGE_BYTES)]),
    () => splice(span),
    () => splice(bytes.length),
    () => splice(0, bytes.subarray(at, at + span)),
    () => splice(random.pick([0, span]), donor.subarray(from, from + span)),
    () => splice(random.pick([0, span]), Buffer.from(random.pick(words))),
    () => splice(bytes.length, Buffer.alloc(bytes.length - at, random.pick([0, 0xff]))),
  ])();
}

function flatten(item: Item): Item[] {
  return [item, ...(item.children ?? []).flatMap(flatten)];
}

function clone(item: Item): Item {
  return { ...item, children: item.children?.map(clone) };
}

function mutateTree(
  root: Item,
  donor: Item,
  syntax: Syntax,
  random: Random,
  dictionary: Dictionary,
): void {
  const items = flatten(root);
  const item = random.pick(items);
  const donors = flatten(donor);
  const borrow = (): Item => clone(random.pick(donors));
  const invent = (): Item => syntax.invent(random, dictionary);
  const become = (other: Item) => Object.assign(item, { children: undefined }, other);
  const { children } = item;
  // One child or two: an element, or a name with its value.
  const width = 1 + random.below(2);
  const run = (list: Item[]): Item[] =>
    list.slice(width * random.below(list.length / width)).slice(0, width);
  const at = width * random.below((children?.length ?? 0) / width + 1);
  const changeBytes = () =>
    (item.bytes = mutateBytes(item.bytes, borrow().bytes, random, dictionary));
  const edits: (() => unknown)[] = children
    ? [
        () => children.splice(at, width),
        () => children.splice(at, 0, ...run(children).map(clone)),
        () => children.splice(at, 0, ...run([invent(), random.pick([invent, borrow])()])),
        () =>
          children.splice(
            at,
            0,
            ...run(
              donors.filter(({ kind }) => kind === item.kind).at(random.below(4))?.children ?? [],
            ).map(clone),
          ),
        () => children.push(...children.splice(at, width)),
      ]
    : [changeBytes, changeBytes, changeBytes, () => (item.kind = invent().kind)];
  const wrap = () => become({ ...random.pick([invent, borrow])(), children: [{ ...item }] });
  random.pick([...edits, () => become(invent()), () => become(borrow()), wrap])();
}

/** Changes an input a little: mostly its structure, where it has one, and otherwise its bytes. */
export function mutate(
  input: Uint8Array,
  donor: Uint8Array,
  syntax: Syntax,
  random: Random,
  dictionary: Dictionary,
): Uint8Array {
  const root = random.oneIn(5) ? undefined : parsed(() => syntax.parse(input));
  const other = root && (parsed(() => syntax.parse(donor)) ?? clone(root));
  let bytes = input;
  do {
    if (root && other) mutateTree(root, other, syntax, random, dictionary);
    else bytes = mutateBytes(bytes, donor, random, dictionary);
  } while (random.oneIn(3));
  return new Uint8Array((root ? syntax.write(root, random) : bytes).subarray(0, MAX_INPUT_BYTES));
}
