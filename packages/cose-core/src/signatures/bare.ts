import { requireBytes } from '../bytes.ts';
import { chooseAlgorithm, idOf, type AlgorithmChoice } from '../keys/algorithm-choice.ts';
import { requireKey, type CoseKey } from '../keys/cose-key.ts';
import { tryKeys } from '../keys/try-keys.ts';
import { startReading, type ReadOptions } from '../layers/reading.ts';
import { bare } from '../layers/structure.ts';
import { checkOptionNames } from '../options/names.ts';
import { signatureTrial } from './verifying.ts';

/** Options of `verifySignature`. */
export interface VerifySignatureOptions extends Pick<ReadOptions, 'registry' | 'limits'> {
  /** Default: the key's own; else the only registered algorithm that fits the key. */
  readonly alg?: AlgorithmChoice | undefined;
}

/**
 * Verifies a signature that is in no COSE message, such as a passkey's. It resolves if the
 * signature is valid and rejects if not. An ECDSA signature is r and s side by side.
 *
 * @example
 * await verifySignature(signedData, signature, key, { registry });
 */
export async function verifySignature(
  data: Uint8Array,
  signature: Uint8Array,
  key: CoseKey,
  options: VerifySignatureOptions,
): Promise<void> {
  checkOptionNames(options);
  const reading = startReading(requireKey(key), options);
  const algorithm = chooseAlgorithm(reading.registry, 'signature', idOf(options.alg), key);
  const trial = signatureTrial(
    algorithm,
    bare(requireBytes(data, 'the data')),
    requireBytes(signature, 'the signature'),
  );
  await tryKeys(reading, key, { kid: undefined }, trial);
}
