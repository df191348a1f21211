// Trying the caller's keys on signers and recipients.
import { CoseError, CoseKey, type Awaitable } from '@x/cose-core';
import {
  candidateKeys,
  countOperation,
  equalBytes,
  keyProblem,
  requireFit,
  requireKey,
  type KeyUse,
} from '@x/cose-core/toolkit';
import { run } from '../algorithms/outcomes.ts';
import type { Layer } from '../messages/parsing.ts';
import type { Reading } from '../messages/reading.ts';

/** A check that waits for a key. */
export interface Trial<T> extends KeyUse {
  /** Gives `undefined` where the key is the wrong one. */
  attempt(key: CoseKey): Awaitable<T | undefined>;
  /** The error for a wrong key. */
  readonly refusal: () => CoseError;
}

/** Returns the failure of one key or layer among several, and throws one that ends the call. */
export function survivable(error: unknown): CoseError {
  if (!(error instanceof CoseError)) throw error;
  if (error.code === 'ERR_LIMIT_OPERATIONS' || error.code === 'ERR_INVALID_ARGUMENT') throw error;
  return error;
}

/** A limit may have hidden the right layer; a key that was not meant for a layer says little. */
function weight({ code }: CoseError): number {
  if (code === 'ERR_LIMIT_ITERATIONS') return 3;
  return code === 'ERR_KEY_NOT_FOUND' ? 0 : code === 'ERR_KEY_MISMATCH' ? 1 : 2;
}

/** The failure that is most use to the caller. */
export function weightiest(errors: readonly CoseError[]): CoseError {
  return (
    errors.toSorted((a, b) => weight(b) - weight(a))[0] ??
    new CoseError('ERR_KEY_NOT_FOUND', "none of the keys has the message's kid")
  );
}

/** The first result among several ways to one. */
export async function firstOf<Way, T>(
  ways: Iterable<Way>,
  follow: (way: Way) => Promise<T>,
): Promise<T> {
  const errors: CoseError[] = [];
  for (const way of ways) {
    try {
      return await follow(way);
    } catch (error) {
      errors.push(survivable(error));
    }
  }
  throw weightiest(errors);
}

/** Runs a trial with each of the caller's keys for a layer. The trial may depend on the key. */
export async function searchKeys<T>(
  reading: Reading,
  { headers }: Layer,
  trialFor: (key: CoseKey) => Trial<T>,
): Promise<T> {
  const { keys } = reading;
  const given = typeof keys === 'function' ? await keys(headers) : keys;
  return await firstOf(candidateKeys(given, headers.kid), async (key) => {
    const trial = trialFor(requireKey(key));
    if (key.type !== 'secret' && !keyProblem(key, trial)) countOperation(reading);
    requireFit(key, trial, reading.limits);
    const outcome = await run(trial.algorithm, () => trial.attempt(key));
    if (outcome === undefined) throw trial.refusal();
    return outcome;
  });
}

/** A single key is tried on every layer, so those that name it go first and spare the budget. */
export function namedFirst({ keys }: Reading, layers: readonly Layer[]): Layer[] {
  const [only, another] = [keys].flat();
  const kid = !another && only instanceof CoseKey ? only.kid : undefined;
  const names = (layer: Layer): boolean =>
    [layer.headers.kid].some((sent) => kid && sent && equalBytes(kid, sent)) ||
    layer.layers.some(names);
  return [...layers.filter(names), ...layers.filter((layer) => !names(layer))];
}
