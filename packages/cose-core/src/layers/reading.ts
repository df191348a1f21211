import type { Bytes } from '@x/cbor-canonical';
import { EMPTY, requireBytes, unshared } from '../bytes.ts';
import { isArray } from '../cbor.ts';
import { CoseError } from '../errors.ts';
import type { MessageHeaders } from '../headers/buckets.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import type { Label } from '../labels.ts';
import { limitsOf, type Budget, type Limits } from '../limits.ts';
import { checkOptionNames } from '../options/names.ts';
import type { KdfContext } from '../plugins/recipient-types.ts';
import { registryOf, type Registry } from '../plugins/registry.ts';
import type { Awaitable } from '../plugins/types.ts';
import { decodeEnvelope, type Envelope } from './envelope.ts';
import type { MessageType } from './kinds.ts';
import type { StreamedStructures } from './structure.ts';

/** The call that a resolver serves. One that does public-key work counts it in this budget. */
export interface ResolverContext extends Budget {
  readonly registry: Registry;
}

/** Finds the keys for one layer, from headers that are not yet verified. */
export type KeyResolver = (
  headers: MessageHeaders,
  context: ResolverContext,
) => Awaitable<CoseKey | readonly CoseKey[] | undefined>;

/** A key, an array of keys, or a function that finds them. */
export type KeySource = CoseKey | readonly CoseKey[] | KeyResolver;

/** Options of every reader. */
export interface ReadOptions {
  readonly registry: Registry;
  /** Data that the writer authenticated but did not send. */
  readonly externalAad?: Uint8Array | undefined;
  /** The payload, or the ciphertext, of a message that does not carry it. */
  readonly detachedPayload?: Uint8Array | undefined;
  /**
   * Refuses a message that carries its payload, even where `detachedPayload` is `undefined`. Set it
   * whenever the payload is a challenge.
   */
  readonly requireDetached?: boolean | undefined;
  /** Critical headers that the caller processes itself. */
  readonly understoodLabels?: readonly Label[] | undefined;
  /** Refuses an unprotected `alg`, where the algorithm allows a protected one. */
  readonly requireProtectedAlg?: boolean | undefined;
  /** The value that the protected `typ` header (RFC 9596) must have. */
  readonly typ?: number | string | undefined;
  /** What a Partial IV is combined with. Default: the key's Base IV. */
  readonly baseIv?: Uint8Array | undefined;
  /** The static keys of the senders that the caller trusts. */
  readonly senderKeys?: CoseKey | readonly CoseKey[] | undefined;
  readonly kdfContext?: KdfContext | undefined;
  /**
   * Of several signatures: `'any'` (the default), `'all'`, or a count of distinct keys. Under a
   * count above 1, `verifySign1` refuses every message, and `openMessage` all but a COSE_Sign.
   */
  readonly policy?: 'any' | 'all' | number | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

/** A message that a key has verified or decrypted. */
export interface VerifiedMessage<Type extends MessageType = MessageType> extends MessageHeaders {
  readonly type: Type;
  /** Of a signed or MACed message, this is a view of the bytes that were passed in. */
  readonly payload: Bytes;
  /** The message's own, which may differ from that of `key`. */
  readonly kid: Bytes | undefined;
  /** The caller's key that was used. */
  readonly key: CoseKey;
}

/** One call that reads. */
export interface Reading extends ResolverContext {
  readonly keys: KeySource;
  readonly options: ReadOptions;
  readonly aad: Uint8Array;
  /** Headers that the format on top of COSE processes. */
  readonly formatLabels: readonly Label[] | undefined;
  /**
   * Lets a message lack the `typ` of the options, since it may only wrap the one that has it. That
   * shows once it is open, so the format that sets this calls `checkTyp` on the innermost message.
   */
  mayBeWrapper: boolean;
  /** Stands in for the payload, where that is a stream. */
  readonly streamed?: StreamedStructures;
}

/** The external AAD of a call, as it is when the call starts. */
export function aadOf({ externalAad }: Pick<ReadOptions, 'externalAad'>): Uint8Array {
  if (externalAad === undefined || externalAad === null) return EMPTY;
  return new Uint8Array(requireBytes(externalAad, 'externalAad'));
}

/** Starts a call that reads. A format on top of COSE lists the critical headers it processes. */
export function startReading(
  keys: KeySource,
  options: ReadOptions,
  formatLabels?: readonly Label[],
): Reading {
  const registry = registryOf(options);
  // On text, `includes` would match part of a label.
  if (!isArray(options.understoodLabels ?? [])) {
    throw new CoseError('ERR_INVALID_ARGUMENT', 'understoodLabels must be an array');
  }
  return {
    limits: limitsOf(options),
    items: 0,
    layers: 0,
    operations: 0,
    trials: 0,
    registry,
    keys,
    options,
    aad: aadOf(options),
    formatLabels,
    mayBeWrapper: false,
  };
}

/** Reads a decoded message of one type. */
export type Reader<Result> = (reading: Reading, envelope: Envelope) => Promise<Result>;

/** Starts a call, decodes the message and runs a reader. Every failure is a rejection. */
export function read<Result>(
  reader: Reader<Result>,
  message: Uint8Array,
  keys: KeySource,
  options: ReadOptions,
): Promise<Result> {
  // Not an async function, whose own promise would cost a twentieth of a small decryption.
  try {
    checkOptionNames(options);
    const reading = startReading(keys, options);
    return reader(reading, decodeEnvelope(reading, message));
  } catch (error) {
    return Promise.reject(error);
  }
}

/** The result for a message that `key` has opened. */
export function verified<Type extends MessageType>(
  type: Type,
  { protectedHeaders, unprotectedHeaders, alg, kid }: MessageHeaders,
  payload: Uint8Array,
  key: CoseKey,
): VerifiedMessage<Type> {
  return {
    type,
    payload: unshared(payload),
    protectedHeaders,
    unprotectedHeaders,
    alg,
    kid: kid && unshared(kid),
    key,
  };
}
