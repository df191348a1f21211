import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { findFolderProblems } from './core-folders.ts';
import { importsOf } from './imports.ts';
import { findPathProblems } from './paths.ts';
import { findProblems, type Manifest } from './rules.ts';

const readManifest: (path: string) => Manifest = createRequire(import.meta.url);

function packagesIn(root: string, parent: string): string[] {
  return readdirSync(join(root, parent))
    .map((name) => `${parent}/${name}`)
    .filter((folder) => existsSync(join(root, folder, 'package.json')));
}

function checkPackage(root: string, folder: string): string[] {
  const manifest = readManifest(join(root, folder, 'package.json'));
  const imports = importsOf(join(root, folder));
  const inSource = imports.filter(({ file }) => file.startsWith('src/'));
  return [
    ...findProblems(manifest, inSource),
    ...(manifest.name === '@x/cose-core' ? findFolderProblems(inSource) : []),
    ...findPathProblems(folder, imports),
  ];
}

/** Applies every rule to the published packages, and the rule on paths to the tools. */
export function checkRepository(root: string): { checked: number; problems: string[] } {
  const packages = packagesIn(root, 'packages');
  const tools = packagesIn(root, 'tools');
  return {
    checked: packages.length + tools.length,
    problems: [
      ...packages.flatMap((folder) => checkPackage(root, folder)),
      ...tools.flatMap((folder) => findPathProblems(folder, importsOf(join(root, folder)))),
    ],
  };
}
