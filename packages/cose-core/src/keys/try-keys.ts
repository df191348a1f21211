import { CoseError } from '../errors.ts';
import { countKeyTrial, countOperation, type Budget, type Limits } from '../limits.ts';
import { isPending } from '../plugins/awaitable.ts';
import { pluginFailure } from '../plugins/failures.ts';
import type { Awaitable } from '../plugins/types.ts';
import { candidateKeys } from './by-kid.ts';
import { keyProblem, mismatch, runKeyCheck, type KeyUse } from './checks.ts';
import type { CoseKey } from './cose-key.ts';

/** One cryptographic check of a layer, which waits for a key. */
export interface KeyTrial<T> extends KeyUse {
  /** Gives `undefined` where the key does not open the layer. */
  attempt(key: CoseKey): Awaitable<T | undefined>;
  /** The error for a layer that no key opens, given the first that was tried. */
  readonly refusal: (key: CoseKey, limits: Limits) => CoseError;
}

type Keys = CoseKey | readonly CoseKey[] | undefined;

/**
 * Runs a trial with each key that `layer.kid` may mean and that fits, until one succeeds. A function
 * is asked for the keys first. Every try counts towards `maxKeyTrials`, and one with an asymmetric
 * key towards `maxOperations`. Rejects with the first failure of a key that fits, else with
 * `ERR_KEY_MISMATCH` or `ERR_KEY_NOT_FOUND`.
 *
 * @example
 * const payload = await tryKeys(budget, keys, { kid }, {
 *   algorithm,
 *   operation: DECRYPT,
 *   attempt: (key) => plaintextFrom(() => algorithm.decrypt(key, nonce, ciphertext, aad)),
 *   refusal: () => new CoseError('ERR_DECRYPTION_FAILED', 'wrong key, or a changed message'),
 * });
 */
export async function tryKeys<
  T,
  Layer extends { readonly kid?: Uint8Array | undefined },
  Call extends Budget,
>(
  budget: Call,
  source: Keys | ((layer: Layer, budget: Call) => Awaitable<Keys>),
  layer: Layer,
  trial: KeyTrial<T>,
): Promise<T> {
  const keys = typeof source === 'function' ? await source(layer, budget) : source;
  let failure: CoseError | undefined;
  let problem: string | undefined;

  for (const key of candidateKeys(keys, layer.kid)) {
    const found = keyProblem(key, trial);
    if (found) {
      problem ??= found;
      continue;
    }
    if (key.type !== 'secret') countOperation(budget);
    countKeyTrial(budget);
    try {
      runKeyCheck(trial, key, budget.limits);
      const attempt = trial.attempt(key);
      const outcome = isPending(attempt) ? await attempt : attempt;
      if (outcome !== undefined) return outcome;
      failure ??= trial.refusal(key, budget.limits);
    } catch (error) {
      // One unusable key must not hide a good one after it.
      const own = pluginFailure(trial.algorithm.name, error);
      // A key that could not be tried may be the right one, so that rules out a verdict.
      if (!failure || own.code === 'ERR_UNSUPPORTED') failure = own;
    }
  }
  if (failure) throw failure;
  if (problem) throw mismatch(trial, problem);
  throw new CoseError('ERR_KEY_NOT_FOUND', "no key was given for the message's kid");
}
