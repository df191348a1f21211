// The keys that a resolver gives. Each stands for one path, so calls that overlap never see each
// other's chains. The same path gives the same key again, with what an engine has made of it.
import type { CoseKey, Registry } from '@x/cose-core';
import { importKey } from '@x/cose-key';
import type { Certificate } from './certificate.ts';
import type { Path } from './rules.ts';

function isSamePath(a: Path, b: Path | undefined): boolean {
  return a.length === b?.length && a.every(({ id }, depth) => id === b[depth]?.id);
}

/** It holds a key no longer than its leaf is cached, or the caller keeps it. */
export class LeafKeys {
  readonly #latest = new WeakMap<Certificate, { key: CoseKey; registry: Registry }>();
  readonly #paths = new WeakMap<CoseKey, Path>();

  /** The key of the leaf of a valid path. */
  async keyOf(path: Path, registry: Registry): Promise<CoseKey> {
    const [leaf] = path;
    const latest = this.#latest.get(leaf);
    if (latest?.registry === registry && isSamePath(path, this.pathOf(latest.key)))
      return latest.key;
    const key = await importKey(leaf.der, { registry });
    this.#latest.set(leaf, { key, registry });
    this.#paths.set(key, path);
    return key;
  }

  /** The path for which `keyOf` gave a key. */
  pathOf(key: CoseKey): Path | undefined {
    return this.#paths.get(key);
  }
}
