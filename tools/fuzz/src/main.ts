import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundleWorker } from './engine/bundle.ts';
import { supervise } from './engine/supervise.ts';
import { SHORT_RUNS, targetNamed } from './targets/names.ts';

const UNBOUNDED = Number.MAX_SAFE_INTEGER;

function count(flag: string, text: string | undefined): number | undefined {
  if (text === undefined || /^[1-9]\d*$/.test(text)) return text ? Number(text) : undefined;
  throw new RangeError(`--${flag} takes a whole number from 1`);
}

function readArguments() {
  try {
    const text = { type: 'string' } as const;
    const options = { seconds: text, seed: text, jobs: text };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    return {
      targets: (positionals.length > 0 ? positionals : Object.keys(SHORT_RUNS)).map(targetNamed),
      seconds: count('seconds', values.seconds),
      seed: count('seed', values.seed) ?? 1,
      jobs: count('jobs', values.jobs) ?? availableParallelism(),
    };
  } catch (error) {
    console.error(`${String(error)}\nusage: main.js [TARGET…] [--seconds N] [--seed N] [--jobs N]`);
    return process.exit(2);
  }
}

const { targets, seconds, seed, jobs } = readArguments();
const folder = await mkdtemp(join(tmpdir(), 'cose-fuzz-'));
const failed = new Set<string>();
try {
  const bundle = join(folder, 'worker.mjs');
  const dictionary = await bundleWorker(bundle);
  const queue = targets.values();
  const drain = async (): Promise<void> => {
    for (const target of queue) {
      const runs = seconds ? UNBOUNDED : SHORT_RUNS[target];
      const task = { target, seed, runs, seconds: seconds ?? UNBOUNDED, dictionary };
      const statistics = await supervise(bundle, task, (finding) => {
        failed.add(target);
        // The error may quote the input, which is not fit for a terminal.
        const error = finding.error.replace(/[^\n -~]/g, '?');
        console.log(`FINDING ${JSON.stringify([target, finding.seed, finding.input])}\n${error}\n`);
      });
      const figures = Object.entries(statistics ?? {}).map(([name, value]) => `${name} ${value}`);
      console.log(
        `${failed.has(target) ? 'FAIL' : 'ok  '} ${target.padEnd(13)}${figures.join(', ')}`,
      );
    }
  };
  await Promise.all(targets.slice(0, jobs).map(drain));
} finally {
  await rm(folder, { recursive: true });
}
console.log(`${targets.length - failed.size} passed, ${failed.size} failed`);
process.exitCode = failed.size > 0 ? 1 : 0;
