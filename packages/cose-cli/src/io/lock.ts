// Keeping two runs from changing one file at once, where the later would undo the earlier.
import { realpath, rm, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, Failure, fileFailure } from '../failure.ts';
import type { Io } from './streams.ts';

const PAUSE_MS = 50;
const MAX_TRIES = 200;

async function take(lock: string): Promise<void> {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    try {
      return await writeFile(lock, '', { flag: 'wx' });
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw fileFailure('write', lock, error);
    }
    await sleep(PAUSE_MS);
  }
  throw new Failure(
    `another run is changing the file, so this one has not. If none is, remove ${lock}`,
  );
}

/** Does work while it holds `FILE.lock`, for which it waits up to ten seconds. */
export async function whileLocked(io: Io, file: string, work: () => Promise<void>): Promise<void> {
  const lock = `${await realpath(resolve(io.cwd, file))}.lock`;
  await take(lock);
  try {
    await work();
  } finally {
    await rm(lock, { force: true });
  }
}

/** Whether two paths lead to one file. */
export async function isSameFile({ cwd }: Io, ...paths: [string, string]): Promise<boolean> {
  const [first, second] = await Promise.all(
    paths.map((path) => realpath(resolve(cwd, path)).catch(() => undefined)),
  );
  return first !== undefined && first === second;
}
