import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Outcome } from './tour.ts';

const manifest = createRequire(import.meta.url).resolve('@x/cose-cli/package.json');
const bin = join(dirname(manifest), 'dist/bin.js');

/** Runs the built command in a folder. */
export function runCose(folder: string, args: readonly string[]): Outcome {
  const run = spawnSync(process.execPath, [bin, ...args], { cwd: folder, encoding: 'utf8' });
  return { status: run.status, output: run.stdout + run.stderr };
}
