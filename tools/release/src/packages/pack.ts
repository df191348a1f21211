import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pnpm, run } from '../processes.ts';
import { filesIn, type Package } from '../workspace.ts';

export interface Tarball extends Package {
  readonly file: string;
}

/** A built file, and those of its package that it imports, however indirectly. */
function reachedFrom(dist: string, entries: readonly string[]): Set<string> {
  const reached = new Set(entries);
  for (const file of reached) {
    const imports = readFileSync(join(dist, file), 'utf8').matchAll(/["'](\.\.?\/[^"']+\.js)["']/g);
    for (const [, path = ''] of imports) {
      const imported = posix.join(posix.dirname(file), path);
      if (existsSync(join(dist, imported))) reached.add(imported);
    }
  }
  return reached;
}

/** The files of dist/ that an earlier build has left. Turbo's cache does not remove them. */
export function staleFiles(folder: string): string[] {
  const dist = join(folder, 'dist');
  const files = filesIn(dist);
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const entries = files.filter(
    (file) => file.endsWith('.js') && manifest.includes(`"./dist/${file}"`),
  );
  const code = reachedFrom(dist, entries);
  const isCurrent = (file: string): boolean =>
    file.endsWith('.d.ts')
      ? existsSync(join(folder, 'src', file.replace(/\.d\.ts$/, '.ts')))
      : code.has(file);
  return files
    .filter((file) => !isCurrent(file.replace(/\.map$/, '')))
    .map((file) => `dist/${file}`);
}

/** Packs built packages as `pnpm publish` would, after removing their stale files. */
export async function pack(packages: readonly Package[], destination: string): Promise<Tarball[]> {
  for (const { folder } of packages) {
    for (const file of staleFiles(folder)) rmSync(join(folder, file));
  }
  const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`);
  await pnpm('--recursive', ...filters, 'pack', '--pack-destination', destination);
  return packages.map(({ folder, manifest }) => {
    const name = manifest.name.replace('@', '').replace('/', '-');
    return { folder, manifest, file: join(destination, `${name}-${manifest.version}.tgz`) };
  });
}

export async function unpack({ file }: Tarball, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  await run(folder, 'tar', '-xzf', file, '--strip-components=1');
}
