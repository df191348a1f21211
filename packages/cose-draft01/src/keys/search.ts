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

/** Runs a trial with each of the caller's keys for a layer. The trial may depend on the key. */
export async function searchKeys<T>(
  reading: Reading,
  { headers }: Layer,
  trialFor: (key: CoseKey) => Trial<T>,
): Promise<T> {
  const { keys } = reading;
  const given = typeof keys === 'function' ? await keys(headers) : keys;
  const errors: CoseError[] = [];
  // An error costs more than a check, so only the first misfit and the first wrong key get one.
  let misfit = false;
  let wrong = false;
  for (const key of candidateKeys(given, headers.kid)) {
    const trial = trialFor(requireKey(key));
    if (keyProblem(key, trial)) {
      if (misfit) continue;
      misfit = true;
    } else if (key.type !== 'secret') {
      countOperation(reading);
    }
    try {
      requireFit(key, trial, reading.limits);
      const outcome = await run(trial.algorithm, () => trial.attempt(key));
      if (outcome !== undefined) return outcome;
      if (!wrong) errors.push(trial.refusal());
      wrong = true;
    } catch (error) {
      errors.push(survivable(error));
    }
  }
  throw weightiest(errors);
}

/** A single key is tried on every layer, so those that name it go first and spare the budget. */
export function namedFirst({ keys }: Reading, layers: readonly Layer[]): Layer[] {
  const [only, another] = [keys].flat();
  const kid = !another && only instanceof CoseKey ? only.kid : undefined;
  const names = ({ headers, layers: inner }: Layer): boolean =>
    (kid && headers.kid && equalBytes(kid, headers.kid)) || inner.some(names);
  return [...layers.filter(names), ...layers.filter((layer) => !names(layer))];
}
