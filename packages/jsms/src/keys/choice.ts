// Which of the caller's keys is tried, and whether it may be used.
import { CoseError, type Awaitable, type CoseKey, type KeyedAlgorithm } from '@x/cose-core';
import { KTY_RSA, RSA_N } from '@x/cose-core/iana';
import {
  candidateKeys,
  keyProblem,
  requireFit,
  requireKey,
  tryKeys,
  type KeyTrial,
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
export function hintOf(
  alg: string,
  publicKey?: PublicKey,
  kid: KeyHint['kid'] = publicKey?.id,
): KeyHint {
  return { alg, kid: kid?.length ? kid : undefined, uri: publicKey?.uri, publicKey };
}

/** A use whose check of the key also refuses a weak one, unless the caller has opted in. */
function refusingWeak<Use extends KeyUse>(call: Call, use: Use): Use {
  const { algorithm } = use;
  const checkStrength: KeyedAlgorithm['checkKey'] = (key, limits) => {
    const bits = key.kty === KTY_RSA ? bitLength(key.bytes(RSA_N)) : Infinity;
    if (bits < STRONG_RSA_BITS) requireWeak(call, `an RSA key of ${bits} bits`);
    return algorithm.checkKey?.(key, limits);
  };
  return { ...use, algorithm: { ...algorithm, checkKey: checkStrength } };
}

/** Refuses a key that does not fit a use, or that is weak without the opt-in. */
export function checkKey(call: Call, key: CoseKey, use: KeyUse): void {
  requireFit(key, refusingWeak(call, use), call.limits);
}

/** The caller's keys for a layer. A stated public key says more than its `id`, which is left aside. */
export async function keysFor(source: KeySource, hint: KeyHint): Promise<CoseKey[]> {
  const keys = typeof source === 'function' ? await source(hint) : source;
  return Array.from(candidateKeys(keys, hint.publicKey ? undefined : hint.kid), (key) =>
    requireKey(key),
  );
}

/** Runs a trial with each of the caller's keys that the message may mean, until one succeeds. */
export async function withKeys<T>(
  call: Call,
  source: KeySource,
  hint: KeyHint,
  trial: KeyTrial<T>,
): Promise<T> {
  const given = await keysFor(source, hint);
  const { publicKey } = hint;
  const fitting = given.filter((key) => !keyProblem(key, trial));
  const meant = fitting.filter((key) => !publicKey || mayBe(publicKey, key));
  // Where none fits, the first is refused by the field that rules it out.
  const keys = fitting.length > 0 ? meant : given;
  if (keys.length > 0) return await tryKeys(call, keys, {}, refusingWeak(call, trial));
  throw new CoseError(
    'ERR_KEY_NOT_FOUND',
    'the message names none of the keys given; a key that it carries itself is never trusted',
  );
}
