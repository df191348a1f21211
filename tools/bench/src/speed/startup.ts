import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { manifestTable, ROOT } from '../repository.ts';
import type { Side } from './rounds.ts';

const runNode = (args: string[]): string =>
  execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' });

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
