/** One contestant's process. It loads that contestant alone and answers one request at a time. */
import { messageOf } from '../command.ts';
import type { Job, Prepare, Prepared } from './job.ts';
import { exportsOf } from './peers.ts';

/** Prepares a job in a slot and answers with its output, or times a slot and answers with a rate. */
export type Request =
  { slot: number; job: Job } | { slot: number; milliseconds: number; inFlight: number };

/** The answer to a request. */
export type Reply = { value: unknown } | { error: string };

const contestant: Promise<unknown> = import(`./contestants/${process.argv[2]}.js`);
const slots = new Map<number, Prepared>();

/** Holds each result, so that the compiler cannot drop the call that made it. */
export let lastResult: unknown;

async function rate({ run }: Prepared, milliseconds: number): Promise<number> {
  const start = performance.now();
  let calls = 0;
  let elapsed = 0;
  while (elapsed < milliseconds) {
    // Batches grow to about a millisecond, so that reading the clock costs nothing.
    const batch = Math.ceil(Math.min(calls / elapsed || 1, calls + 1));
    for (let call = 0; call < batch; call++) {
      lastResult = run();
      // A synchronous contestant is not charged for an await.
      if (lastResult instanceof Promise) lastResult = await lastResult;
    }
    calls += batch;
    elapsed = performance.now() - start;
  }
  return (calls * 1000) / elapsed;
}

/** The rate of several callers, each of which starts its next call when its last has settled. */
async function concurrentRate(
  { run }: Prepared,
  milliseconds: number,
  inFlight: number,
): Promise<number> {
  const start = performance.now();
  let calls = 0;
  async function caller(): Promise<void> {
    for (; performance.now() - start < milliseconds; calls++) lastResult = await run();
  }
  await Promise.all(Array.from({ length: inFlight }, caller));
  return (calls * 1000) / (performance.now() - start);
}

/** Bytes arrive as views into the channel's buffer; a copy gives every contestant the same. */
const ownCopy = (job: Job): Job =>
  Object.assign(
    job,
    Object.fromEntries(
      Object.entries(job).flatMap(([name, value]) =>
        value instanceof Uint8Array ? [[name, new Uint8Array(value)]] : [],
      ),
    ),
  );

async function answer(request: Request): Promise<unknown> {
  if ('job' in request) {
    const { prepare } = exportsOf<{ prepare: Prepare }>(await contestant, ['prepare']);
    const prepared = await prepare(ownCopy(request.job));
    slots.set(request.slot, prepared);
    return prepared.output();
  }
  const prepared = slots.get(request.slot);
  if (!prepared) throw new Error(`slot ${request.slot} holds no job`);
  const { milliseconds, inFlight } = request;
  return inFlight > 1
    ? concurrentRate(prepared, milliseconds, inFlight)
    : rate(prepared, milliseconds);
}

process.on('message', (request: Request) => {
  const reply = (message: Reply) => process.send?.(message);
  answer(request).then(
    (value) => reply({ value }),
    (error: unknown) => reply({ error: messageOf(error) }),
  );
});

// A server's open connections would keep this process alive.
process.on('disconnect', () => process.exit());
