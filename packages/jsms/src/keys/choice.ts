// Which of the caller's keys is tried, and whether it may be used.
import { CoseError, type Awaitable, type CoseKey } from '@x/cose-core';
import { KTY_RSA, RSA_N } from '@x/cose-core/iana';
import {
  candidateKeys,
  countOperation,
  keyProblem,
  requireFit,
  type KeyUse,
} from '@x/cose-core/toolkit';
import { requireWeak, type Call } from '../call.ts';
import { bitLength } from '../format/integers.ts';
import type { PublicKey } from '../format/objects.ts';
import { mayBe } from './public-key.ts';

/** What a message says about the key that it needs. None of it is verified. */
export interface KeyHint {
  /** The name of the algorithm that would use the key. */
  readonly alg: string;
  /** The `keyId`, the `KEKIdentifier`, or the `id` of a public key. */
  readonly kid: Uint8Array | undefined;
  /** Where the message says that the public key is published. */
  readonly uri: string | undefined;
  readonly publicKey: PublicKey | undefined;
}

/** Finds the keys for one signature or recipient. Whatever it returns is trusted. */
export type KeyResolver = (hint: KeyHint) => Awaitable<CoseKey | readonly CoseKey[] | undefined>;

/** A key, an array of keys, or a function that finds them. */
export type KeySource = CoseKey | readonly CoseKey[] | KeyResolver;

const STRONG_RSA_BITS = 2048;

/** The hint for a layer that has either a public key or the identifier of a shared one. */
export function hintOf(alg: string, publicKey?: PublicKey, kid = publicKey?.id): KeyHint {
  return { alg, kid: kid?.length ? kid : undefined, uri: publicKey?.uri, publicKey };
}

/** Refuses a key that does not fit a use, or that is weak without the opt-in. */
export function checkKey(call: Call, key: CoseKey, use: KeyUse): void {
  if (!keyProblem(key, use) && key.kty === KTY_RSA) {
    const bits = bitLength(key.bytes(RSA_N));
    if (bits < STRONG_RSA_BITS) requireWeak(call, `an RSA key of ${bits} bits`);
  }
  requireFit(key, use, call.limits);
}

/** Runs a primitive, so that what the platform throws is a `CoseError`. */
export async function guarded<T>(name: string, run: () => Awaitable<T>): Promise<T> {
  try {
    return await run();
  } catch (cause) {
    if (cause instanceof CoseError) throw cause;
    throw new CoseError('ERR_ALG_FAILED', `${name} failed; see this error's cause`, { cause });
  }
}

/** Returns a failure that leaves other keys and layers worth trying, and throws any other. */
export function passOver(error: unknown): CoseError {
  if (!(error instanceof CoseError)) throw error;
  if (error.code === 'ERR_LIMIT_OPERATIONS' || error.code === 'ERR_INVALID_ARGUMENT') throw error;
  return error;
}

/** The failure to report of several. That a key was not meant for a layer says the least. */
export function mostTelling(errors: readonly CoseError[]): CoseError {
  return (
    errors.find(({ code }) => code !== 'ERR_KEY_NOT_FOUND' && code !== 'ERR_KEY_MISMATCH') ??
    errors.find(({ code }) => code === 'ERR_KEY_NOT_FOUND') ??
    errors[0] ??
    notFound()
  );
}

function notFound(): CoseError {
  return new CoseError(
    'ERR_KEY_NOT_FOUND',
    'the message names none of the keys given; a key that it carries itself is never trusted',
  );
}

/** The result of the first option that does not fail. */
export async function firstSuccess<Option, T>(
  options: Iterable<Option>,
  attempt: (option: Option) => Promise<T>,
): Promise<T> {
  const errors: CoseError[] = [];
  for (const option of options) {
    try {
      return await attempt(option);
    } catch (error) {
      errors.push(passOver(error));
    }
  }
  throw mostTelling(errors);
}

/** Runs `attempt` with each of the caller's keys that the message may mean, until one succeeds. */
export async function withKeys<T>(
  call: Call,
  source: KeySource,
  hint: KeyHint,
  use: KeyUse,
  attempt: (key: CoseKey) => Promise<T>,
): Promise<T> {
  const keys = typeof source === 'function' ? await source(hint) : source;
  const { publicKey, kid } = hint;
  const given = [...candidateKeys(keys, publicKey ? undefined : kid)];
  // Sifted first, because an error for each key of a large set would cost far more.
  const fitting = given.filter((key) => !keyProblem(key, use));
  const meant = fitting.filter((key) => !publicKey || mayBe(publicKey, key));
  // Where none fits, the first is refused by the field that rules it out.
  return await firstSuccess(fitting.length > 0 ? meant : given.slice(0, 1), async (key) => {
    checkKey(call, key, use);
    if (publicKey) countOperation(call);
    return await guarded(use.algorithm.name, () => attempt(key));
  });
}
