import * as threads from 'node:worker_threads';
import { search } from './engine/loop.ts';
import { JOB, type Report } from './engine/protocol.ts';
import { seedsOf } from './targets/index.ts';

const job = JOB.parse(threads.workerData);
const post = (report: Report) => threads.parentPort?.postMessage(report);

const seeds = await seedsOf(job.target);
post({ names: seeds.map(({ name }) => name) });
let executions = 0;
const statistics = await search(seeds, job, {
  starting(seedIndex, input) {
    job.input.set(input);
    job.progress.set([++executions, seedIndex, input.length]);
  },
  found: (finding) => post({ finding }),
});
post({ statistics });
