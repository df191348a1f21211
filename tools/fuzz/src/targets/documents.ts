import { deflateSync, gzipSync } from 'node:zlib';
import { CborTag, decode, encode, type CborValue } from '@x/cbor-canonical';
import { describeDocument, findMessages, unwrapInput } from '@x/cose-inspect';
import type { DescriptionNode } from '@x/cose-inspect';
import type { Seed } from '../engine/loop.ts';
import { registry } from '../seeds/registries.ts';
import { containers, coseExamples, keySets } from '../seeds/vectors.ts';
import { cbor } from '../syntax/cbor.ts';
import { attempt, demand } from './rules.ts';

const limits = { maxMessageBytes: 65_536 };

function checkNode({ name, value, note, range, children = [] }: DescriptionNode, size: number) {
  demand(!/\p{Cc}/u.test(`${name}${value}${note}`), 'a description has a control character');
  demand(range[0] >= 0 && range[0] <= range[1] && range[1] <= size, 'a range is outside the input');
  for (const child of children) checkNode(child, size);
}

async function check(input: Uint8Array): Promise<boolean> {
  const { bytes } = (await attempt(() => unwrapInput(input, { limits }))) ?? {};
  if (!bytes) return false;
  const found = await attempt(() => findMessages(bytes, { limits }));
  const description = await attempt(() => describeDocument(bytes, { registry, limits }));
  if (!description) return false;
  checkNode(description.tree, bytes.length);
  if (description.format !== 'cbor') return true;
  const places = (messages = description.messages) => messages.map(({ range }) => range).join();
  demand(
    places() === places(found ?? []),
    'a message is shown under one number, and chosen by another',
  );
  for (const [at, message] of description.messages.entries()) {
    demand(message.number === at + 1, 'the numbers have a gap');
    decode(message.bytes);
  }
  return true;
}

/** The specifications' messages inside other CBOR, key sets, and wrappers. */
export function documentSeeds(): Seed[] {
  const documents = coseExamples().map(({ name, message }): [string, Uint8Array] => {
    const members = { sent: new CborTag(24, message), list: [1, decode(message)] };
    return [name, encode(new Map<string, CborValue>(Object.entries(members)))];
  });
  const [[, first] = ['', new Uint8Array()]] = documents;
  return [
    ...documents,
    ...Object.entries({ ...keySets(), zlib: deflateSync(first), gzip: gzipSync(first) }),
    ...containers().map(({ name, input_hex, input_text = '' }): [string, Uint8Array] => [
      `everyday: ${name}`,
      input_hex ?? Buffer.from(input_text),
    ]),
  ].map(([name, bytes]) => ({ name, bytes: new Uint8Array(bytes), syntax: cbor, check }));
}
