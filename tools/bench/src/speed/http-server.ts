/** The server that a contestant guards, in that contestant's process. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Prepared } from './job.ts';

const UNAUTHORIZED = 401;

/** Answers each request with the subject of its bearer token. Its output is its port on loopback. */
export async function serving(subjectOf: (token: string) => Promise<unknown>): Promise<Prepared> {
  const server = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    subjectOf(request.headers.authorization?.slice('Bearer '.length) ?? '').then(
      (subject) => response.end(String(subject)),
      () => response.writeHead(UNAUTHORIZED).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const address = server.address();
  const port = typeof address === 'object' ? address?.port : undefined;
  return { run: () => port, output: () => Promise.resolve(port) };
}
