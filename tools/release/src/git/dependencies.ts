import { publishedPackages, readPackage, ROOT, type Package } from '../workspace.ts';

/** What packages need from outside this repository, as `"name": "range"` lines. */
export function outsideDependencies(packages: readonly Package[]): string[] {
  const lines = packages
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([, range]) => !range.startsWith('workspace:'))
    .map(([name, range]) => `"${name}": "${range}"`);
  return [...new Set(lines)].sort();
}

/** An install from git gets only the root's dependencies, so they must be those of the packages. */
export function checkRootDependencies(): void {
  const needed = outsideDependencies(publishedPackages()).join(',\n');
  if (outsideDependencies([readPackage(ROOT)]).join(',\n') === needed) return;
  throw new Error(`the dependencies of the root package.json must be:\n${needed}`);
}
