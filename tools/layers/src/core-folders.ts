// Inside the core, folders import one way. docs/architecture.md says what each holds.
import { targetOf, type Import } from './imports.ts';

/** The files that lie directly in `src/`, but for the entries. */
const BASE = 'the top-level files';
const ENTRIES = ['index.ts', 'toolkit.ts'];

/** From the bottom up. A folder may import only from itself and from the rows before its own. */
export const CORE_ROWS: readonly (readonly string[])[] = [
  ['iana/'],
  [BASE],
  ['options/', 'claims/', 'plugins/'],
  ['keys/'],
  ['headers/'],
  ['layers/'],
  ['signatures/', 'content/'],
  ['recipients/'],
  ['messages/'],
  ['countersignatures/', 'hash-envelope/', 'streaming/'],
  ENTRIES,
];

function folderOf(path: string): string {
  const [, name = '', ...below] = path.split('/');
  if (below.length > 0) return `${name}/`;
  return ENTRIES.includes(name) ? name : BASE;
}

function rowOf(folder: string): number {
  return CORE_ROWS.findIndex((row) => row.includes(folder));
}

function importProblem(each: Import): string | undefined {
  const target = targetOf(each);
  if (target === undefined) return undefined;
  const [from, to] = [folderOf(each.file), folderOf(target)];
  const unplaced = [from, to].find((folder) => rowOf(folder) < 0);
  if (unplaced) return `involves ${unplaced}, which is in no row of the core`;
  if (each.typeOnly || from === to || rowOf(to) < rowOf(from)) return undefined;
  return `does not point down: ${from} may take only types from ${to}`;
}

/** The imports in the core's source that run upward or sideways. */
export function findFolderProblems(imports: readonly Import[]): string[] {
  return imports.flatMap((each) => {
    const problem = importProblem(each);
    return problem
      ? [`@x/cose-core: ${each.file}: the import of ${each.specifier} ${problem}`]
      : [];
  });
}
