import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** A target of `exports`: a file, or conditions that lead to one. */
export type Target = string | { readonly [condition: string]: Target | undefined };

type Ranges = Readonly<Record<string, string>>;

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly packageManager?: string;
  readonly exports?: Readonly<Record<string, Target>>;
  readonly bin?: Readonly<Record<string, string>>;
  readonly dependencies?: Ranges;
  readonly peerDependencies?: Ranges;
}

export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

/** Something that a user imports. */
export interface Entry {
  /** Such as `@x/cose-core/toolkit`. */
  readonly specifier: string;
  /** Its declarations, and those under the `node` condition where it has others. */
  readonly types: string;
  readonly nodeTypes: string | undefined;
}

const parseManifest: (text: string) => Manifest = JSON.parse;

export function readPackage(folder: string): Package {
  return { folder, manifest: parseManifest(readFileSync(join(folder, 'package.json'), 'utf8')) };
}

export function publishedPackages(): Package[] {
  const names = readdirSync(join(ROOT, 'packages')).sort();
  return names.map((name) => readPackage(join(ROOT, 'packages', name)));
}

export function entriesOf({ folder, manifest }: Package): Entry[] {
  const typesOf = (target: Target | undefined) =>
    typeof target === 'object' && typeof target.types === 'string'
      ? join(folder, target.types)
      : undefined;
  return Object.entries(manifest.exports ?? {}).flatMap(([path, target]) => {
    const types = typesOf(target);
    if (!types || typeof target === 'string') return [];
    return { specifier: manifest.name + path.slice(1), types, nodeTypes: typesOf(target.node) };
  });
}

/** Every file below a folder, as a relative path with forward slashes. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name).slice(folder.length + 1))
    .map((path) => path.replaceAll('\\', '/'));
}
