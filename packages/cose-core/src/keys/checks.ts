import { CoseError } from '../errors.ts';
import { quote, type Label } from '../labels.ts';
import type { Limits } from '../limits.ts';
import { pluginFailure } from '../plugins/failures.ts';
import type { KeyedAlgorithm } from '../plugins/types.ts';
import { countOf } from '../wording.ts';
import { requireKey, type CoseKey } from './cose-key.ts';
import type { KeyOperation } from './operations.ts';

/** One use of a key. */
export interface KeyUse {
  readonly algorithm: KeyedAlgorithm;
  readonly operation: KeyOperation;
  /** Another `alg` that the key may name: `direct`, where the key is the content key. */
  readonly alias?: Label;
}

function lengthProblem(
  length: number,
  { keyLength, minKeyLength }: KeyedAlgorithm,
): string | undefined {
  if (minKeyLength) {
    return length < minKeyLength
      ? `length is ${countOf(length, 'byte')}, not ${minKeyLength} or more`
      : undefined;
  }
  const expected = keyLength ?? length;
  return length === expected ? undefined : `length is ${countOf(length, 'byte')}, not ${expected}`;
}

function operationProblem({ keyOps, jwkUse }: CoseKey, { name }: KeyOperation): string {
  if (jwkUse !== undefined) return `JWK's "use": ${quote(jwkUse)} does not allow ${name}`;
  return keyOps?.length
    ? `key_ops does not allow ${name}`
    : `key_ops does not allow ${name}, being empty: remove it, or import with keyOps: null`;
}

/** Which field of a key rules out a use of it, if any does (RFC 9052 section 7.1). */
export function keyProblem(
  key: CoseKey,
  { algorithm, operation, alias }: KeyUse,
): string | undefined {
  const { kty, crv, alg, keyOps, length } = requireKey(key);
  const ofType = algorithm.keys.filter((shape) => shape.kty === kty);
  if (ofType.length === 0) return `kty is ${quote(kty)}`;
  // A shape that names no curve takes any.
  if (!ofType.some((shape) => (shape.crv ?? crv) === crv)) {
    return `crv is ${quote(key.curve?.name ?? crv)}`;
  }
  if (alg !== undefined && alg !== algorithm.id && alg !== alias) return `alg is ${quote(alg)}`;
  if (operation.needsPrivate && key.type === 'public') return 'private part is missing';
  if (keyOps && !operation.permits(keyOps, key)) return operationProblem(key, operation);
  return length === undefined ? undefined : lengthProblem(length, algorithm);
}

export function mismatch({ algorithm }: KeyUse, problem: string): CoseError {
  return new CoseError(
    'ERR_KEY_MISMATCH',
    `the key does not fit ${algorithm.name}: its ${problem}`,
  );
}

/** Runs a plugin's own check. A `false` or a promise from it would be a refusal that nobody sees. */
export function runKeyCheck({ algorithm }: KeyUse, key: CoseKey, limits: Limits): void {
  const result: unknown = algorithm.checkKey?.(key, limits);
  if (result !== undefined) {
    throw new CoseError(
      'ERR_PLUGIN_INVALID',
      `the checkKey of ${algorithm.name} must return nothing, and throw to refuse`,
    );
  }
}

/** Refuses a key that does not fit a use, naming the field. */
export function requireFit(key: CoseKey, use: KeyUse, limits: Limits): void {
  const problem = keyProblem(key, use);
  if (problem) throw mismatch(use, problem);
  try {
    runKeyCheck(use, key, limits);
  } catch (error) {
    throw pluginFailure(use.algorithm.name, error);
  }
}
