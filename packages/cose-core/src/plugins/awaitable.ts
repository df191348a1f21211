// A promise costs about a tenth of a native MAC, so none is made where a plugin answers at once.
import type { Awaitable } from './types.ts';

/** Whether a value is a promise, from any realm. */
export function isPending<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof value === 'object' && value !== null && 'then' in value;
}

/** Goes on with a value, at once if it is there. */
export function andThen<T, U>(value: Awaitable<T>, next: (value: T) => U): Awaitable<U> {
  return isPending(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Like `andThen` on what `run` gives, with `recover` for what it throws or rejects with. */
export function settle<T, U>(
  run: () => Awaitable<T>,
  next: (value: T) => U,
  recover: (error: unknown) => U,
): Awaitable<U> {
  let value: Awaitable<T>;
  try {
    value = run();
  } catch (error) {
    return recover(error);
  }
  return isPending(value) ? Promise.resolve(value).then(next, recover) : next(value);
}
