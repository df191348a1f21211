// The parameter sets of ML-DSA, and the form that RFC 9964 gives their keys.
import { ml_dsa44, ml_dsa65, ml_dsa87, type DSA } from '@noble/post-quantum/ml-dsa.js';
import { CoseError } from '@x/cose-core';
import { equalBytes } from '@x/cose-core/toolkit';

/** Bytes in `priv`, which is the seed and never the expanded key. */
export const SEED_LENGTH = 32;

/** One security level. */
export interface ParameterSet {
  readonly id: number;
  readonly name: string;
  readonly dsa: DSA;
}

export const LEVEL_44: ParameterSet = { id: -48, name: 'ML-DSA-44', dsa: ml_dsa44 };
export const LEVEL_65: ParameterSet = { id: -49, name: 'ML-DSA-65', dsa: ml_dsa65 };
export const LEVEL_87: ParameterSet = { id: -50, name: 'ML-DSA-87', dsa: ml_dsa87 };

/** The error for parameters that make no AKP key. */
export function invalidKey(problem: string): CoseError {
  return new CoseError('ERR_KEY_INVALID', `the AKP key's ${problem}`);
}

/** Refuses a public key of another length than its parameter set's. */
export function checkPublic({ name, dsa }: ParameterSet, pub: Uint8Array): void {
  if (pub.length !== dsa.lengths.publicKey) {
    throw invalidKey(`pub has ${pub.length} bytes, where ${name} has ${dsa.lengths.publicKey}`);
  }
}

/** The expanded private key of a seed, which must be the seed of `pub`. */
export function expandSeed({ dsa }: ParameterSet, seed: Uint8Array, pub: Uint8Array): Uint8Array {
  if (seed.length !== SEED_LENGTH) {
    throw invalidKey(`priv must be the ${SEED_LENGTH}-byte seed, not ${seed.length} bytes`);
  }
  const { publicKey, secretKey } = dsa.keygen(seed);
  if (!equalBytes(publicKey, pub)) throw invalidKey('pub does not belong to its priv');
  return secretKey;
}
