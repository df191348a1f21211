// CBOR as a tree that can hold what the encoder would never write (RFC 8949 section 3).
import type { Random } from '../engine/random.ts';
import { fromHex, NOTHING, parsed, type Item, type Syntax } from './tree.ts';

const [UNSIGNED, NEGATIVE, BYTES, TEXT, ARRAY, MAP, TAG] = [0, 1, 2, 3, 4, 5, 6];
/** An integer, float or simple value, kept as it is encoded. */
const SCALAR = 7;
const INDEFINITE = 31;
const BREAK = 0xff;

const SCALARS = [
  'f4',
  'f5',
  'f6',
  'f7',
  'f0',
  'f8ff',
  'f90000',
  'f98000',
  'f93c00',
  'f97e00',
  'f97c00',
  'f9fc00',
  'f90001',
  'fa47c35000',
  'fb3ff199999999999a',
  'fb7fefffffffffffff',
  'c240',
  'c34101',
  '1b0020000000000000',
  '1bffffffffffffffff',
  '3bffffffffffffffff',
  'c249010000000000000000',
].map(fromHex);

function head(major: number, argument: number, random?: Random): Uint8Array {
  const least = [24, 2 ** 8, 2 ** 16, 2 ** 32, Infinity].findIndex((bound) => argument < bound);
  const width = random?.oneIn(60) ? least + random.below(5 - least) : least;
  if (width === 0) return Uint8Array.of((major << 5) | argument);
  const wide = Buffer.alloc(8);
  wide.writeBigUInt64BE(BigInt(argument));
  return Uint8Array.of((major << 5) | (23 + width), ...wide.subarray(8 - 2 ** (width - 1)));
}

function parse(input: Uint8Array): Item {
  let at = 0;
  const take = (length: number): Uint8Array => {
    if (at + length > input.length) throw new RangeError('truncated');
    return input.subarray(at, (at += length));
  };
  const next = (): Item => {
    const start = at;
    const [first = 0] = take(1);
    const [kind, info] = [first >> 5, first & INDEFINITE];
    const children: Item[] = [];
    if (info === INDEFINITE) {
      while (input[at] !== BREAK) children.push(next());
      take(1);
      if (kind === ARRAY || kind === MAP) return { kind, bytes: NOTHING, children };
      return { kind, bytes: Buffer.concat(children.map(({ bytes }) => bytes)) };
    }
    const argument =
      info < 24 ? info : take(2 ** (info - 24)).reduce((n, byte) => n * 256 + byte, 0);
    if (kind === TAG) return { kind, bytes: input.subarray(start, at), children: [next()] };
    if (kind === ARRAY || kind === MAP) {
      while (children.length < argument * (kind === MAP ? 2 : 1)) children.push(next());
      return { kind, bytes: NOTHING, children };
    }
    if (kind !== BYTES && kind !== TEXT) return { kind: SCALAR, bytes: input.subarray(start, at) };
    const bytes = take(argument);
    // A protected bucket, a claims set or a nested message.
    const nests = kind === BYTES && [MAP, TAG].includes((bytes[0] ?? 0) >> 5);
    const inner = nests ? parsed(() => parse(bytes)) : undefined;
    return { kind, bytes, children: inner && [inner] };
  };
  const item = next();
  if (at < input.length) throw new RangeError('trailing bytes');
  return item;
}

function write({ kind, bytes, children }: Item, random?: Random): Uint8Array {
  if (kind === SCALAR) return bytes;
  // Respelling the inside of a string would break a signature for nothing.
  const parts = children?.map((child) => write(child, kind === BYTES ? undefined : random)) ?? [];
  if (kind === TAG) return Buffer.concat([bytes, ...parts]);
  const indefinite = (content: Uint8Array[]): Uint8Array =>
    Buffer.concat([Uint8Array.of((kind << 5) | INDEFINITE), ...content, Uint8Array.of(BREAK)]);
  if (kind === ARRAY || kind === MAP) {
    if (kind === MAP && parts.length % 2) parts.pop();
    if (random?.oneIn(60)) return indefinite(parts);
    return Buffer.concat([head(kind, parts.length / (kind === MAP ? 2 : 1), random), ...parts]);
  }
  const content = children ? Buffer.concat(parts) : bytes;
  const chunk = (part: Uint8Array) => Buffer.concat([head(kind, part.length, random), part]);
  if (!random?.oneIn(60)) return chunk(content);
  const cut = random.below(content.length + 1);
  return indefinite([content.subarray(0, cut), content.subarray(cut)].map(chunk));
}

export const cbor: Syntax = {
  parse,
  write,
  invent(random, dictionary) {
    const number = random.oneIn(2) ? random.below(40) : random.pick(dictionary.numbers);
    const inner = () => cbor.invent(random, dictionary);
    const integer = (major: number) => () => ({ kind: SCALAR, bytes: head(major, number) });
    return random.pick<() => Item>([
      ...[UNSIGNED, UNSIGNED, NEGATIVE, NEGATIVE].map(integer),
      () => ({ kind: SCALAR, bytes: random.pick(SCALARS) }),
      () => ({ kind: BYTES, bytes: Buffer.alloc(number % 140, random.pick([0, 1, 0xff])) }),
      () => ({ kind: TEXT, bytes: Buffer.from(random.pick(dictionary.words)) }),
      () => ({ kind: random.pick([BYTES, TEXT, ARRAY, MAP]), bytes: NOTHING, children: [] }),
      () => ({ kind: random.pick([ARRAY, MAP]), bytes: NOTHING, children: [inner(), inner()] }),
      () => ({ kind: TAG, bytes: head(TAG, number), children: [inner()] }),
    ])();
  },
};
