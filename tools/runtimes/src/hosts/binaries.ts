// The runtimes that their makers publish on npm. binaries/ pins them, outside the workspace.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleSuite } from './bundle.ts';
import type { HostRun } from './host.ts';
import { installPinned } from './pinned.ts';
import { runProgram } from './program.ts';

/** Runs a program of binaries/node_modules. */
export async function runBinary(path: string, ...args: string[]): Promise<HostRun> {
  return runProgram(join(installPinned('binaries'), 'node_modules', path), ...args);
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
