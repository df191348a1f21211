import { CoseError } from '../errors.ts';
import type { Limits } from '../limits.ts';
import { withChunks } from '../streams.ts';
import { Pass } from './pass.ts';

/**
 * Detached content of any size: a `Blob` or `File`, or a stream with its exact length in bytes. A
 * stream must be unread, and the call closes it.
 */
export type StreamedPayload =
  | Blob
  | {
      readonly stream:
        AsyncIterable<Uint8Array> | Iterable<Uint8Array> | ReadableStream<Uint8Array>;
      readonly length: number;
    };

function partsOf(payload: unknown): [stream: unknown, length: unknown] {
  const member = (name: string): unknown => Reflect.get(Object(payload), name);
  const stream = member('stream');
  if (typeof stream === 'function') return [stream.call(payload), member('size')];
  // A bare stream is refused, and is closed like any other.
  return stream === undefined ? [payload, undefined] : [stream, member('length')];
}

/** Owns a payload's stream while `use` runs, and gives that the way to start the pass over it. */
export function withPayload<T>(
  payload: StreamedPayload,
  use: (passWithin: (limits: Limits) => Pass) => Promise<T>,
): Promise<T> {
  const [stream, length] = partsOf(payload);
  return withChunks(stream, (chunks) => {
    if (chunks && typeof length === 'number' && Number.isSafeInteger(length) && length >= 0) {
      return use((limits) => new Pass(chunks, length, limits));
    }
    throw new CoseError(
      'ERR_INVALID_ARGUMENT',
      'the payload must be a Blob, or { stream, length } with the length as a number of bytes',
    );
  });
}
