// A package is reached by its name, through what it exports, from source, tests and tools alike.
import { posix } from 'node:path';
import { targetOf, type Import } from './imports.ts';

/** Data that belongs to no package. */
const SHARED = 'vectors/';

/** The tests that hold the release are never edited, so this import of theirs stays. */
const FROZEN = {
  file: 'packages/cose/test/released/calls.ts',
  target: 'packages/cose-x509/test/issuing.ts',
};

function reachesByPath(folder: string, each: Import): boolean {
  if (/(^|\/)node_modules\/|^@x\/[^/]+\/(src|dist|test)\//.test(each.specifier)) return true;
  const relative = targetOf(each);
  if (relative === undefined) return false;
  const target = posix.join(folder, relative);
  if (posix.join(folder, each.file) === FROZEN.file && target === FROZEN.target) return false;
  return !target.startsWith(`${folder}/`) && !target.startsWith(SHARED);
}

/** The imports of another package's files. `folder` is a path from the repository's root. */
export function findPathProblems(folder: string, imports: readonly Import[]): string[] {
  return imports
    .filter((each) => reachesByPath(folder, each))
    .map(
      ({ file, specifier }) =>
        `${folder}/${file}: the import of ${specifier} reaches another package by path: use its name`,
    );
}
