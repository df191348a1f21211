import { open, stat, type FileHandle } from 'node:fs/promises';
import { resolve } from 'node:path';
import { concatBytes, requireBytes } from '@x/cose-core/toolkit';
import { codeOf, Failure, fileFailure } from '../failure.ts';
import type { Io } from './streams.ts';

const CHUNK_BYTES = 1 << 20;

/**
 * Reads a file through two buffers, so that memory stays flat whatever its size, and the next chunk
 * is read while this one is used. Without `start`, it reads on from where the file stands, as a pipe needs.
 */
export async function* chunksOf(file: FileHandle, start?: number): AsyncGenerator<Uint8Array> {
  let [used, spare] = [new Uint8Array(CHUNK_BYTES), new Uint8Array(CHUNK_BYTES)];
  let position = start;
  for (let reading = file.read(used, { position }); ; [used, spare] = [spare, used]) {
    const { bytesRead } = await reading;
    if (bytesRead === 0) return;
    if (position !== undefined) position += bytesRead;
    reading = file.read(spare, { position });
    // Its failure is thrown above, unless the reader has left by then.
    reading.catch(() => undefined);
    yield used.subarray(0, bytesRead);
  }
}

async function* fileChunks(path: string): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  try {
    yield* chunksOf(file);
  } finally {
    await file.close();
  }
}

/** How a path is named in messages. */
export function nameOfFile(path: string): string {
  return path === '-' ? 'standard input' : path;
}

/** The files that one run reads. The path `-` is standard input. */
export class Inputs {
  readonly #io: Io;
  #stdinTaken = false;

  constructor(io: Io) {
    this.#io = io;
  }

  /** The content in pieces, each valid until the next is asked for. */
  async *chunks(path: string): AsyncGenerator<Uint8Array> {
    const source = path === '-' ? this.#takeStdin() : fileChunks(resolve(this.#io.cwd, path));
    try {
      for await (const chunk of source) yield requireBytes(chunk, 'input');
    } catch (error) {
      throw fileFailure('read', nameOfFile(path), error);
    }
  }

  /** The whole content. It fails with `tooLarge` before holding more than `limit` bytes. */
  async read(path: string, limit: number, tooLarge: () => Error): Promise<Uint8Array> {
    if (((await this.size(path)) ?? 0) > limit) throw tooLarge();
    const pieces: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of this.chunks(path)) {
      if ((length += chunk.length) > limit) throw tooLarge();
      pieces.push(new Uint8Array(chunk));
    }
    return concatBytes(pieces);
  }

  /** Whether there is anything at a path. */
  async exists(path: string): Promise<boolean> {
    if (path === '-') return true;
    return await stat(resolve(this.#io.cwd, path)).then(
      () => true,
      (error: unknown) => !['ENOENT', 'ENAMETOOLONG'].includes(codeOf(error) ?? ''),
    );
  }

  /** The size of a regular file. A pipe has none. */
  async size(path: string): Promise<number | undefined> {
    if (path === '-') return undefined;
    const status = await stat(resolve(this.#io.cwd, path)).catch((error: unknown) => {
      throw fileFailure('read', path, error);
    });
    return status.isFile() ? status.size : undefined;
  }

  #takeStdin(): AsyncIterable<unknown> {
    const { stdin, stderr } = this.#io;
    if (this.#stdinTaken) throw new Failure('only one input can be standard input: name a file');
    this.#stdinTaken = true;
    if (stdin.isTTY) stderr.write('Reading from the terminal. End with Ctrl-D.\n');
    return stdin;
  }
}
