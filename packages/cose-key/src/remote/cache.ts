// When a key set is fetched, and for how long it is used.
import type { Registry } from '@x/cose-core';
import { download } from './download.ts';
import { publishedSet, type PublishedSet } from './published-set.ts';
import { unavailable, type Settings } from './settings.ts';

/** The one set that is kept for a URL. */
export interface KeySetCache {
  /** The set, if one has been got and is younger than `maxAge`. */
  fresh(): PublishedSet | undefined;
  /** The newest set that the cooldown allows. Rejects if the last request failed. */
  latest(registry: Registry | undefined): Promise<PublishedSet>;
}

/** Gives the seconds since it was started. */
type Stopwatch = () => number;

interface Attempt {
  readonly age: Stopwatch;
  readonly result: Promise<PublishedSet>;
  readonly controller: AbortController;
}

const MILLISECONDS = 1000;

/** It goes by the faster of two clocks: one can be set back, and the other stops in sleep. */
function startStopwatch(): Stopwatch {
  const date = Date.now();
  const uptime = performance.now();
  return () => Math.max(Date.now() - date, performance.now() - uptime) / MILLISECONDS;
}

function startAttempt(settings: Settings, registry: Registry | undefined): Attempt {
  const controller = new AbortController();
  const age = startStopwatch();
  const result = download(settings, controller.signal).then(async (bytes) => {
    const set = publishedSet(settings, bytes);
    // An answer that cannot be read must not take the place of a set that can.
    await set(registry);
    return set;
  });
  return { age, result, controller };
}

/** Each call that waits has its own timer: workerd drops the timers of a caller that has left. */
function resultInTime(settings: Settings, { age, result }: Attempt): Promise<PublishedSet> {
  const { timeout } = settings;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () =>
        reject(unavailable(settings, `no whole answer came within the timeout of ${timeout} s`)),
      Math.max(0, timeout - age()) * MILLISECONDS,
    );
    result.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}

/** Makes an empty cache. It has no timer but while a call waits. */
export function createCache(settings: Settings): KeySetCache {
  const { timeout, maxAge, cooldown } = settings;
  let kept: { readonly set: PublishedSet; readonly age: Stopwatch } | undefined;
  let running: Attempt | undefined;
  let ended: { readonly age: Stopwatch; readonly rejection?: Promise<PublishedSet> } | undefined;

  const fresh = () => (kept && kept.age() < maxAge ? kept.set : undefined);

  /** The first call to learn the outcome records it. */
  async function waitFor(attempt: Attempt): Promise<PublishedSet> {
    const outcome = resultInTime(settings, attempt);
    try {
      const set = await outcome;
      if (running === attempt) {
        // A key may have been removed while the answer was on its way, so that time counts too.
        kept = { set, age: attempt.age };
        ended = { age: startStopwatch() };
      }
      return set;
    } catch (failure) {
      if (running === attempt) ended = { age: startStopwatch(), rejection: outcome };
      throw failure;
    } finally {
      if (running === attempt) running = undefined;
    }
  }

  async function latest(registry: Registry | undefined): Promise<PublishedSet> {
    // An attempt that is long overdue was frozen or dropped, with the call that started it.
    if (running && running.age() < timeout + cooldown) return await waitFor(running);
    if (ended && ended.age() < cooldown) {
      if (ended.rejection) return await ended.rejection;
      const set = fresh();
      if (set) return set;
    }
    const attempt = startAttempt(settings, registry);
    running = attempt;
    try {
      return await waitFor(attempt);
    } finally {
      attempt.controller.abort();
    }
  }

  return { fresh, latest };
}
