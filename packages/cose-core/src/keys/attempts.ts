import { CoseError } from '../errors.ts';
import { publicHeaders, type MessageHeaders } from '../headers/buckets.ts';
import { checkLimit, countOperation } from '../limits.ts';
import type { Reading } from '../messages/reading.ts';
import { isPending } from '../plugins/awaitable.ts';
import { pluginFailure } from '../plugins/failures.ts';
import type { Awaitable } from '../plugins/types.ts';
import { candidateKeys } from './candidates.ts';
import { keyProblem, mismatch, runKeyCheck, type KeyUse } from './checks.ts';
import type { CoseKey } from './cose-key.ts';

/** One cryptographic check of a layer, which waits for a key. */
export interface Trial<T> extends KeyUse {
  /** Gives `undefined` where the key does not open the layer. */
  attempt(key: CoseKey): Awaitable<T | undefined>;
  /** The error for a layer that no key opens. */
  readonly refusal: () => CoseError;
}

/** Runs a trial with each of the caller's keys that fits, until one succeeds. */
export async function tryKeys<T>(
  reading: Reading,
  layer: MessageHeaders,
  trial: Trial<T>,
): Promise<T> {
  const { keys: source } = reading;
  const keys = typeof source === 'function' ? await source(publicHeaders(layer), reading) : source;
  let failure: CoseError | undefined;
  let problem: string | undefined;

  for (const key of candidateKeys(keys, layer.kid)) {
    const found = keyProblem(key, trial);
    if (found) {
      problem ??= found;
      continue;
    }
    if (key.type !== 'secret') countOperation(reading);
    checkLimit(reading, 'maxKeyTrials', 'ERR_LIMIT_KEY_TRIALS', ++reading.trials);
    try {
      runKeyCheck(trial, key, reading.limits);
      const attempt = trial.attempt(key);
      const outcome = isPending(attempt) ? await attempt : attempt;
      if (outcome !== undefined) return outcome;
      failure ??= trial.refusal();
    } catch (error) {
      // One unusable key must not hide a good one after it.
      failure ??= pluginFailure(trial.algorithm.name, error);
    }
  }
  throw (
    failure ??
    (problem
      ? mismatch(trial, problem)
      : new CoseError('ERR_KEY_NOT_FOUND', "no key was given for the message's kid"))
  );
}
