// Owning a caller's stream for one call: it is read once, from its start, and closed on every path.
// Streams are told by their shape, since the core imports nothing of Node.
import { isBytes } from './bytes.ts';
import { CoseError } from './errors.ts';

/** What is used here of Node's `Readable`. */
interface NodeStream extends AsyncIterable<unknown> {
  readonly readableDidRead?: boolean;
  readonly readableEnded?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly destroyed?: boolean;
  readonly closed?: boolean;
  readonly errored?: Error | null;
  readonly httpVersion?: unknown;
  readonly method?: unknown;
  on(event: string, listener: () => void): unknown;
  removeListener(event: string, listener: () => void): unknown;
  destroy(): unknown;
}

/** A stream that a call has taken over. */
interface Owned {
  /** Throws if the stream cannot give its content from the start. */
  requireFresh(): void;
  readonly chunks: AsyncIterable<unknown>;
  close(): Promise<unknown>;
}

/** How long a result waits for its stream to close. One on a silent pipe may never do so. */
const CLOSING_MILLISECONDS = 250;

/** Streams and iterators that a call is reading, or has left in the middle. */
const taken = /* @__PURE__ */ new WeakSet<object>();
/** Iterators that a call has finished with. */
const finished = /* @__PURE__ */ new WeakSet<object>();

function ignore(): void {}

function spent(): CoseError {
  return new CoseError(
    'ERR_INVALID_ARGUMENT',
    'the stream was already read or closed, or is in use: open a new one for each call',
  );
}

/** A refusal here leaves the stream open, for whoever is reading it. */
function take(source: object): void {
  if (taken.has(source)) throw spent();
  taken.add(source);
}

function hasMethods(value: object, ...names: PropertyKey[]): boolean {
  return names.every((name) => typeof Reflect.get(value, name) === 'function');
}

const isNodeStream = (value: object): value is NodeStream =>
  hasMethods(value, 'on', 'removeListener', 'destroy', Symbol.asyncIterator);
const isWebStream = (value: object): value is ReadableStream<unknown> =>
  hasMethods(value, 'getReader');
const isAsyncIterable = (value: object): value is AsyncIterable<unknown> =>
  hasMethods(value, Symbol.asyncIterator);
const isIterable = (value: object): value is Iterable<unknown> =>
  hasMethods(value, Symbol.iterator);

function ownNodeStream(stream: NodeStream): Owned {
  // It stays for good: a file that is missing reports so even after it was destroyed.
  stream.on('error', ignore);
  take(stream);
  // A 'data' listener or a pipe would drain it before it is read here. This holds it back.
  if (stream.readableFlowing) stream.on('readable', ignore);
  return {
    requireFresh() {
      if (stream.readableDidRead || stream.readableEnded) throw spent();
      if (stream.errored) throw stream.errored;
      if (stream.destroyed) throw spent();
    },
    chunks: stream,
    async close() {
      stream.removeListener('readable', ignore);
      // Destroying a server's request would cut off the response. The server disposes of it.
      if (stream.httpVersion && stream.method) return;
      stream.destroy();
      if (stream.closed === false) await new Promise<void>((done) => void stream.on('close', done));
    },
  };
}

/** The Fetch standard refuses a body that was read or cancelled. Nothing else shows that. */
function isDisturbed(stream: ReadableStream<unknown>): boolean {
  if (typeof Response !== 'function') return false;
  try {
    return new Response(stream).bodyUsed;
  } catch {
    return true;
  }
}

function ownWebStream(stream: ReadableStream<unknown>): Owned {
  if (stream.locked) throw spent();
  take(stream);
  const disturbed = isDisturbed(stream);
  const reader = stream.getReader();
  async function* chunks(): AsyncIterable<unknown> {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  }
  return {
    requireFresh() {
      if (disturbed) throw spent();
    },
    chunks: chunks(),
    async close() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      await cancelled;
    },
  };
}

function ownIterator(iterator: AsyncIterator<unknown> | Iterator<unknown>): Owned {
  take(iterator);
  let state: 'unread' | 'reading' | 'ended' = 'unread';
  async function* chunks(): AsyncIterable<unknown> {
    state = 'reading';
    let step = await iterator.next();
    // Some iterables rewind one iterator for each use, so having seen it before is not enough.
    if (step.done && finished.has(iterator)) throw spent();
    for (; !step.done; step = await iterator.next()) yield step.value;
    state = 'ended';
  }
  return {
    requireFresh: ignore,
    chunks: chunks(),
    async close() {
      finished.add(iterator);
      if (state !== 'reading') taken.delete(iterator);
      if (state !== 'ended') await iterator.return?.();
    },
  };
}

/** An iterable that is no iterator holds nothing open until it is asked for one. */
function ownOnceRead(open: () => Owned): Owned {
  let opened: Owned | undefined;
  async function* chunks(): AsyncIterable<unknown> {
    opened = open();
    yield* opened.chunks;
  }
  return { requireFresh: ignore, chunks: chunks(), close: async () => await opened?.close() };
}

function own(content: unknown): Owned | undefined {
  if (typeof content !== 'object' || content === null || isBytes(content)) return undefined;
  if (isNodeStream(content)) return ownNodeStream(content);
  if (isWebStream(content)) return ownWebStream(content);
  if (!isAsyncIterable(content) && !isIterable(content)) return undefined;
  const open = (): Owned =>
    ownIterator(
      isAsyncIterable(content) ? content[Symbol.asyncIterator]() : content[Symbol.iterator](),
    );
  return hasMethods(content, 'next') ? open() : ownOnceRead(open);
}

/** A failure to close never replaces the call's own outcome. */
function close(owned: Owned): Promise<unknown> {
  if (typeof setTimeout !== 'function') return owned.close().catch(ignore);
  return new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, CLOSING_MILLISECONDS);
    const done = (): void => {
      clearTimeout(timer);
      resolve();
    };
    owned.close().then(done, done);
  });
}

/**
 * Runs `use` with the chunks of `content`, or with `undefined` if that is no stream or iterable.
 * Call it before anything that can throw or wait.
 */
export async function withChunks<T>(
  content: unknown,
  use: (chunks: AsyncIterable<unknown> | undefined) => Promise<T>,
): Promise<T> {
  const owned = own(content);
  try {
    owned?.requireFresh();
    return await use(owned?.chunks);
  } finally {
    if (owned) await close(owned);
  }
}
