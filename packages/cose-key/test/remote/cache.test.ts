import { afterEach, expect, jest, test } from '@jest/globals';
import { jwk, jwks, lookUpAt, NOT_FOUND, serve, stopClocks, unavailable } from './server.ts';

afterEach(() => void jest.useRealTimers());

const failing = (response) => response.writeHead(503).end();
const many = (call) => Promise.allSettled(Array.from({ length: 50 }, (_, i) => call(i)));
const codesOf = (results) => [...new Set(results.map(({ reason }) => reason?.code))];

test('nothing is fetched until first use, and then once for all who wait', async () => {
  const server = await serve(jwks(jwk('a')));
  const counted = jest.fn(fetch);
  const lookUp = lookUpAt(server.url, { fetch: counted });
  await new Promise(setImmediate);
  expect(counted).not.toHaveBeenCalled();
  expect(codesOf(await many(() => lookUp('a')))).toEqual([undefined]);
  expect(await lookUp('a')).toEqual(['a']);
  expect(server.requests).toHaveLength(1);
});

test.each([
  ['time passes', 1, 1],
  ['the date is set back', 1, -3600],
  ['the machine sleeps', 0, 1],
])('a removed key stops working at maxAge, when %s', async (_, uptime, date) => {
  const pass = stopClocks();
  const server = await serve(jwks(jwk('old')));
  const lookUp = lookUpAt(server.url);
  await lookUp('old');
  server.answer = jwks(jwk('new'));
  pass(599);
  expect(await lookUp('old')).toEqual(['old']);
  pass(uptime, date);
  await expect(lookUp('old')).rejects.toMatchObject(NOT_FOUND);
  expect(await lookUp('new')).toEqual(['new']);
  expect(server.requests).toHaveLength(2);
});

test('the time that an answer took counts towards its age', async () => {
  const pass = stopClocks();
  const server = await serve((response) => {
    pass(4);
    response.end(jwks(jwk('a')));
  });
  const lookUp = lookUpAt(server.url, { maxAge: 10 });
  await lookUp('a');
  server.answer = jwks();
  pass(6);
  await expect(lookUp('a')).rejects.toMatchObject(NOT_FOUND);
});

test.each([0, 1])('a maxAge of %d holds although the cooldown is longer', async (maxAge) => {
  const pass = stopClocks();
  const server = await serve(jwks(jwk('a')));
  const lookUp = lookUpAt(server.url, { maxAge });
  expect(await lookUp('a')).toEqual(['a']);
  server.answer = jwks();
  pass(maxAge);
  await expect(lookUp('a')).rejects.toMatchObject(NOT_FOUND);
});

test('unknown kids cause one request for each cooldown, which finds a new key', async () => {
  const pass = stopClocks();
  const server = await serve(jwks(jwk('a')));
  const lookUp = lookUpAt(server.url);
  await lookUp('a');
  server.answer = jwks(jwk('a'), jwk('b'));
  pass(29);
  await expect(lookUp('b')).rejects.toMatchObject(NOT_FOUND);
  expect(server.requests).toHaveLength(1);
  pass(1);
  expect(codesOf(await many((i) => lookUp(`x${i}`)))).toEqual([NOT_FOUND.code]);
  expect(codesOf(await many((i) => lookUp(`y${i}`)))).toEqual([NOT_FOUND.code]);
  expect(await lookUp('b')).toEqual(['b']);
  expect(server.requests).toHaveLength(2);
});

test('a server that fails is asked once for each cooldown, until it is back', async () => {
  const pass = stopClocks();
  const server = await serve(failing);
  const lookUp = lookUpAt(server.url);
  expect(codesOf(await many(() => lookUp('a')))).toEqual(['ERR_KEY_SET_UNAVAILABLE']);
  server.answer = jwks(jwk('a'));
  pass(29);
  await expect(lookUp('a')).rejects.toMatchObject(unavailable('status 503'));
  expect(server.requests).toHaveLength(1);
  pass(1);
  expect(await lookUp('a')).toEqual(['a']);
  await expect(lookUp('b')).rejects.toMatchObject(NOT_FOUND);
});

test.each([
  ['an error', failing],
  ['HTML', '<html>'],
])('after %s, a set serves until maxAge and no longer', async (_, answer) => {
  const pass = stopClocks();
  const server = await serve(jwks(jwk('a')));
  const lookUp = lookUpAt(server.url);
  await lookUp('a');
  server.answer = answer;
  pass(590);
  await expect(lookUp('b')).rejects.toMatchObject(unavailable(''));
  await expect(lookUp('b')).rejects.toMatchObject(unavailable(''));
  expect(await lookUp('a')).toEqual(['a']);
  pass(10);
  await expect(lookUp('a')).rejects.toMatchObject(unavailable(''));
  await expect(lookUp()).rejects.toMatchObject(unavailable(''));
  expect(server.requests).toHaveLength(2);
});

test('a key without a kid serves every kid while its set is fresh, and no longer', async () => {
  const pass = stopClocks();
  const server = await serve(jwks(jwk()));
  const lookUp = lookUpAt(server.url);
  expect(await lookUp('a')).toEqual([undefined]);
  server.answer = failing;
  pass(30);
  expect(await lookUp('a')).toEqual([undefined]);
  server.answer = (response) => {
    pass(2);
    failing(response);
  };
  pass(569);
  await expect(lookUp('a')).rejects.toMatchObject(unavailable('503'));
});

test('a known kid does not wait for the request that an unknown one causes', async () => {
  const server = await serve(jwks(jwk('a')));
  const lookUp = lookUpAt(server.url, { cooldown: 0 });
  await lookUp('a');
  const asked = new Promise((resolve) => (server.answer = resolve));
  const waiting = lookUp('b');
  const response = await asked;
  expect(await lookUp('a')).toEqual(['a']);
  response.end(jwks(jwk('b')));
  expect(await waiting).toEqual(['b']);
});

test('a timer lasts only while a call waits, and an answer that comes late is not kept', async () => {
  jest.useFakeTimers();
  const answers = [];
  const lookUp = lookUpAt('https://as.example', {
    timeout: 5,
    fetch: () => new Promise((resolve) => answers.push(resolve)),
  });
  const first = many(() => lookUp('a'));
  await jest.advanceTimersByTimeAsync(4000);
  const second = many(() => lookUp('a'));
  await jest.advanceTimersByTimeAsync(1000);
  expect(codesOf([...(await first), ...(await second)])).toEqual(['ERR_KEY_SET_UNAVAILABLE']);
  expect(jest.getTimerCount()).toBe(0);

  await jest.advanceTimersByTimeAsync(30_000);
  const third = lookUp('b');
  await jest.advanceTimersByTimeAsync(0);
  answers[1](new Response(jwks(jwk('b'))));
  expect(await third).toEqual(['b']);
  expect(jest.getTimerCount()).toBe(0);

  answers[0](new Response(jwks(jwk('a'))));
  await jest.advanceTimersByTimeAsync(0);
  await expect(lookUp('a')).rejects.toMatchObject(NOT_FOUND);
});

test('a request whose timer the runtime has dropped does not block later ones', async () => {
  jest.useFakeTimers();
  const fetch = jest.fn(async () => new Response(jwks(jwk('a'))));
  fetch.mockReturnValueOnce(new Promise(() => {}));
  const lookUp = lookUpAt('https://as.example', { timeout: 5, fetch });
  void lookUp('a');
  await jest.advanceTimersByTimeAsync(0);
  jest.clearAllTimers();
  jest.setSystemTime(Date.now() + 35_000);
  expect(await lookUp('a')).toEqual(['a']);
});
