// When native work goes to Node's thread pool. The trip can cost a lone call as much as an ES256
// verification, but under load it frees the event loop and uses every core. So the pool is used
// while calls overlap, or would have if the one before had not been done inline.

/** Calls that still go to the pool after the last overlap, since load comes in bursts. */
const CALLS_AFTER_OVERLAP = 8;
/** Above this, copying the data for the pool costs about as much as a signature. */
const MAX_POOLED_BYTES = 262_144;

/**
 * With this many jobs in the pool, further ones are handed over together when one ends. Threads
 * that wake for each job would take the cores from the event loop, and double its stall.
 */
const JOBS_AT_ONCE = 4;

let inPool = 0;
const waiting: (() => void)[] = [];
let pooledCallsLeft = 0;
/** A call was done inline, and its caller cannot have the result yet: this one is of the same batch. */
let resultIsPending = false;
/**
 * Where the event loop is, since a call was done inline. A caller who awaits one call after another
 * stays in the same callback. A later callback of the same round was already waiting, as a server's
 * next request is.
 */
let loop: 'same callback' | 'later callback' | 'later round' = 'later round';

function afterResult(): void {
  resultIsPending = false;
  if (loop !== 'later round' || typeof setImmediate !== 'function') return;
  loop = 'same callback';
  // From a promise's reaction, this runs once no other is left.
  process.nextTick(() => (loop = 'later callback'));
  setImmediate(() => (loop = 'later round'));
}

/**
 * Whether a public-key operation on these chunks should go to `runInPool`. If not, do it at once.
 * Chunks of more than 256 KiB stay inline. All plugins share what it has seen of the load.
 */
export function goesToPool(chunks: readonly Uint8Array[]): boolean {
  if (chunks.reduce((sum, { length }) => sum + length, 0) > MAX_POOLED_BYTES) return false;
  const overlaps = inPool > 0 || resultIsPending || loop === 'later callback';
  if (overlaps) pooledCallsLeft = CALLS_AFTER_OVERLAP;
  if (pooledCallsLeft > 0) {
    pooledCallsLeft--;
    return true;
  }
  resultIsPending = true;
  void Promise.resolve().then(afterResult);
  return false;
}

/**
 * Runs a call of `node:crypto` that takes a callback. It may start later, so give it copies.
 *
 * @example
 * const data = Buffer.concat(chunks);
 * const signature = await runInPool((done) => sign('sha256', data, key, done));
 */
export function runInPool<T>(job: (done: (error: unknown, result: T) => void) => void): Promise<T> {
  return new Promise((resolve, reject) => {
    function done(error: unknown, result: T): void {
      inPool--;
      for (const next of waiting.splice(0)) next();
      if (error) reject(error);
      else resolve(result);
    }
    function start(): void {
      try {
        job(done);
        inPool++;
      } catch (error) {
        reject(error);
      }
    }
    if (inPool < JOBS_AT_ONCE) start();
    else waiting.push(start);
  });
}
