import { CoseError } from './errors.ts';
import { isObject } from './members.ts';

/** Bounds on the work that one call does for untrusted input. */
export interface Limits {
  /** Bytes in a message. Default 256 MiB. */
  readonly maxMessageBytes: number;
  /** Nesting of CBOR arrays, maps and tags. Default 64. */
  readonly maxDepth: number;
  /** CBOR items in a message, its protected headers and its claims together. Default 1,000,000. */
  readonly maxItems: number;
  /** Signatures, recipients and countersignatures in a message. Default 1,024. */
  readonly maxLayers: number;
  /** Nesting of recipients. Default 4. */
  readonly maxRecipientDepth: number;
  /** COSE messages around the claims of a CWT. Default 4. */
  readonly maxCwtNesting: number;
  /** Public-key operations in one call. Default 64. */
  readonly maxOperations: number;
  /**
   * Keys tried in one call. A try counts once more for each 16 KiB of its recipient, and of content
   * that it fails to open. Default 65,536.
   */
  readonly maxKeyTrials: number;
  /** The smallest RSA modulus, in bits. Default 2,048. */
  readonly minRsaBits: number;
  /** The largest RSA modulus, in bits. Default 16,384. */
  readonly maxRsaBits: number;
}

const DEFAULT_LIMITS: Limits = {
  maxMessageBytes: 268_435_456,
  maxDepth: 64,
  maxItems: 1_000_000,
  maxLayers: 1024,
  maxRecipientDepth: 4,
  maxCwtNesting: 4,
  maxOperations: 64,
  maxKeyTrials: 65_536,
  minRsaBits: 2048,
  maxRsaBits: 16_384,
};

/** The limits of one call, and how much of them it has used. */
export interface Budget {
  readonly limits: Limits;
  items: number;
  layers: number;
  operations: number;
  trials: number;
}

/** Fills in the limits that the caller leaves out. */
export function resolveLimits(given: Partial<Limits> | undefined): Limits {
  if (!given) return DEFAULT_LIMITS;
  if (!isObject(given)) throw new CoseError('ERR_INVALID_ARGUMENT', 'limits must be an object');
  const limits: Limits & Record<string, unknown> = { ...DEFAULT_LIMITS };
  // By name, so that a limit which is inherited counts.
  for (const name of Object.keys({ ...limits, ...given })) {
    const value: unknown = Reflect.get(given, name);
    if (value === undefined) continue;
    // A misspelt name or a NaN would silently leave a limit other than the one intended.
    if (typeof limits[name] !== 'number') {
      const known = Object.keys(DEFAULT_LIMITS).join(', ');
      throw new CoseError('ERR_INVALID_ARGUMENT', `limits.${name} is unknown: use one of ${known}`);
    }
    if (typeof value !== 'number' || Number.isNaN(value) || value < 0) {
      throw new CoseError('ERR_INVALID_ARGUMENT', `limits.${name} must be a number, 0 or more`);
    }
    limits[name] = value;
  }
  return limits;
}

/** The options that set limits. The codec has its two beside the others, and not in `limits`. */
export interface LimitOptions extends Partial<Record<'maxDepth' | 'maxItems', unknown>> {
  readonly limits?: Partial<Limits> | undefined;
}

function lowered(limit: number, given: unknown): number {
  return typeof given === 'number' && given < limit ? given : limit;
}

/** The limits of a call. Options that are shared with the codec lower its two, and never raise them. */
export function limitsOf({ limits: given, maxDepth, maxItems }: LimitOptions): Limits {
  const limits = resolveLimits(given);
  if (maxDepth === undefined && maxItems === undefined) return limits;
  return {
    ...limits,
    maxDepth: lowered(limits.maxDepth, maxDepth),
    maxItems: lowered(limits.maxItems, maxItems),
  };
}

/** Starts the budget of one call. */
export function createBudget(given?: Partial<Limits>): Budget {
  return { limits: resolveLimits(given), items: 0, layers: 0, operations: 0, trials: 0 };
}

/** Refuses an amount above the named limit. */
export function checkLimit(
  { limits }: Budget,
  name: keyof Limits,
  code: CoseError['code'],
  amount: number,
): void {
  if (amount > limits[name]) {
    throw new CoseError(code, `the message exceeds limits.${name} (${limits[name]})`);
  }
}

/** Counts a public-key operation, before it is done. */
export function countOperation(budget: Budget): void {
  budget.operations += 1;
  checkLimit(budget, 'maxOperations', 'ERR_LIMIT_OPERATIONS', budget.operations);
}

/** Counts a key, before it is tried. */
export function countKeyTrial(budget: Budget): void {
  budget.trials += 1;
  checkLimit(budget, 'maxKeyTrials', 'ERR_LIMIT_KEY_TRIALS', budget.trials);
}

const BYTES_PER_TRIAL = 16_384;

/** Counts bytes that a key was tried on towards `maxKeyTrials`. It is the next key that is refused. */
export function countBytesTried(budget: Budget, bytes: number): void {
  budget.trials += Math.floor(bytes / BYTES_PER_TRIAL);
}

/** Counts signatures or recipients, before they are parsed. */
export function countLayers(budget: Budget, count: number): void {
  budget.layers += count;
  checkLimit(budget, 'maxLayers', 'ERR_LIMIT_LAYERS', budget.layers);
}
