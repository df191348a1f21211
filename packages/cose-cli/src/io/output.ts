import { randomUUID } from 'node:crypto';
import { constants, fstatSync } from 'node:fs';
import * as fs from 'node:fs/promises';
import { devNull } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { codeOf, Failure, fileFailure } from '../failure.ts';
import type { Io, Output } from './streams.ts';

/** Where output goes. */
export interface Destination {
  /** Default, or `-`: standard output. */
  readonly out?: string | undefined;
  readonly force?: boolean | undefined;
}

/** What is written. Each piece of a stream is written before the next is asked for. */
type Data = Uint8Array | string | AsyncIterable<Uint8Array>;

const OWNER_ONLY = 0o600;
const DEFAULT_MODE = 0o666;
const PERMISSIONS = 0o777;

function exists(path: string): Failure {
  return new Failure(`${path} exists: add --force to replace it`);
}

/** Whether a person would see the output. */
export function isTerminal(io: Io, { out = '-' }: Destination): boolean {
  return out === '-' && io.stdout.isTTY === true;
}

/** Whether the output goes to the null device, so that a large one need not be made. */
export async function isDiscarded(
  { stdout, cwd }: Io,
  { out = '-' }: Destination,
): Promise<boolean> {
  try {
    const status = out === '-' ? fstatSync(stdout.fd ?? -1) : await fs.stat(resolve(cwd, out));
    return status.isCharacterDevice() && status.rdev === (await fs.stat(devNull)).rdev;
  } catch {
    return false;
  }
}

/** Refuses a file that is in the way, before any work is done for it. */
export async function checkDestination(io: Io, { out = '-', force }: Destination): Promise<void> {
  if (out === '-') return;
  const status = await fs.stat(resolve(io.cwd, out)).catch(() => undefined);
  if (status?.isDirectory()) throw new Failure(`cannot write ${out}: it is a folder`);
  if (status?.isFile() && !force) throw exists(out);
}

/** Gives a finished file its name, unless that is taken. */
async function publish(temporary: string, path: string): Promise<void> {
  try {
    await fs.link(temporary, path);
  } catch (error) {
    if (codeOf(error) === 'EEXIST') throw error;
    // File systems such as FAT have no hard links.
    await fs.copyFile(temporary, path, constants.COPYFILE_EXCL);
  }
}

async function writeAtomically(
  given: string,
  data: Data,
  { force, secret }: { force?: boolean; secret: boolean },
): Promise<void> {
  const present = await fs.stat(given).catch(() => undefined);
  // A device or pipe, such as /dev/null, must be written to and never replaced.
  if (present && !present.isFile()) return await fs.writeFile(given, data);
  const path = present ? await fs.realpath(given) : given;
  const temporary = join(dirname(path), `.cose-${randomUUID({ disableEntropyCache: true })}.tmp`);
  const file = await fs.open(
    temporary,
    'wx',
    secret ? OWNER_ONLY : (present?.mode ?? DEFAULT_MODE),
  );
  try {
    try {
      // The umask has cut the mode down, and whoever could read the old file must read the new one.
      // File systems such as FAT refuse this, and have no modes to keep.
      if (present && !secret) await file.chmod(present.mode & PERMISSIONS).catch(() => undefined);
      await fs.writeFile(file, data);
      await file.sync();
    } finally {
      await file.close();
    }
    await (force ? fs.rename(temporary, path) : publish(temporary, path));
  } finally {
    await fs.rm(temporary, { force: true });
  }
}

async function writeStream(stream: Output, data: Data): Promise<void> {
  const pieces = typeof data === 'string' || !(Symbol.asyncIterator in data) ? [data] : data;
  for await (const piece of pieces) {
    const error = await new Promise<Error | null | undefined>((done) => stream.write(piece, done));
    // A reader that has closed the pipe, as `head` does, has all that it wants.
    if (codeOf(error) === 'EPIPE') return;
    if (error) throw error;
  }
}

/** Writes a whole file or none of it. A `secret` one is readable by its owner alone. */
export async function writeOutput(
  io: Io,
  { out = '-', force }: Destination,
  data: Data,
  { secret = false } = {},
): Promise<void> {
  try {
    if (out === '-') await writeStream(io.stdout, data);
    else await writeAtomically(resolve(io.cwd, out), data, { force, secret });
  } catch (error) {
    if (codeOf(error) === 'EEXIST') throw exists(out);
    throw fileFailure('write', out === '-' ? 'standard output' : out, error);
  }
}
