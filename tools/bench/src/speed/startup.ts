import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { BENCH, manifestTable, ROOT } from '../repository.ts';
import type { Side } from './rounds.ts';

const runNode = (args: string[], cwd?: string): string =>
  execFileSync(process.execPath, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function starting(args: string[]): Side {
  return (milliseconds) => {
    const start = performance.now();
    let runs = 0;
    do {
      runNode(args);
      runs++;
    } while (performance.now() - start < milliseconds);
    return (runs * 1000) / (performance.now() - start);
  };
}

/** Whole runs of `cose --help`, and of Node with nothing to do. */
export function startupSides(): [Side, Side] {
  const folder = join(ROOT, 'packages/cose-cli');
  const help = [join(folder, String(manifestTable(folder, 'bin').cose)), '--help'];
  if (!runNode(help).includes('verify')) throw new Error('the help does not list the commands');
  return [starting(help), starting(['--eval', ''])];
}

/** Imports a second, each the first in a new process, by that process's own clock. */
function importing(name: string, exported: string, folder: string): Side {
  const program = `const start = performance.now();
    const module = await import('${name}');
    if (!module.${exported}) process.exit(1);
    console.log(performance.now() - start);`;
  return () => 1000 / Number(runNode(['--input-type=module', '--eval', program], folder));
}

/** Importing `@x/cose`, and importing jose. */
export const importSides = (): [Side, Side] => [
  importing('@x/cose', 'createFullRegistry', BENCH),
  importing('jose', 'jwtVerify', join(BENCH, 'peers')),
];
