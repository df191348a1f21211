// The one pass over a stream, which serves every signature and tag of a message.
import { requireBytes, slicesOf } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import type { Limits } from '../limits.ts';
import { isPending } from '../plugins/awaitable.ts';
import { countOf } from '../wording.ts';

/** Takes each chunk. It may answer later, and does not keep the chunk after that. */
export type Sink = (chunk: Uint8Array) => unknown;

function wrongLength(length: number, how: string): CoseError {
  return new CoseError(
    'ERR_PAYLOAD_LENGTH',
    `the payload ${how} the ${countOf(length, 'byte')} that were stated: was it changed meanwhile?`,
  );
}

/** Sinks join it first, and then it runs, once. */
export class Pass {
  readonly length: number;
  /** Why the stream could not be read, once that has happened. */
  failure: unknown;
  readonly #chunks: AsyncIterable<unknown>;
  readonly #limits: Limits;
  readonly #sinks: Sink[] = [];
  #held: Uint8Array | undefined;
  #running: Promise<void> | undefined;
  #hasBegun = false;

  constructor(chunks: AsyncIterable<unknown>, length: number, limits: Limits) {
    this.#chunks = chunks;
    this.length = length;
    this.#limits = limits;
  }

  /** Whether anything waits for the stream. */
  get isNeeded(): boolean {
    return this.#sinks.length > 0;
  }

  join(sink: Sink): void {
    // A sink that came late would cover only the end of the payload.
    if (this.#hasBegun) throw new CoseError('ERR_UNSUPPORTED', 'the stream has already been read');
    this.#sinks.push(sink);
  }

  /** Memory that holds the whole payload once the pass has run, for `name`, which cannot stream. */
  hold(name: string): Uint8Array {
    if (this.#held) return this.#held;
    const { maxMessageBytes } = this.#limits;
    if (this.length > maxMessageBytes) {
      throw new CoseError(
        'ERR_LIMIT_MESSAGE_SIZE',
        `${name} needs the whole payload in memory here, and that exceeds limits.maxMessageBytes (${maxMessageBytes}): sign a hash envelope instead`,
      );
    }
    const held = new Uint8Array(this.length);
    let filled = 0;
    this.join((chunk) => {
      held.set(chunk, filled);
      filled += chunk.length;
    });
    return (this.#held = held);
  }

  /** Reads the stream, once the caller's own turn is over. Rejects unless it has the stated length. */
  run(): Promise<void> {
    this.#running ??= Promise.resolve()
      .then(() => this.#read())
      .catch((error: unknown) => {
        throw (this.failure = error);
      });
    return this.#running;
  }

  async #read(): Promise<void> {
    this.#hasBegun = true;
    let read = 0;
    for await (const each of this.#chunks) {
      const chunk = requireBytes(each, 'each chunk');
      read += chunk.length;
      if (read > this.length) throw wrongLength(this.length, 'goes on beyond');
      for (const slice of slicesOf(chunk)) {
        for (const sink of this.#sinks) {
          const taken = sink(slice);
          if (isPending(taken)) await taken;
        }
      }
    }
    if (read < this.length) throw wrongLength(this.length, `ends after ${read} of`);
  }
}
