// What the three message types share, in reading and in writing.
import { CoseError, type CoseKey } from '@x/cose-core';
import { checkLimit, countLayers, requireKey, type Bytes } from '@x/cose-core/toolkit';
import type { Call, CommonOptions } from '../call.ts';
import { VERSION, type MessageType, type UnverifiedMessage } from '../format/decoding.ts';
import { encodeObject, type Form } from '../format/encoding.ts';

/** Options of every reader. */
export interface ReadOptions extends CommonOptions {
  /** The content, or the ciphertext, of a message that does not carry it. */
  readonly detachedPayload?: Uint8Array | undefined;
  /** Refuses a message that carries its content. Set it whenever the payload is a challenge. */
  readonly requireDetached?: boolean | undefined;
}

/** Options of every writer. */
export interface WriteOptions extends CommonOptions {
  /** Default: `'long'`. */
  readonly form?: Form | undefined;
  /** Leaves the content out of the message. */
  readonly detached?: boolean | undefined;
}

/** A message that a key has verified or decrypted. */
export interface VerifiedMessage<Type extends MessageType = MessageType> {
  readonly type: Type;
  readonly payload: Bytes;
  /** The name of the algorithm that protects the content. */
  readonly alg: string;
  /** The caller's key that was used, or the key that the caller's trust anchor vouches for. */
  readonly key: CoseKey;
}

const READERS = {
  signed: 'verifySignedData',
  authenticated: 'verifyAuthenticatedData',
  encrypted: 'decryptEncryptedData',
};

/** The error for a message that another function reads. */
export function wrongType({ type }: UnverifiedMessage): CoseError {
  return new CoseError('ERR_MESSAGE_TYPE', `the message is of type ${type}: use ${READERS[type]}`);
}

/** Checks and counts the signers or recipients of a message to be written. */
export function requireEntries(
  call: Call,
  entries: readonly { readonly key: CoseKey }[],
  name: string,
): void {
  const given: unknown = entries;
  if (!Array.isArray(given) || given.length === 0) {
    throw new CoseError('ERR_INVALID_ARGUMENT', `${name} must be an array of at least one { key }`);
  }
  countLayers(call, entries.length);
  for (const entry of entries) requireKey(entry?.key);
}

/** Writes a message from its long-named members. */
export function encodeMessage(
  call: Call,
  { form, detached }: WriteOptions,
  type: MessageType,
  content: Uint8Array,
  members: object,
): Bytes {
  const checkSize = (size: number): void =>
    checkLimit(call, 'maxMessageBytes', 'ERR_LIMIT_MESSAGE_SIZE', size);
  if (!detached) checkSize((content.length * 4) / 3);
  const embedded = detached ? undefined : content;
  const message = encodeObject({ version: VERSION, type, content: embedded, ...members }, form);
  checkSize(message.length);
  return message;
}
