// The runtimes that npm delivers as programs. binaries/ pins them, outside the workspace.
import { execFile, execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { bundleSuite } from './bundle.ts';
import type { HostRun } from './host.ts';

const FOLDER = fileURLToPath(new URL('../../binaries', import.meta.url));

export const SCRIPT = fileURLToPath(new URL('../suite/script.js', import.meta.url));

function ensureInstalled(): void {
  const lock = readFileSync(join(FOLDER, 'package-lock.json'), 'utf8');
  const stamp = join(FOLDER, 'node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  // No links, or the three programs named node would stand in for each other during the install.
  execFileSync('npm', ['ci', '--no-bin-links'], { cwd: FOLDER, stdio: 'inherit' });
  writeFileSync(stamp, lock);
}

/** Runs a program of binaries/node_modules. */
export async function runBinary(path: string, ...args: string[]): Promise<HostRun> {
  ensureInstalled();
  const run = (...given: string[]) =>
    promisify(execFile)(join(FOLDER, 'node_modules', path), given, {
      cwd: join(FOLDER, '..'),
      env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' },
      maxBuffer: 2 ** 26,
      timeout: 300_000,
    });
  const version = /\d[\d.-]+/.exec((await run('--version')).stdout)?.[0] ?? 'unknown';
  return { version, output: (await run(...args)).stdout };
}

// No Node compatibility, which a later date would turn on, and no socket.
const WORKERD_CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "suite", worker = (
  modules = [(name = "suite.js", esModule = embed "suite.js")],
  compatibilityDate = "2025-01-01",
))]);`;

/** Runs the suite as a Worker, bundled under the conditions that Wrangler sets. */
export async function runInWorkerd(): Promise<HostRun> {
  const worker = 'export default { async test() { console.log(await suite()); } };';
  const folder = mkdtempSync(join(tmpdir(), 'cose-workerd-'));
  try {
    writeFileSync(join(folder, 'suite.js'), await bundleSuite(['workerd', 'worker'], worker));
    writeFileSync(join(folder, 'config.capnp'), WORKERD_CONFIG);
    return await runBinary('workerd/bin/workerd', 'test', join(folder, 'config.capnp'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
