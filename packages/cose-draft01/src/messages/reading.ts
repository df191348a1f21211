import { CoseError, type Awaitable, type CoseKey, type Label } from '@x/cose-core';
import { isArray, resolveContent, type Bytes } from '@x/cose-core/toolkit';
import { algorithmOf } from '../algorithms/choice.ts';
import type { AlgorithmName } from '../algorithms/names.ts';
import type { Algorithm } from '../algorithms/table.ts';
import { misuse, startCall, type Call, type CallOptions } from '../call.ts';
import { HEADER } from '../code-points.ts';
import { checkCrit, type MessageHeaders } from '../headers.ts';
import { parseMessage, type Layer, type Message, type MessageType } from './parsing.ts';
import type { DecodeOptions } from './unverified.ts';

/** Finds the keys for one signer or recipient, from headers that are not yet verified. */
export type KeyResolver = (
  headers: MessageHeaders,
) => Awaitable<CoseKey | readonly CoseKey[] | undefined>;

/** A key, an array of keys, or a function that finds them. */
export type KeySource = CoseKey | readonly CoseKey[] | KeyResolver;

/** Options of every reader. */
export interface ReadOptions extends CallOptions, DecodeOptions {
  /** The payload, or the ciphertext, of a message that does not carry it. */
  readonly detachedPayload?: Uint8Array | undefined;
  /** Refuses a message that carries its content. Set it whenever the payload is a challenge. */
  readonly requireDetached?: boolean | undefined;
  /** Critical headers that the caller processes itself. */
  readonly understoodLabels?: readonly Label[] | undefined;
  /** Refuses an unprotected `alg` in a signer, or in a MACed or encrypted body. */
  readonly requireProtectedAlg?: boolean | undefined;
}

/** A message that a key has verified or decrypted. */
export interface VerifiedMessage<Type extends MessageType = MessageType> extends MessageHeaders {
  readonly type: Type;
  readonly alg: AlgorithmName;
  /** Of a signed or MACed message, this is a view of the bytes that were passed in. */
  readonly payload: Bytes;
  /** The caller's key that was used. */
  readonly key: CoseKey;
}

/** One call that reads. */
export interface Reading extends Call {
  readonly keys: KeySource;
  readonly options: ReadOptions;
  readonly body: Message;
  /** The payload or ciphertext, embedded or detached. */
  readonly content: Uint8Array;
}

/** Parses a message that must be of this type, and settles its content. */
export function startReading(
  type: MessageType,
  message: Uint8Array,
  keys: KeySource,
  options: ReadOptions,
): Reading {
  const { understoodLabels = [] } = options;
  if (!isArray(understoodLabels)) throw misuse('understoodLabels must be an array');
  const call = startCall(options);
  const body = parseMessage(call, message, options.refuseUnknownFields);
  if (body.type !== type) {
    throw new CoseError('ERR_MESSAGE_TYPE', `the message is of type ${body.type}, not ${type}`);
  }
  const content = resolveContent(body.content, options);
  return { ...call, keys, options, body, content };
}

/** The algorithm of a signer or body, once its headers have passed the rules. */
export function checkedAlgorithm<Kind extends 'signature' | 'mac' | 'encryption'>(
  reading: Reading,
  kind: Kind,
  { headers }: Layer,
): Algorithm<Kind> {
  const algorithm = algorithmOf(reading, kind, headers);
  const { requireProtectedAlg, understoodLabels = [] } = reading.options;
  if (requireProtectedAlg && !headers.protectedHeaders.has(HEADER.alg)) {
    throw new CoseError('ERR_ALG_NOT_PROTECTED', 'alg is outside the protected field');
  }
  checkCrit(headers, kind === 'encryption' ? [...understoodLabels, HEADER.iv] : understoodLabels);
  return algorithm;
}
