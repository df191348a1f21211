// Node comes from conda-forge, since the Node project publishes no build on npm.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { HostRun } from './host.ts';
import { runProgram, SCRIPT } from './program.ts';

const CREATE = ['create', '--yes', '--quiet', '--override-channels', '--channel', 'conda-forge'];

function installNode(version: string, prefix: string, setting: string): string {
  try {
    execFileSync('micromamba', [...CREATE, '--prefix', prefix, `nodejs==${version}`], {
      stdio: 'inherit',
    });
  } catch (cause) {
    const remedy = `check that micromamba is on the PATH, or set ${setting} to the path of a Node`;
    throw new Error(`could not install Node ${version}: ${remedy}`, { cause });
  }
  return join(prefix, 'bin/node');
}

/** Runs the suite on the Node that `NODE_<major>` names, else on `version`, installed for this run. */
export async function runInNode(version: string): Promise<HostRun> {
  const setting = `NODE_${Number.parseInt(version, 10)}`;
  const given = process.env[setting];
  if (given) return runProgram(given, SCRIPT);
  const folder = mkdtempSync(join(tmpdir(), 'cose-node-'));
  try {
    return await runProgram(installNode(version, join(folder, 'node'), setting), SCRIPT);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
