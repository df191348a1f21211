import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, run } from '../processes.ts';
import { filesIn, type Package } from '../workspace.ts';

export interface Tarball extends Package {
  readonly file: string;
}

/** The files of dist/ whose source is gone. Neither tsc nor turbo's cache removes them. */
export function staleFiles(folder: string): string[] {
  const sourceOf = (file: string) => file.replace(/\.(js|d\.ts)(\.map)?$/, '.ts');
  return filesIn(join(folder, 'dist'))
    .filter((file) => !existsSync(join(folder, 'src', sourceOf(file))))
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
