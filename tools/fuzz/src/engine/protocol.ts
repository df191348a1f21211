// What a worker and its supervisor share.
import { z } from 'zod';
import type { Finding, Statistics } from './loop.ts';

/** The task of one worker. */
export const JOB = z.object({
  target: z.string(),
  seed: z.number(),
  runs: z.number(),
  seconds: z.number(),
  dictionary: z.object({
    numbers: z.array(z.number()).readonly(),
    words: z.array(z.string()).readonly(),
  }),
  counters: z.instanceof(Uint8Array),
  /** Shared memory, so that it outlives a worker that hangs: the input that is running. */
  input: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
  /** Shared too: a count of executions, the index of the input's seed, and its length. */
  progress: z.custom<Int32Array>((value) => value instanceof Int32Array),
});

export type Job = z.infer<typeof JOB>;

/** What a worker posts. */
export type Report = { names: string[] } | { finding: Finding } | { statistics: Statistics };
