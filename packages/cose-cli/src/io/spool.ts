// A private copy of a file as it was read, so that what is written is what was verified.
import { randomUUID } from 'node:crypto';
import { open, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Failure, fileFailure } from '../failure.ts';
import { chunksOf } from './input.ts';

const OWNER_ONLY = 0o600;

/** A temporary file that keeps what passes through it. */
export interface Spool {
  /** Passes chunks on, and copies each meanwhile. */
  keep(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array>;
  /** What was kept. */
  chunks(): AsyncIterable<Uint8Array>;
}

function noRoom(error: unknown): Failure {
  const { message } = fileFailure('keep a copy of the payload in', tmpdir(), error);
  return new Failure(`${message}. Set TMPDIR to a folder with room, or add --out /dev/null`);
}

function spoolIn(file: FileHandle): Spool {
  return {
    async *keep(chunks) {
      for await (const chunk of chunks) {
        const written = file.appendFile(chunk).then(() => undefined, noRoom);
        yield chunk;
        const failure = await written;
        if (failure) throw failure;
      }
    },
    chunks: () => chunksOf(file, 0),
  };
}

/** Runs `use` with a spool. It has no name where the system allows that, so nothing is ever left behind. */
export async function withSpool<T>(use: (spool: Spool) => Promise<T>): Promise<T> {
  const path = join(tmpdir(), `cose-${randomUUID()}.tmp`);
  const file = await open(path, 'wx+', OWNER_ONLY).catch((error: unknown) => {
    throw noRoom(error);
  });
  try {
    await rm(path).catch(() => undefined);
    return await use(spoolIn(file));
  } finally {
    await file.close();
    await rm(path, { force: true });
  }
}
