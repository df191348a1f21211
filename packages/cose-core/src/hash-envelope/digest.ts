import { concatBytes, isBytes, requireBytes } from '../bytes.ts';
import { bytesFrom, callPlugin } from '../plugins/failures.ts';
import type { HashAlgorithm } from '../plugins/types.ts';
import { withChunks } from '../streams.ts';

/**
 * Content to hash: bytes, a stream of chunks, or a digest that the caller has computed. A stream
 * must be unread, and the call closes it.
 */
export type HashedContent =
  | Uint8Array
  | AsyncIterable<Uint8Array>
  | Iterable<Uint8Array>
  | ReadableStream<Uint8Array>
  | { readonly digest: Uint8Array };

/** Hashes a call's content. It serves once. */
export type Digester = (hash: HashAlgorithm) => Promise<Uint8Array>;

async function digestOfValue(hash: HashAlgorithm, content: unknown): Promise<Uint8Array> {
  if (!isBytes(content) && typeof content === 'object' && content !== null) {
    return requireBytes(Reflect.get(content, 'digest'), 'the digest');
  }
  const data = requireBytes(content, 'the content');
  return await bytesFrom(hash.name, () => hash.digest(data), hash.digestLength);
}

/** A stream is held in memory only where the plugin cannot hash in steps. */
async function digestOfChunks(
  hash: HashAlgorithm,
  chunks: AsyncIterable<unknown>,
): Promise<Uint8Array> {
  const { name, digestLength } = hash;
  const held: Uint8Array[] = [];
  const hasher = (await callPlugin(name, () => hash.createHasher?.())) ?? {
    // A stream may reuse its buffer for the next chunk.
    update: (chunk: Uint8Array) => held.push(new Uint8Array(chunk)),
    digest: () => hash.digest(concatBytes(held)),
  };
  for await (const chunk of chunks) {
    await callPlugin(name, () => hasher.update(requireBytes(chunk, 'each chunk')));
  }
  return await bytesFrom(name, () => hasher.digest(), digestLength);
}

/** Owns the content while `use` runs, and gives that the way to hash it. */
export function withContent<T>(
  content: HashedContent,
  use: (digestBy: Digester) => Promise<T>,
): Promise<T> {
  return withChunks(content, (chunks) =>
    use((hash) => (chunks ? digestOfChunks(hash, chunks) : digestOfValue(hash, content))),
  );
}
