import { inspect } from 'node:util';
import { expect, test } from '@jest/globals';
import { createRemoteKeySet } from '@x/cose-key';

const URL_TEXT = 'https://as.example/jwks.json';

/** No resolver here is called, so nothing is fetched. */
function refusal(url, options) {
  try {
    createRemoteKeySet(url, options);
    return undefined;
  } catch (error) {
    return error;
  }
}

const invalid = (text) => ({
  code: 'ERR_INVALID_ARGUMENT',
  message: expect.stringContaining(text),
});

test.each([
  [undefined, 'and is undefined'],
  ['', 'and is ""'],
  ['undefined/jwks.json', 'a whole URL'],
  ['https://undefined/jwks.json', 'set the variable'],
  ['as.example/jwks.json', 'a whole URL'],
  [{ url: URL_TEXT }, 'a whole URL'],
  ['file:///keys.json', 'https://'],
  ['data:,{"keys":[]}', 'https://'],
  ['http://as.example', 'allowHttp'],
  ['http://127.0.0.1.example', 'allowHttp'],
  ['http://localhost.example', 'allowHttp'],
  ['https://me:hunter2@as.example', 'no user or password'],
  ['https://hunter2@as.example', 'no user or password'],
  ['https://me:hunter2@as.example:port', 'a whole URL'],
  ['hunter2:hunter2@as.example', 'https://'],
])('the URL %j is refused', (url, text) => {
  expect(refusal(url)).toMatchObject(invalid(text));
  expect(inspect(refusal(url))).not.toContain('hunter2');
});

test.each([
  [new URL(URL_TEXT), undefined],
  ['http://localhost:8080', {}],
  ['http://127.1', {}],
  ['http://[0::1]', {}],
  ['http://as.example', { allowHttp: true }],
  [URL_TEXT, { timeout: undefined, maxAge: 0, cooldown: 0, fetch: undefined }],
])('%s is taken with %j', (url, options) => {
  expect(refusal(url, options)).toBeUndefined();
});

test.each([
  [{ timeoutDuration: 5000 }, 'use timeout, in seconds'],
  [{ cooldownDuration: 30_000 }, 'use cooldown, in seconds'],
  [{ cacheMaxAge: 600_000 }, 'use maxAge, in seconds'],
  [{ headers: {} }, 'pass a fetch'],
  [{ [Symbol('customFetch')]: fetch }, 'use fetch'],
  [{ maxage: 5 }, 'the names are timeout, maxAge'],
  [{ toString: 5 }, 'the names are'],
  [Object.create({ cacheMaxAge: 5 }), 'use maxAge'],
  [{ timeout: 5000 }, 'timeout must be a number of seconds, not milliseconds'],
  [{ maxAge: 600_000 }, 'maxAge must'],
  [{ cooldown: 30_000 }, 'cooldown must'],
  [{ timeout: 0 }, 'timeout must'],
  [{ maxAge: NaN }, 'maxAge must'],
  [{ maxAge: Infinity }, 'maxAge must'],
  [{ maxAge: '60' }, 'maxAge must'],
  [{ maxAge: null }, 'maxAge must'],
  [{ cooldown: -1 }, 'cooldown must'],
  [{ maxBytes: 0 }, 'maxBytes must'],
  [{ maxBytes: '1mb' }, 'maxBytes must'],
  [{ maxBytes: 2 ** 24 + 1 }, 'maxBytes must'],
  [{ allowHttp: 'false' }, 'allowHttp must'],
  [{ fetch: null }, 'fetch must'],
  [5, 'options must'],
  [null, 'options must'],
])('the options %j are refused', (options, text) => {
  expect(refusal(URL_TEXT, options)).toMatchObject(invalid(text));
});

test.each(['fetch', 'URL', 'AbortController'])('a runtime without %s is told so', (name) => {
  const global = globalThis[name];
  globalThis[name] = undefined;
  const errors = [refusal(URL_TEXT), refusal(URL_TEXT, { fetch() {} })];
  globalThis[name] = global;
  expect(errors[0]).toMatchObject({
    code: 'ERR_UNSUPPORTED',
    message: expect.stringContaining(`global ${name}`),
  });
  expect(errors[1] === undefined).toBe(name === 'fetch');
});
