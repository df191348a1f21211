import { Worker } from 'node:worker_threads';
import { toHex } from '../syntax/tree.ts';
import { COUNTERS } from './instrument.ts';
import type { Finding, Statistics } from './loop.ts';
import { MAX_INPUT_BYTES } from './mutate.ts';
import type { Job, Report } from './protocol.ts';

const HANG_SECONDS = 60;
const HEAP_MEGABYTES = 512;

/** Runs one target in a worker. A hang or a full heap is a finding, and leaves no statistics. */
export function supervise(
  bundle: string,
  task: Omit<Job, 'input' | 'progress' | 'counters'>,
  found: (finding: Finding) => void,
): Promise<Statistics | undefined> {
  const input = new Uint8Array(new SharedArrayBuffer(MAX_INPUT_BYTES));
  const progress = new Int32Array(new SharedArrayBuffer(12));
  const workerData: Job = { ...task, input, progress, counters: new Uint8Array(COUNTERS) };
  const worker = new Worker(bundle, {
    workerData,
    execArgv: ['--no-warnings'],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });
  let names: string[] = [];
  let statistics: Statistics | undefined;
  let cause = 'a promise never settled';
  let executions = 0;

  const watchdog = setInterval(() => {
    const [count = 0] = progress;
    if (count > 0 && count === executions) {
      cause = `no answer in ${HANG_SECONDS} s`;
      void worker.terminate();
    }
    executions = count;
  }, HANG_SECONDS * 1000);

  worker.on('error', (error) => (cause = error.stack ?? error.message));
  worker.on('message', (report: Report) => {
    if ('names' in report) names = report.names;
    else if ('finding' in report) found(report.finding);
    else statistics = report.statistics;
  });
  return new Promise((resolve) =>
    worker.on('exit', (code) => {
      clearInterval(watchdog);
      const [, index = 0, length] = progress;
      if (code !== 0 || !statistics) {
        found({ seed: names[index] ?? '', input: toHex(input.subarray(0, length)), error: cause });
      }
      resolve(statistics);
    }),
  );
}
