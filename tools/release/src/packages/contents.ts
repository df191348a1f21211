import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { filesIn, readPackage, ROOT } from '../workspace.ts';
import { staleFiles } from './pack.ts';

const EXPECTED_FILE = /^(dist\/|src\/|(package\.json|LICENSE|README\.md|CHANGELOG\.md)$)/;
const parseMap: (text: string) => { sources: string[] } = JSON.parse;

function sourceMapProblems(folder: string, file: string, files: readonly string[]): string[] {
  const read = (path: string) => readFileSync(join(folder, path), 'utf8');
  const beside = (path: string) => posix.join(dirname(file), path);
  const url = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(read(file))?.[1];
  if (!url || !files.includes(beside(url))) return [`${file} has no source map`];
  const sources = parseMap(read(beside(url))).sources.map(beside);
  return sources
    .filter((path) => !files.includes(path))
    .map((path) => `${file} maps to the missing ${path}`);
}

/** What is wrong with the files of an unpacked tarball. */
export function contentProblems(folder: string): string[] {
  const files = filesIn(folder);
  const { dependencies, peerDependencies } = readPackage(folder).manifest;
  const licenceOf = (at: string) =>
    existsSync(join(at, 'LICENSE')) && readFileSync(join(at, 'LICENSE'), 'utf8');
  return [
    ...(files.includes('README.md') ? [] : ['README.md is missing']),
    ...(licenceOf(folder) === licenceOf(ROOT) ? [] : ["LICENSE is not the repository's"]),
    ...files.filter((file) => !EXPECTED_FILE.test(file)).map((file) => `${file} does not belong`),
    ...staleFiles(folder).map((file) => `${file} is stale`),
    ...files
      .filter((file) => /^dist\/.*\.(js|d\.ts)$/.test(file))
      .flatMap((file) => sourceMapProblems(folder, file, files)),
    ...Object.entries({ ...dependencies, ...peerDependencies })
      .filter(([, range]) => !/^\^?\d/.test(range))
      .map(([name, range]) => `${name} has the range ${range}, which is no version`),
  ];
}
