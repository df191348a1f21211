import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { HostRun } from './host.ts';

const PACKAGE_FOLDER = fileURLToPath(new URL('../..', import.meta.url));

export const SCRIPT = fileURLToPath(new URL('../suite/script.js', import.meta.url));

/** Asks a runtime for its version, then runs it with `args`. */
export async function runProgram(program: string, ...args: string[]): Promise<HostRun> {
  const run = (...given: string[]) =>
    promisify(execFile)(program, given, {
      cwd: PACKAGE_FOLDER,
      env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' },
      maxBuffer: 2 ** 26,
      timeout: 300_000,
    });
  const version = /\d[\d.-]+/.exec((await run('--version')).stdout)?.[0] ?? 'unknown';
  return { version, output: (await run(...args)).stdout };
}
