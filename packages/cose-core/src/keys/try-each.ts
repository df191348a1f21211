// Several signatures, recipients or keys, of which some may fail.
import { CoseError, type CoseErrorCode } from '../errors.ts';
import type { Awaitable } from '../plugins/types.ts';

/** Failures of the call itself, which the next item would meet too. */
const ENDS_THE_CALL: readonly CoseErrorCode[] = [
  'ERR_INVALID_ARGUMENT',
  'ERR_LIMIT_OPERATIONS',
  'ERR_LIMIT_KEY_TRIALS',
];

/** Failures that say no more than that the caller's keys are not for an item. */
const NOT_FOR_THESE_KEYS: readonly CoseErrorCode[] = ['ERR_KEY_NOT_FOUND', 'ERR_KEY_MISMATCH'];

const UNCHECKED: readonly CoseErrorCode[] = [
  'ERR_KEY_SET_UNAVAILABLE',
  'ERR_X509_REVOCATION_UNKNOWN',
];

/** The items in their order, but those that are `likely` before the others. */
export function likeliestFirst<T>(
  items: readonly T[],
  likely?: (item: T) => boolean,
): readonly T[] {
  return likely ? [...items.filter(likely), ...items.filter((item) => !likely(item))] : items;
}

/** Returns why one item of several failed. Throws what ends the whole call instead. */
export function passOver(error: unknown): CoseError {
  if (error instanceof CoseError && !ENDS_THE_CALL.includes(error.code)) return error;
  throw error;
}

/** A failure to get an item's keys, or to learn if they are revoked. That item may be good, so the others' failures are no verdict. */
export function unchecked(errors: readonly CoseError[]): CoseError | undefined {
  return errors.find(({ code }) => UNCHECKED.includes(code));
}

/** The failure to report for several items: that a key was not for a layer says the least. */
export function mostTelling(errors: readonly CoseError[]): CoseError {
  return (
    unchecked(errors) ??
    errors.find(({ code }) => !NOT_FOR_THESE_KEYS.includes(code)) ??
    errors[0] ??
    new CoseError('ERR_KEY_NOT_FOUND', 'no key was given')
  );
}

/**
 * Resolves to the first attempt that succeeds, trying the `likely` items first. A `CoseError` moves
 * on to the next item, unless it is about the call: a wrong argument, or no operations or key trials
 * left. If all fail, it rejects with an error that means "could not check" if one did, and else with the first
 * error that is more than a missing or unfit key.
 *
 * @example
 * const opened = await tryEach(recipients, open, ({ kid }) => namesSoleKey(keys, kid));
 */
export async function tryEach<Item, T>(
  items: readonly Item[],
  attempt: (item: Item) => Awaitable<T>,
  likely?: (item: Item) => boolean,
): Promise<T> {
  const errors: CoseError[] = [];
  for (const item of likeliestFirst(items, likely)) {
    try {
      return await attempt(item);
    } catch (error) {
      errors.push(passOver(error));
    }
  }
  throw mostTelling(errors);
}
