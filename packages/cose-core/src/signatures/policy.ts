import { CoseError } from '../errors.ts';
import { requireKey, type CoseKey } from '../keys/cose-key.ts';
import { countDistinct, hidesIdentity } from '../keys/identity.ts';
import { likeliestFirst, mostTelling, passOver, unchecked } from '../keys/try-each.ts';
import { countOf } from '../wording.ts';

/** What became of one signature of several. */
export type SignatureOutcome =
  | { readonly verified: true; readonly key: CoseKey }
  | { readonly verified: false; readonly error: CoseError };

/** Signatures that have met a policy. */
export interface PolicyResult<T> {
  /** Every signature with its outcome, in the order given. */
  readonly results: readonly (SignatureOutcome & { readonly signature: T })[];
  /** The first of them that verified. */
  readonly first: { readonly signature: T; readonly key: CoseKey };
}

type Policy = 'any' | 'all' | number;

/** The fewest distinct keys that can meet a policy. */
function keysNeeded(policy: Policy = 'any'): number {
  if (policy === 'any' || policy === 'all') return 1;
  if (Number.isInteger(policy) && policy > 0) return policy;
  throw new CoseError('ERR_INVALID_ARGUMENT', 'policy must be "any", "all" or a count from 1');
}

/**
 * Refuses a count of keys where the message has no signers to count. The sender picks the type, so
 * one signer must not get round a count by sending a Sign1.
 */
export function refuseCount({ policy }: { readonly policy?: Policy | undefined }): void {
  if (keysNeeded(policy) > 1) {
    throw new CoseError(
      'ERR_SIGNATURE_POLICY',
      `the policy asks for ${policy} keys, which only a COSE_Sign can meet`,
    );
  }
}

/**
 * Checks every signature, the `likely` ones first, and rejects unless they meet the policy: `'any'`
 * (the default), `'all'`, or a count of keys with distinct public values. `verify` resolves to the
 * key that verified a signature, or rejects with a `CoseError`.
 *
 * @example
 * const { first } = await applyPolicy(2, signatures, (each) =>
 *   tryKeys(budget, keys, each, trialOf(each)),
 * );
 */
export async function applyPolicy<T>(
  policy: 'any' | 'all' | number | undefined = 'any',
  signatures: readonly T[],
  verify: (signature: T) => Promise<CoseKey>,
  likely?: (signature: T) => boolean,
): Promise<PolicyResult<T>> {
  const needed = keysNeeded(policy);
  const keys: CoseKey[] = [];
  const errors: CoseError[] = [];
  const results: PolicyResult<T>['results'][number][] = [];
  const met = (): boolean =>
    policy === 'all' ? keys.length === signatures.length : countDistinct(keys) >= needed;

  const order = likeliestFirst([...signatures.entries()], ([, each]) => likely?.(each) ?? false);
  for (const [at, signature] of order) {
    try {
      const key = requireKey(await verify(signature));
      keys.push(key);
      results[at] = { signature, verified: true, key };
    } catch (thrown) {
      if (policy === 'all') throw thrown;
      // Once the policy is met, running out of operations only leaves the rest unverified.
      const error = thrown instanceof CoseError && met() ? thrown : passOver(thrown);
      errors.push(error);
      results[at] = { signature, verified: false, error };
    }
  }

  const first = results.find((result) => result.verified);
  if (!first) throw mostTelling(errors);
  if (met()) return { results, first };
  const hint =
    keys.length > 1 && keys.some(hidesIdentity)
      ? ': keys that hide their public value, as non-extractable ones do, cannot be told apart'
      : '';
  throw (
    unchecked(errors) ??
    new CoseError(
      'ERR_SIGNATURE_POLICY',
      `${countOf(countDistinct(keys), 'distinct key')} verified, and the policy asks for ${policy}${hint}`,
    )
  );
}
