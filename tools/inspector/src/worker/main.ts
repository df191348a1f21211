// All parsing and cryptography runs here, so that no input can hold up the page.
import { createFullRegistry } from '@x/cose';
import { withBrainpool } from '@x/cose-algs-brainpool';
import type { Job, Reply } from '../protocol.ts';
import { reasonOf } from './advice.ts';
import { inspect } from './inspect.ts';
import { issue } from './issue.ts';

const registry = withBrainpool(createFullRegistry());

async function answer(job: Job): Promise<Reply> {
  try {
    return job.kind === 'issue'
      ? { kind: 'issued', form: await issue(job.claims, job.algorithm, registry) }
      : { kind: 'report', report: await inspect(job.form, registry) };
  } catch (error) {
    return { kind: 'failed', reason: reasonOf(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<Job>) => {
  void answer(data).then((reply) => {
    const buffer = reply.kind === 'report' && reply.report.bytes?.buffer;
    postMessage(reply, { transfer: buffer instanceof ArrayBuffer ? [buffer] : [] });
  });
});
