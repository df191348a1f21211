// The signers of a COSE_Sign, and countersignatures.
import { publicHeaders, type MessageHeaders } from '../headers/buckets.ts';
import { algorithmOf, checkAlgProtected, checkLayer } from '../headers/rules.ts';
import { namesSoleKey } from '../keys/by-kid.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import { tryKeys } from '../keys/try-keys.ts';
import type { Reading } from '../layers/reading.ts';
import type { SignatureLayer } from '../layers/signers-and-recipients.ts';
import type { Authenticated } from '../layers/structure.ts';
import { applyPolicy, type SignatureOutcome } from './policy.ts';
import { signatureTrial } from './verifying.ts';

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
  return await tryKeys(
    reading,
    reading.keys,
    publicHeaders(layer),
    signatureTrial(algorithm, data, layer.content),
  );
}

interface Verdict<T> {
  readonly results: readonly (readonly [T, SignatureResult])[];
  readonly first: MessageHeaders & { readonly key: CoseKey };
}

/** Applies the call's policy: each layer with its result, and the first that verified. */
export async function verifyLayers<T extends MessageHeaders>(
  { keys, options }: Reading,
  layers: readonly T[],
  verify: (layer: T) => Promise<CoseKey>,
): Promise<Verdict<T>> {
  const likely = ({ kid }: T): boolean => namesSoleKey(keys, kid);
  const { results, first } = await applyPolicy(options.policy, layers, verify, likely);
  return {
    results: results.map(({ signature, ...outcome }) => [
      signature,
      { ...publicHeaders(signature), ...outcome },
    ]),
    first: { ...publicHeaders(first.signature), key: first.key },
  };
}
