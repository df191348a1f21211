// The form that RFC 9964 gives ML-DSA keys.
import { CoseError } from '@x/cose-core';
import { equalBytes } from '@x/cose-core/toolkit';
import type { MlDsaParameters } from '../parameters.ts';

/** Bytes in `priv`, which is the seed and never the expanded key. */
export const SEED_LENGTH = 32;

/** The error for parameters that make no AKP key. */
export function invalidKey(problem: string): CoseError {
  return new CoseError('ERR_KEY_INVALID', `the AKP key's ${problem}`);
}

/** Refuses a public key of another length than its parameter set's. */
export function checkPublic({ name, dsa }: MlDsaParameters, pub: Uint8Array): void {
  if (pub.length !== dsa.lengths.publicKey) {
    throw invalidKey(`pub has ${pub.length} bytes, where ${name} has ${dsa.lengths.publicKey}`);
  }
}

/** The expanded private key of a seed, which must be the seed of `pub`. */
export function expandSeed(
  { dsa }: MlDsaParameters,
  seed: Uint8Array,
  pub: Uint8Array,
): Uint8Array {
  if (seed.length !== SEED_LENGTH) {
    throw invalidKey(`priv must be the ${SEED_LENGTH}-byte seed, not ${seed.length} bytes`);
  }
  const { publicKey, secretKey } = dsa.keygen(seed);
  if (!equalBytes(publicKey, pub)) throw invalidKey('pub does not belong to its priv');
  return secretKey;
}
