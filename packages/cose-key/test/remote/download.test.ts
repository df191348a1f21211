import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { jwk, jwks, lookUpAt, serve, unavailable } from './server.ts';

const SET = jwks(jwk('a'));
const MIB = 2 ** 20;
const refusal = (url, options) =>
  lookUpAt(
    url,
    options,
  )('a').then(
    () => undefined,
    (error) => error,
  );
const through = (fetch, options) => refusal('https://as.example', { fetch, ...options });

test('a server that is down is unavailable, and the error leaves out the query', async () => {
  const server = await serve((response) => response.destroy());
  const error = await refusal(`${server.url}?key=hunter2#hunter2`);
  expect(error).toMatchObject(unavailable(`${server.url} is unavailable: the request failed`));
  expect(error.cause).toBeDefined();
  expect(inspect(error)).not.toContain('hunter2');
  expect(server.requests[0].url).toBe('/keys?key=hunter2');
  server.stop();
  expect(await refusal(server.url)).toMatchObject(unavailable('the request failed'));
});

test.each([204, 206, 304, 404, 500])('status %d is refused, whatever the body', async (status) => {
  const { url } = await serve((response) => response.writeHead(status).end(SET));
  expect(await refusal(url)).toMatchObject(unavailable(`status ${status}`));
});

test.each([301, 302, 303, 307, 308])('a redirect with %d is not followed', async (status) => {
  const target = await serve(SET);
  const { url } = await serve((response) => {
    response.writeHead(status, { location: target.url }).end(SET);
  });
  expect(await refusal(url)).toMatchObject(unavailable('redirects'));
  expect(target.requests).toHaveLength(0);
  const dropsInit = (href) => fetch(href);
  expect(await refusal(url, { fetch: dropsInit })).toMatchObject(unavailable('redirects'));
});

test('a redirect is known as a browser shows it', async () => {
  const opaque = { type: 'opaqueredirect', status: 0, body: null };
  expect(await through(async () => opaque)).toMatchObject(unavailable('redirects'));
});

test.each([
  ['never answers', () => {}],
  ['stops within the body', (response) => response.write('{"keys":')],
])('a server that %s runs out of time', async (_, answer) => {
  const { url } = await serve(answer);
  expect(await refusal(url, { timeout: 0.05 })).toMatchObject(unavailable('timeout of 0.05 s'));
});

test.each([0, 40])('a fetch that ignores the signal is cancelled, %d ms late', async (delay) => {
  let body;
  const cancelled = new Promise((cancel) => (body = new ReadableStream({ cancel })));
  const fetch = () => sleep(delay, new Response(body));
  expect(await through(fetch, { timeout: 0.02 })).toMatchObject(unavailable('timeout'));
  await cancelled;
});

test('an answer that breaks off is refused, although what came is a set', async () => {
  const { url } = await serve((response) => {
    response.writeHead(200, { 'content-length': SET.length + 1 });
    response.write(SET, () => response.socket.end());
  });
  expect(await refusal(url)).toMatchObject(unavailable('broke off'));
});

test('of 100 MB, little is sent before the connection is closed', async () => {
  let sent = 0;
  function* chunks() {
    for (; sent < 100; sent++) yield Buffer.alloc(MIB, ' ');
  }
  const server = await serve((response) => Readable.from(chunks()).pipe(response));
  expect(await refusal(server.url)).toMatchObject(unavailable(`maxBytes, which is ${MIB}`));
  await server.closed;
  expect(sent).toBeLessThan(100);
});

test('maxBytes is exact, and counts bytes once they are decompressed', async () => {
  const { url } = await serve((response) => {
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(SET.padEnd(5000)));
  });
  expect(await lookUpAt(url, { maxBytes: 5000 })('a')).toEqual(['a']);
  expect(await refusal(url, { maxBytes: 4999 })).toMatchObject(unavailable('maxBytes'));
});

test('a replaced fetch is called as a function, and its body may come byte by byte', async () => {
  const calls = [];
  async function fetch(...given) {
    calls.push([this, ...given]);
    const bytes = [...Buffer.from(SET)].map((byte) => Uint8Array.of(byte));
    return new Response(ReadableStream.from(bytes));
  }
  expect(await lookUpAt(new URL('https://as.example/k'), { fetch })('a')).toEqual(['a']);
  expect(calls).toMatchObject([
    [undefined, 'https://as.example/k', { redirect: 'manual', cache: 'no-store' }],
  ]);
});

test.each([
  ['throws', () => JSON.parse('{'), 'the request failed'],
  ['gives nothing', () => {}, 'the request failed'],
  ['gives the parsed set', async () => JSON.parse(SET), 'the request failed'],
  ['gives no body', async () => new Response(), 'no JWK Set'],
  ['streams text', async () => new Response(ReadableStream.from([SET])), 'not bytes'],
])('a fetch that %s leaves the set unavailable', async (_, fetch, reason) => {
  expect(await through(fetch)).toMatchObject(unavailable(reason));
});
