import { timed, unsupported, type Prepare } from '../job.ts';
import { opener, sealer } from '../primitives.ts';
import { envelop } from '../reference.ts';

/** The bare `node:crypto` call. Its output is put into a message only to be checked. */
export const prepare: Prepare = (job) => {
  if (job.kind === 'read') return timed(opener(job, job.parts, job.payload));
  if (job.kind !== 'write') return unsupported(job);
  const seal = sealer(job, job.parts.covered, job.payload);
  return timed(seal, (parts) => envelop(job.algorithm, job.payload, parts));
};
