// One request at a time for each URI, which every caller waits for, and none for ever.
import { CoseError } from '@x/cose-core';

/** The longest delay that `setTimeout` takes. A longer one would fire at once. */
const MAX_DELAY = 2 ** 31 - 1;

interface Request<Result> {
  readonly result: Promise<Result>;
  readonly controller: AbortController;
  readonly deadline: number;
}

/** Joins the request for a URI, or starts it if there is none. */
export type Requests<Result> = (
  uri: string,
  start: (signal: AbortSignal) => Promise<Result>,
) => Promise<Result>;

/** `timeout` is in seconds. */
export function createRequests<Result>(timeout: number): Requests<Result> {
  if (typeof AbortController !== 'function' || typeof setTimeout !== 'function') {
    throw new CoseError('ERR_UNSUPPORTED', 'getting lists needs AbortController and setTimeout');
  }
  const longest = Math.min(timeout * 1000, MAX_DELAY);
  const running = new Map<string, Request<Result>>();

  // Each caller has a timer of its own: workerd drops the timers of a handler that has ended.
  function wait({ result, deadline }: Request<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void =>
        reject(new Error(`no answer came within the timeout of ${timeout} s`));
      const timer = setTimeout(giveUp, Math.min(deadline - Date.now(), longest));
      void result.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  return async (uri, start) => {
    let request = running.get(uri);
    if (!request || Date.now() >= request.deadline) {
      const controller = new AbortController();
      request = { controller, deadline: Date.now() + longest, result: start(controller.signal) };
      running.set(uri, request);
    }
    try {
      return await wait(request);
    } catch (error) {
      // This frees the connection of a response that is late, or was not read to its end.
      request.controller.abort();
      throw error;
    } finally {
      if (running.get(uri) === request) running.delete(uri);
    }
  };
}
