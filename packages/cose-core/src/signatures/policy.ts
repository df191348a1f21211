import { CoseError } from '../errors.ts';
import { publicHeaders, type MessageHeaders } from '../headers/buckets.ts';
import { tryKeys } from '../keys/attempts.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import { countDistinct } from '../keys/identity.ts';
import {
  likeliestFirst,
  mostTelling,
  passOver,
  type SignatureLayer,
} from '../messages/inner-layers.ts';
import { algorithmOf, checkAlgProtected, checkLayer, type Reading } from '../messages/reading.ts';
import type { Authenticated } from '../messages/structure.ts';
import { signatureTrial } from './verifying.ts';

/** What became of one signature of several. */
export type SignatureOutcome =
  | { readonly verified: true; readonly key: CoseKey }
  | { readonly verified: false; readonly error: CoseError };

/** One signature of several: its headers, and whether it verified. */
export type SignatureResult = MessageHeaders & SignatureOutcome;

/** Verifies a signature that has headers of its own. */
export async function verifyLayer(
  reading: Reading,
  layer: SignatureLayer,
  data: Authenticated,
): Promise<CoseKey> {
  const algorithm = algorithmOf(reading, layer, 'signature');
  checkAlgProtected(reading, layer);
  checkLayer(reading, layer, algorithm.understoodLabels);
  return await tryKeys(reading, layer, signatureTrial(algorithm, data, layer.content));
}

/** The signatures in their order in the message, and the first that verified. */
export interface Verdict<T> {
  readonly results: readonly (readonly [T, SignatureResult])[];
  readonly first: MessageHeaders & { readonly key: CoseKey };
}

/** Checks each signature, and refuses the message unless they meet the caller's policy. */
export async function applyPolicy<T extends MessageHeaders>(
  reading: Reading,
  signatures: readonly T[],
  verify: (signature: T) => Promise<CoseKey>,
): Promise<Verdict<T>> {
  const { policy = 'any' } = reading.options;
  if (policy !== 'any' && policy !== 'all' && !(Number.isInteger(policy) && policy > 0)) {
    throw new CoseError('ERR_INVALID_ARGUMENT', 'policy must be "any", "all" or a count from 1');
  }
  const keys: CoseKey[] = [];
  const errors: CoseError[] = [];
  const results: [T, SignatureResult][] = [];
  const met = (): boolean =>
    policy === 'all'
      ? keys.length === signatures.length
      : countDistinct(keys) >= (policy === 'any' ? 1 : policy);

  for (const signature of likeliestFirst(reading, signatures)) {
    let outcome: SignatureOutcome;
    try {
      outcome = { verified: true, key: await verify(signature) };
      keys.push(outcome.key);
    } catch (error) {
      // Once the policy is met, running out of operations only leaves the rest unverified.
      outcome = {
        verified: false,
        error: error instanceof CoseError && met() ? error : passOver(error),
      };
      if (policy === 'all') throw error;
      errors.push(outcome.error);
    }
    results[signatures.indexOf(signature)] = [
      signature,
      { ...publicHeaders(signature), ...outcome },
    ];
  }

  const first = results.map(([, result]) => result).find((result) => result.verified);
  if (first && met()) return { results, first };
  throw (
    (first ? undefined : mostTelling(errors)) ??
    new CoseError(
      'ERR_SIGNATURE_POLICY',
      `${countDistinct(keys)} distinct keys verified, and the policy asks for ${policy}`,
    )
  );
}
