// A key server on loopback, and a clock that a test moves.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, expect, jest } from '@jest/globals';
import { createRemoteKeySet } from '@x/cose-key';
import { EC_JWK } from '../examples.ts';

const servers = [];

afterEach(() => {
  jest.restoreAllMocks();
  for (const server of servers.splice(0)) server.stop();
});

export const jwk = (kid, rest = {}) => ({ ...EC_JWK, kid, ...rest });
export const jwks = (...keys) => JSON.stringify({ keys });
export const withKid = (kid) => ({ kid: kid && new TextEncoder().encode(kid) });
export const kidsOf = (keys) => keys.map(({ kid }) => kid && new TextDecoder().decode(kid));

/** `answer` is a body or a handler, and may be replaced. `closed` waits for the first response to end. */
export async function serve(answer) {
  const http = createServer((request, response) => {
    server.requests.push(request);
    if (typeof server.answer === 'function') server.answer(response, request);
    else response.end(server.answer);
  });
  const server = {
    answer,
    requests: [],
    closed: new Promise((resolve) => {
      http.on('request', (_, response) => response.on('close', resolve));
    }),
    stop() {
      http.close().closeAllConnections();
    },
  };
  await once(http.listen(0, '127.0.0.1'), 'listening');
  servers.push(server);
  server.url = `http://127.0.0.1:${http.address().port}/keys`;
  return server;
}

/** A resolver from a text kid to text kids. No request that is answered runs out of time. */
export function lookUpAt(url, options) {
  const resolver = createRemoteKeySet(url, { timeout: 50, ...options });
  return async (kid, context) => kidsOf(await resolver(withKid(kid), context));
}

/** Stops both clocks, and gives a function that moves them on by some seconds. */
export function stopClocks() {
  const clocks = { date: Date.now(), uptime: 0 };
  jest.spyOn(Date, 'now').mockImplementation(() => clocks.date);
  jest.spyOn(performance, 'now').mockImplementation(() => clocks.uptime);
  return (seconds, dateSeconds = seconds) => {
    clocks.uptime += seconds * 1000;
    clocks.date += dateSeconds * 1000;
  };
}

export const unavailable = (text) => ({
  code: 'ERR_KEY_SET_UNAVAILABLE',
  message: expect.stringContaining(text),
});

export const NOT_FOUND = { code: 'ERR_KEY_NOT_FOUND' };
