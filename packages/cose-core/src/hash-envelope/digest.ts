import { concatBytes, isBytes, requireBytes } from '../bytes.ts';
import { bytesFrom, callPlugin } from '../plugins/failures.ts';
import type { HashAlgorithm } from '../plugins/types.ts';

/** Content to hash: bytes, a stream of chunks, or a digest that the caller has computed. */
export type HashedContent =
  Uint8Array | AsyncIterable<Uint8Array> | Iterable<Uint8Array> | { readonly digest: Uint8Array };

/** Hashes content. A stream is held in memory only where the plugin cannot hash in steps. */
export async function digestOf(hash: HashAlgorithm, content: HashedContent): Promise<Uint8Array> {
  const { name, digestLength } = hash;
  if (isBytes(content) || typeof content !== 'object' || content === null) {
    const data = requireBytes(content, 'the content');
    return await bytesFrom(name, () => hash.digest(data), digestLength);
  }
  if (!(Symbol.asyncIterator in content || Symbol.iterator in content)) {
    return requireBytes(content.digest, 'the digest');
  }
  const held: Uint8Array[] = [];
  const hasher = (await callPlugin(name, () => hash.createHasher?.())) ?? {
    // A stream may reuse its buffer for the next chunk.
    update: (chunk: Uint8Array) => held.push(new Uint8Array(chunk)),
    digest: () => hash.digest(concatBytes(held)),
  };
  for await (const chunk of content) {
    await callPlugin(name, () => hasher.update(requireBytes(chunk, 'each chunk')));
  }
  return await bytesFrom(name, () => hasher.digest(), digestLength);
}
