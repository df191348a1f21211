// The arguments of a remote key set. Unlike the options of other functions, none is ignored.
import { CoseError } from '@x/cose-core';
import { memberNames, quote } from '@x/cose-core/toolkit';
import { invalidArgument } from '../errors.ts';

/** Options of `createRemoteKeySet`. An unknown one is refused. */
export interface RemoteKeySetOptions {
  /** Seconds for a request, with its body. Default 5, at most 120. */
  readonly timeout?: number | undefined;
  /** Seconds for which a set is used, and so a removed key still works. Default 600, at most a day. */
  readonly maxAge?: number | undefined;
  /** Seconds until an unknown `kid` or a failure leads to another request. Default 30, at most 3,600. */
  readonly cooldown?: number | undefined;
  /** The most bytes in the set, once decompressed. Default 1 MiB, at most 16 MiB. */
  readonly maxBytes?: number | undefined;
  /** Allows `http:` beyond loopback, where whoever is on the path can put in keys of their own. */
  readonly allowHttp?: boolean | undefined;
  /** Takes the place of the global `fetch`, to add headers or a proxy. It must pass `init` on. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

/** The arguments, checked and with their defaults. */
export interface Settings {
  readonly url: string;
  /** What messages call the set. It leaves out the query, which may hold a secret. */
  readonly name: string;
  readonly timeout: number;
  readonly maxAge: number;
  readonly cooldown: number;
  readonly maxBytes: number;
  readonly fetch: NonNullable<RemoteKeySetOptions['fetch']>;
}

const NAMES = ['timeout', 'maxAge', 'cooldown', 'maxBytes', 'allowHttp', 'fetch'];

/** What to do in place of an option of jose, or of `importKeySet`. */
const WAYS_OUT: Readonly<Record<string, string>> = {
  timeoutDuration: 'use timeout, in seconds',
  cooldownDuration: 'use cooldown, in seconds',
  cacheMaxAge: 'use maxAge, in seconds',
  headers: 'pass a fetch that adds them',
  agent: 'pass a fetch that uses it',
  registry: 'the set is read with the plugins of the call that verifies',
};

/** The upper bounds are low enough to catch the usual values in milliseconds. */
const SECONDS = {
  timeout: { usual: 5, least: 0.001, most: 120 },
  maxAge: { usual: 600, least: 0, most: 86_400 },
  cooldown: { usual: 30, least: 0, most: 3600 },
};

const DEFAULT_MAX_BYTES = 1_048_576;
/** As much text as `importKeySet` reads. */
const HIGHEST_MAX_BYTES = 16_777_216;

/** `URL` has brought every spelling of an address to this form. */
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

function requireGlobals(...names: readonly string[]): void {
  const missing = names.find((name) => Reflect.get(globalThis, name) === undefined);
  if (!missing) return;
  throw new CoseError(
    'ERR_UNSUPPORTED',
    `createRemoteKeySet needs the global ${missing}, which this runtime lacks: load a polyfill first`,
  );
}

function checkNames(options: unknown): void {
  const known = NAMES.join(', ');
  if (typeof options !== 'object' || !options) {
    throw invalidArgument(`options must be an object with any of ${known}`);
  }
  const unknown = memberNames(options).find((name) => !NAMES.includes(name));
  if (unknown !== undefined) {
    const wayOut = Object.hasOwn(WAYS_OUT, unknown) ? WAYS_OUT[unknown] : `the names are ${known}`;
    throw invalidArgument(`the option ${quote(unknown)} is unknown: ${wayOut}`);
  }
  if (Object.getOwnPropertySymbols(options).length > 0) {
    throw invalidArgument('no option is a symbol: in place of [customFetch], use fetch');
  }
}

function secondsOf(options: RemoteKeySetOptions, name: keyof typeof SECONDS): number {
  const { usual, least, most } = SECONDS[name];
  const { [name]: seconds = usual } = options;
  if (Number.isFinite(seconds) && seconds >= least && seconds <= most) return seconds;
  throw invalidArgument(
    `${name} must be a number of seconds, not milliseconds, from ${least} to ${most}`,
  );
}

function parseUrl(given: string | URL): URL {
  try {
    return new URL(given);
  } catch {
    // The parser's error holds the URL, and with it any password.
    const found = given ? '' : `, and is ${quote(given)}`;
    throw invalidArgument(`url must be a whole URL, such as https://as.example/jwks.json${found}`);
  }
}

function checkUrl({ protocol, hostname, username, password }: URL, allowHttp: boolean): void {
  if (protocol !== 'https:' && protocol !== 'http:') {
    throw invalidArgument('url must start with https://. For keys in a file, use importKeySet');
  }
  if (username || password) {
    throw invalidArgument('url must hold no user or password: pass a fetch that adds a header');
  }
  if (hostname === 'undefined') {
    throw invalidArgument('the host of url is "undefined": set the variable that it is made from');
  }
  if (protocol === 'http:' && !allowHttp && !LOOPBACK.test(hostname)) {
    throw invalidArgument(
      'over http, keys can be swapped in transit: use https, or on a network that you trust, allowHttp',
    );
  }
}

/** Checks and copies the arguments of `createRemoteKeySet`. */
export function settingsOf(given: string | URL, options: RemoteKeySetOptions = {}): Settings {
  requireGlobals('URL', 'AbortController', 'performance', 'setTimeout');
  checkNames(options);
  const { maxBytes = DEFAULT_MAX_BYTES, allowHttp = false, fetch: replacement } = options;
  if (!Number.isInteger(maxBytes) || maxBytes < 1 || maxBytes > HIGHEST_MAX_BYTES) {
    throw invalidArgument(`maxBytes must be a whole number from 1 to ${HIGHEST_MAX_BYTES}`);
  }
  if (typeof allowHttp !== 'boolean') throw invalidArgument('allowHttp must be true or false');
  if (replacement === undefined) requireGlobals('fetch');
  else if (typeof replacement !== 'function') throw invalidArgument('fetch must be a function');
  const url = parseUrl(given);
  checkUrl(url, allowHttp);
  return {
    url: url.href,
    name: `the key set at ${url.origin}${url.pathname}`,
    timeout: secondsOf(options, 'timeout'),
    maxAge: secondsOf(options, 'maxAge'),
    cooldown: secondsOf(options, 'cooldown'),
    maxBytes,
    // The global is looked up each time, since mocks and tracers replace it.
    fetch: replacement ?? ((href, init) => fetch(href, init)),
  };
}

/** The error for keys that could not be got. It says nothing about the message that needs them. */
export function unavailable({ name }: Settings, reason: string, options?: ErrorOptions): CoseError {
  return new CoseError('ERR_KEY_SET_UNAVAILABLE', `${name} is unavailable: ${reason}`, options);
}
