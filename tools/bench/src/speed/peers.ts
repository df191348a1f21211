import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BENCH, isRecord, manifestField, manifestTable } from '../repository.ts';

const PEERS = join(BENCH, 'peers');

/** The pinned version of each peer. */
export const peerVersions = (): [string, string][] =>
  Object.entries(manifestTable(PEERS, 'dependencies')).map(([name, pin]) => [name, String(pin)]);

/** Installs the peers, unless their pinned versions are there. */
export function installPeers(): void {
  const installed = peerVersions().every(([name, version]) => {
    const folder = join(PEERS, 'node_modules', name);
    return existsSync(join(folder, 'package.json')) && manifestField(folder, 'version') === version;
  });
  if (installed) return;
  console.error('Installing the peers');
  const { status } = spawnSync('npm ci --prefix . --ignore-scripts --no-audit --no-fund', {
    cwd: PEERS,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) throw new Error(`the peers did not install; run "npm ci" in ${PEERS}`);
}

function hasMembers<T>(module: unknown, members: readonly (keyof T & string)[]): module is T {
  return isRecord(module) && members.every((member) => module[member] !== undefined);
}

/** A module, or its CommonJS exports, taken to be a `T` if it has these members. */
export function exportsOf<T>(module: unknown, members: readonly (keyof T & string)[]): T {
  if (hasMembers<T>(module, members)) return module;
  if (isRecord(module) && hasMembers<T>(module.default, members)) return module.default;
  throw new Error(`a module lacks one of ${members.join(', ')}`);
}

/** Imports a peer. Its type is stated by the caller, so that type checking needs no peer. */
export async function importPeer<T>(name: string, members: (keyof T & string)[]): Promise<T> {
  const loader: unknown = await import(pathToFileURL(join(PEERS, 'load.js')).href);
  const { load } = exportsOf<{ load: (name: string) => Promise<unknown> }>(loader, ['load']);
  return exportsOf<T>(await load(name), members);
}
