/** Load on a contestant's server. It writes to bare sockets, to leave the cores to the server. */
import { connect } from 'node:net';
import type { Arena } from './arena.ts';
import type { Job } from './job.ts';
import type { Side } from './rounds.ts';
import type { Workload } from './workloads.ts';

const CONNECTIONS = 64;
const OK = 'HTTP/1.1 200';

type Server = 'ours' | 'jose';

function authorizationOf(server: Server, job: Job): string {
  if (job.kind !== 'token') throw new Error('a server takes tokens');
  return `Bearer ${server === 'ours' ? Buffer.from(job.cwt).toString('base64url') : job.jwt}`;
}

/** Opens a connection, and gives a function that asks on it until a time, and counts the answers. */
function connection(port: number, authorization: string): (until: number) => Promise<number> {
  const request = Buffer.from(
    `GET / HTTP/1.1\r\nHost: bench\r\nAuthorization: ${authorization}\r\n\r\n`,
  );
  const buffer = Buffer.alloc(1024);
  let answered = (): void => undefined;
  // Each answer is written at once and is short, so it comes in one read.
  const onread = {
    buffer,
    callback() {
      answered();
      return true;
    },
  };
  const socket = connect({ port, host: '127.0.0.1', noDelay: true, onread }).unref();
  return (until) =>
    new Promise((resolve, reject) => {
      let answers = 0;
      answered = () => {
        if (buffer.toString('latin1', 0, OK.length) !== OK)
          return reject(new Error('a request failed'));
        answers++;
        if (performance.now() < until) return void socket.write(request);
        socket.unref();
        resolve(answers);
      };
      socket.removeAllListeners('error').on('error', reject).ref().write(request);
    });
}

/** Starts a contestant's server, checks its verdicts, and gives the means to time it. */
export async function loadedSide(arena: Arena, server: Server, workload: Workload): Promise<Side> {
  const { job, check, refusals } = workload;
  if (job.kind !== 'token') throw new Error('a server takes tokens');
  const port = Number(await arena.start(server, { ...job, kind: 'serve' }));
  const ask = (each: Job) =>
    fetch(`http://127.0.0.1:${port}/`, {
      headers: { authorization: authorizationOf(server, each) },
    });
  for (const [fault, bad] of Object.entries(refusals)) {
    if ((await ask(bad)).ok) throw new Error(`${server} took ${fault}`);
  }
  check(await (await ask(job)).text());

  const connections = Array.from({ length: CONNECTIONS }, () =>
    connection(port, authorizationOf(server, job)),
  );
  return async (milliseconds) => {
    const start = performance.now();
    const counts = await Promise.all(connections.map((run) => run(start + milliseconds)));
    return (counts.reduce((sum, count) => sum + count) * 1000) / (performance.now() - start);
  };
}
