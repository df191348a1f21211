import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ROOT } from './workspace.ts';

/** What a package manager tells the scripts it runs about this checkout, and must go no further. */
const ABOUT_THE_CALLER =
  /^(npm_config_(local_prefix|loglevel|user_agent)|npm_package_.*|NODE_PATH)$/i;

/** Runs a program without a shell and gives its output, or throws with all that it printed. */
export async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const env = Object.entries(process.env).filter(([name]) => !ABOUT_THE_CALLER.test(name));
  const child = spawn(program, args, {
    cwd,
    env: Object.fromEntries(env),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const [stdout, stderr] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (child.exitCode === 0) return stdout;
  throw new Error(`${[program, ...args].join(' ')} failed in ${cwd}\n${stdout}${stderr}`);
}

/** Runs the version of pnpm that the repository pins. */
export function pnpm(...args: string[]): Promise<string> {
  return run(ROOT, 'npm', 'run', '-s', 'pnpm', '--', ...args);
}

/** Lends an empty folder outside the checkout. */
export async function inScratchFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'cose-release-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
