// The options that every call shares, and the budget that they set.
import { CoseError, type Limits as CoreLimits } from '@x/cose-core';
import {
  createBudget,
  isArray,
  limitsOf,
  quote,
  requireBytes,
  withChanges,
  type Budget,
} from '@x/cose-core/toolkit';
import { FORBIDDEN, NAMES, type AlgorithmName } from './algorithms/names.ts';
import { EMPTY } from './headers.ts';
import { checkOptionNames } from './option-names.ts';

const DEFAULT_MAX_ITERATIONS = 1_000_000;

/** The core's limits, and one for passwords. */
export interface Limits extends CoreLimits {
  /** PBES2 iterations in one call, over all recipients and keys. Default 1,000,000. */
  readonly maxIterations: number;
}

/** Options of every reader and writer. */
export interface CallOptions {
  /** The algorithms that are allowed, in every layer. Default: all. */
  readonly algorithms?: readonly AlgorithmName[] | undefined;
  /** A registry holds today's algorithms, so it is refused: restrict with `algorithms`. */
  readonly registry?: undefined;
  /** Data that is authenticated but not sent. A signed message cannot have any. */
  readonly externalAad?: Uint8Array | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

/** One call that reads or writes. */
export interface Call extends Budget {
  readonly allowed: readonly AlgorithmName[];
  readonly aad: Uint8Array;
  /** Counts PBKDF2 iterations, before they are done. Those that it refuses are not counted. */
  readonly countIterations: (count: number) => void;
  /** The last error of `countIterations`, if it has refused any. */
  readonly refusedIterations: () => CoseError | undefined;
}

/** The error for a wrong call. */
export function misuse(message: string): CoseError {
  return new CoseError('ERR_INVALID_ARGUMENT', message);
}

/** The error for RSA1_5, which appendix A forbids. */
export function forbidden(): CoseError {
  return new CoseError('ERR_UNSUPPORTED', `the draft forbids ${FORBIDDEN}: use RSA-OAEP`);
}

/** Returns a caller's algorithm name, and refuses a number, a plugin or any other text. */
export function requireName(value: unknown): AlgorithmName {
  const name = NAMES.find((known) => known === value);
  if (name) return name;
  if (value === FORBIDDEN) throw forbidden();
  throw misuse(
    typeof value === 'string'
      ? `${quote(value)} is no algorithm of the draft: see ALGORITHMS`
      : `give the draft's algorithms by name, such as "ES256": numbers and plugins are today's`,
  );
}

/** The limits of a call but `maxIterations`, which the core would refuse. */
function coreLimitsOf(options: CallOptions): CoreLimits {
  const { limits } = options;
  if (!limits || typeof limits !== 'object') return limitsOf(options);
  const { maxIterations: _, ...own } = limits;
  // The copy shows a misspelt name, and the view keeps the limits that are inherited.
  limitsOf({ limits: own });
  const view = withChanges(limits, { maxIterations: undefined });
  return limitsOf(withChanges(options, { limits: view }));
}

/** Checks the shared options and starts the budget. */
export function startCall(options: CallOptions): Call {
  checkOptionNames(options);
  const { algorithms, registry, externalAad, limits } = options;
  if (registry !== undefined) throw misuse('the draft takes no registry: pass algorithms');
  if (algorithms !== undefined && !isArray(algorithms)) throw misuse('algorithms must be an array');
  const { maxIterations = DEFAULT_MAX_ITERATIONS } = limits ?? {};
  if (!(typeof maxIterations === 'number' && maxIterations >= 0)) {
    throw misuse('limits.maxIterations is no number');
  }
  let iterations = 0;
  let refused: CoseError | undefined;
  return {
    ...createBudget(coreLimitsOf(options)),
    allowed: algorithms?.map(requireName) ?? NAMES,
    aad: requireBytes(externalAad ?? EMPTY, 'externalAad'),
    countIterations(count) {
      if (iterations + count > maxIterations) {
        refused = new CoseError(
          'ERR_LIMIT_ITERATIONS',
          `the PBES2 count exceeds limits.maxIterations (${maxIterations} for the whole call)`,
        );
        throw refused;
      }
      iterations += count;
    },
    refusedIterations: () => refused,
  };
}
