import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { extname } from 'node:path';
import type { Site } from './bundle.ts';

const LOOPBACK = '127.0.0.1';
const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
};

/** Serves the page, from memory, to this machine alone. Port 0 takes any that is free. */
export async function serve(site: Site, port: number): Promise<{ server: Server; url: string }> {
  const server = createServer(({ url = '/' }, response) => {
    const name = url.replace(/^\/|\?.*/g, '') || 'index.html';
    const body = site.get(name);
    response.writeHead(body === undefined ? 404 : 200, {
      'Content-Type': `${(body && MEDIA_TYPES[extname(name)]) ?? 'text/plain'}; charset=utf-8`,
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
      // The rest of the policy is in the page, where this directive has no effect.
      'Content-Security-Policy': "frame-ancestors 'none'",
    });
    response.end(body ?? 'Not found\n');
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  const address = server.address();
  const actual = typeof address === 'object' ? address?.port : port;
  return { server, url: `http://${LOOPBACK}:${actual}/` };
}
