import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { createStatusChecker } from '../src/index.ts';
import { at, listClaim, listToken, NOW, outcome, trust, URI } from './lists.ts';

beforeEach(
  () => void jest.useFakeTimers({ now: NOW * 1000, doNotFake: ['nextTick', 'queueMicrotask'] }),
);
afterEach(() => void jest.useRealTimers());

const pass = (seconds) => jest.advanceTimersByTimeAsync(seconds * 1000);

function setUp(answer, settings = {}) {
  const getList = jest.fn(answer);
  const checkStatus = createStatusChecker({ ...trust, getList, ...settings });
  const check = (uri = URI, call = {}) => outcome(checkStatus({ idx: 0, uri }, call));
  return { getList, check };
}

test.each([
  ['its ttl', 300, { 65534: 300 }, {}],
  ['a minute without a ttl', 60, {}, {}],
  ['a day at most', 86_400, { 65534: 2n ** 63n }, {}],
  ['maxTtl', 10, { 65534: 300 }, { maxTtl: 10 }],
  ['the time to its exp', 20, { 65534: 300, exp: NOW + 20 }, {}],
  ['maxAge', 31, { 65534: 300 }, { maxAge: 30 }],
])('a list is kept for %s', async (_, seconds, claims, settings) => {
  const { getList, check } = setUp(() => listToken(claims), settings);
  expect(await check()).toBe('passed');
  getList.mockImplementation(() => listToken({ iat: NOW + seconds, 65533: listClaim([1]) }));
  await pass(seconds - 1);
  expect(await check()).toBe('passed');
  await pass(1);
  expect(await check()).toBe('ERR_STATUS_REVOKED');
  expect(getList).toHaveBeenCalledTimes(2);
});

test('the ttl runs out by the clock or by now, and when the clock is set back', async () => {
  const { getList, check } = setUp(() => listToken({ 65534: 10 }));
  await check(URI, at(0));
  await check(URI, at(10));
  expect(getList).toHaveBeenCalledTimes(2);
  await pass(10);
  await check(URI, at(10));
  expect(getList).toHaveBeenCalledTimes(3);
  jest.setSystemTime(NOW * 1000);
  await check(URI, at(10));
  expect(getList).toHaveBeenCalledTimes(4);
});

test('many calls share one request, and each holds the list to its own time', async () => {
  const { getList, check } = setUp(() => listToken({ exp: NOW + 5 }), { maxTtl: 0 });
  const outcomes = await Promise.all([check(), check(), check(URI, at(5))]);
  expect(outcomes).toEqual(['passed', 'passed', 'ERR_STATUS_UNAVAILABLE/ERR_CWT_EXPIRED']);
  expect([getList.mock.calls.length, jest.getTimerCount()]).toEqual([1, 0]);
  await check();
  expect(getList).toHaveBeenCalledTimes(2);
});

test.each(
  Object.entries({
    throws: () => {
      throw new Error('down');
    },
    'rejects with no error': () => Promise.reject(null),
    'has nothing': () => undefined,
    'gives true': () => true,
    'gives HTML': () => new Response('<html>'),
    'gives a list as a 404': async () => new Response(await listToken(), { status: 404 }),
  }),
)('when getList %s, neither the stale list nor the failure is an answer', async (_, failure) => {
  const { getList, check } = setUp(() => listToken());
  await check();
  await pass(60);
  getList.mockImplementationOnce(failure);
  expect(await check()).toMatch(/^ERR_STATUS_UNAVAILABLE/);
  expect(await check()).toBe('passed');
});

test('a hanging request is given up and aborted, and its late answer is not kept', async () => {
  let answer;
  const { getList, check } = setUp(() => new Promise((resolve) => (answer = resolve)));
  const first = check();
  await pass(9);
  const second = check();
  await pass(1);
  expect([await first, await second]).toEqual(Array(2).fill('ERR_STATUS_UNAVAILABLE'));
  expect(getList.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true]);
  answer(await listToken());
  await pass(1);
  getList.mockImplementation(() => listToken({ 65533: listClaim([1]) }));
  expect(await check()).toBe('ERR_STATUS_REVOKED');
});

test('a request whose timer was dropped does not block later calls', async () => {
  const { getList, check } = setUp(() => listToken());
  getList.mockImplementationOnce(() => new Promise(() => {}));
  void check();
  jest.clearAllTimers();
  jest.setSystemTime((NOW + 10) * 1000);
  expect(await check()).toBe('passed');
});

test('a list may come as a response, with or without a stream, or as an ArrayBuffer', async () => {
  const bytes = await listToken();
  const streamless = { ok: true, arrayBuffer: () => Promise.resolve(bytes.buffer) };
  const trickle = new Response(
    ReadableStream.from(Array.from(bytes, (byte) => Uint8Array.of(byte))),
  );
  for (const answer of [new Response(bytes), trickle, streamless, bytes.buffer]) {
    expect(await setUp(() => answer).check()).toBe('passed');
  }
});

test('an endless response is read only up to the limit', async () => {
  const cancel = jest.fn();
  const body = new ReadableStream({
    cancel,
    pull: (stream) => stream.enqueue(new Uint8Array(65_536)),
  });
  const { check } = setUp(() => new Response(body), { maxListBytes: 1 });
  expect(await check()).toBe('ERR_STATUS_UNAVAILABLE/ERR_LIMIT_MESSAGE_SIZE');
  expect(cancel).toHaveBeenCalled();
});

test.each([{ maxCacheEntries: 2 }, { maxCacheBytes: 2500 }])(
  'under %j the list that was used longest ago goes',
  async (settings) => {
    const list = listClaim(new Uint8Array(1000));
    const { getList, check } = setUp((sub) => listToken({ sub, 65533: list }), settings);
    for (const name of 'abacab') expect(await check(`urn:${name}`)).toBe('passed');
    expect(getList.mock.calls.map(([uri]) => uri.at(-1)).join('')).toBe('abcb');
  },
);

test('a list that is larger than the cache is used, and puts no other out', async () => {
  const answer = (sub) =>
    listToken({ sub, 65533: listClaim(new Uint8Array(sub === URI ? 1 : 999)) });
  const { getList, check } = setUp(answer, { maxCacheBytes: 500 });
  for (const uri of [URI, 'urn:big', URI, 'urn:big']) expect(await check(uri)).toBe('passed');
  expect(getList).toHaveBeenCalledTimes(3);
});

test('without AbortController there is no checker', async () => {
  const { AbortController } = globalThis;
  globalThis.AbortController = undefined;
  const code = await outcome(() => setUp(() => {}));
  globalThis.AbortController = AbortController;
  expect(code).toBe('ERR_UNSUPPORTED');
});
