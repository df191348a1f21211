import { CoseError } from '@x/cose-core';
import { createBudget, limitsOf, quote, type Budget } from '@x/cose-core/toolkit';
import type { DecodeOptions } from './format/decoding.ts';
import { checkOptionNames } from './option-names.ts';

/** The smallest RSA modulus under `allowWeak`, unless `limits.minRsaBits` says otherwise. */
const WEAK_MIN_RSA_BITS = 1024;

/** How a refusal points to the opt-in. */
export const OPT_IN = 'the allowWeak option (--allow-weak on the command line)';

/** Options of every reader and writer. */
export interface CommonOptions extends DecodeOptions {
  /** Permits SHA-1, DSA, RSA below 2,048 bits, OAEP over SHA-1 and CCM tags below 8 bytes. */
  readonly allowWeak?: boolean | undefined;
}

/** One call: its budget, and whether it takes weak algorithms. */
export interface Call extends Budget {
  readonly allowWeak: boolean;
}

/** Starts a call. */
export function startCall(options: CommonOptions): Call {
  checkOptionNames(options);
  const { allowWeak } = options;
  const limits = limitsOf(options);
  if (allowWeak !== true) return { ...createBudget(limits), allowWeak: false };
  const minRsaBits = options.limits?.minRsaBits ?? WEAK_MIN_RSA_BITS;
  return { ...createBudget({ ...limits, minRsaBits }), allowWeak };
}

/** Refuses something weak, unless the caller has opted in. */
export function requireWeak(call: Call, what: string): void {
  if (!call.allowWeak) throw new CoseError('ERR_ALG_WEAK', `${what} is weak, and needs ${OPT_IN}`);
}

/** The error for a name that section 4.6.1 does not list for this purpose. */
export function unknownAlgorithm(purpose: string, name: unknown): CoseError {
  return new CoseError('ERR_ALG_NOT_REGISTERED', `${quote(name)} is not a JSMS ${purpose}`);
}
