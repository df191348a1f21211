// The runtimes that their makers publish on npm. binaries/ pins them, outside the workspace.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleSuite } from './bundle.ts';
import type { HostRun } from './host.ts';
import { runProgram } from './program.ts';

const FOLDER = fileURLToPath(new URL('../../binaries', import.meta.url));

function ensureInstalled(): void {
  const lock = readFileSync(join(FOLDER, 'package-lock.json'), 'utf8');
  const stamp = join(FOLDER, 'node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  execFileSync('npm', ['ci'], { cwd: FOLDER, stdio: 'inherit' });
  writeFileSync(stamp, lock);
}

/** Runs a program of binaries/node_modules. */
export async function runBinary(path: string, ...args: string[]): Promise<HostRun> {
  ensureInstalled();
  return runProgram(join(FOLDER, 'node_modules', path), ...args);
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
