import { fork, type ChildProcess } from 'node:child_process';
import { messageOf } from '../command.ts';
import type { Job } from './job.ts';
import type { Side } from './rounds.ts';
import type { Reply, Request } from './worker.ts';
import type { Workload } from './workloads.ts';

/** Each contestant's module in `contestants/`. */
const MODULES = {
  ours: 'ours',
  floor: 'floor',
  '@auth0/cose': 'auth0-cose',
  'cose-js': 'cose-js',
  'fast-jwt': 'fast-jwt',
  jose: 'jose',
  cborg: 'cborg',
};

/** Who can be measured. */
export type Contestant = keyof typeof MODULES;

/** The contestants' processes, each started when first needed and kept until `close`. */
export interface Arena {
  /** Checks that a contestant does a workload correctly, and gives the means to time it. */
  enter(contestant: Contestant, slot: number, workload: Workload, inFlight?: number): Promise<Side>;
  /** Has a contestant prepare a job that is timed from outside, and gives its output. */
  start(contestant: Contestant, job: Job): Promise<unknown>;
  close(): void;
}

function ask(child: ChildProcess, request: Request): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const ended = () => reject(new Error('its process ended'));
    child.once('exit', ended).once('message', (reply: Reply) => {
      child.off('exit', ended);
      resolve(reply);
    });
    child.send(request, (error) => error && reject(error));
  });
}

function valueOf(reply: Reply): unknown {
  if ('error' in reply) throw new Error(reply.error);
  return reply.value;
}

/** Opens an arena whose processes are started with these Node flags. */
export function openArena(execArgv: string[]): Arena {
  const children = new Map<Contestant, ChildProcess>();
  function processOf(contestant: Contestant): ChildProcess {
    const child =
      children.get(contestant) ??
      fork(new URL('worker.js', import.meta.url), [MODULES[contestant]], {
        serialization: 'advanced',
        execArgv: contestant === 'ours' ? execArgv : [],
      });
    children.set(contestant, child);
    return child;
  }
  return {
    start: async (contestant, job) => valueOf(await ask(processOf(contestant), { slot: 0, job })),
    async enter(contestant, slot, { job, check, refusals }, inFlight = 1) {
      const child = processOf(contestant);
      try {
        for (const [fault, bad] of Object.entries(refusals)) {
          if ('value' in (await ask(child, { slot, job: bad }))) throw new Error(`took ${fault}`);
        }
        check(valueOf(await ask(child, { slot, job })));
      } catch (cause) {
        throw new Error(`${contestant} failed its check: ${messageOf(cause)}`, { cause });
      }
      return async (milliseconds) =>
        Number(valueOf(await ask(child, { slot, milliseconds, inFlight })));
    },
    close() {
      for (const child of children.values()) if (child.connected) child.disconnect();
    },
  };
}
