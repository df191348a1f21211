import { CoseError } from '../errors.ts';
import { decodeEnvelope, statedKind } from '../layers/envelope.ts';
import type { MessageType } from '../layers/kinds.ts';
import {
  startReading,
  type KeySource,
  type Reading,
  type ReadOptions,
  type VerifiedMessage,
} from '../layers/reading.ts';
import { checkOptionNames } from '../options/names.ts';
import type { VerifiedForRecipient } from '../recipients/opening.ts';
import { refuseCount } from '../signatures/policy.ts';
import { readEncrypt } from './encrypt.ts';
import { readEncrypt0, type DecryptedEncrypt0 } from './encrypt0.ts';
import { readMac } from './mac.ts';
import { readMac0 } from './mac0.ts';
import { readSign, type VerifiedSign } from './sign.ts';
import { readSign1 } from './sign1.ts';

/** A verified or decrypted message of any type. Its `type` narrows it. */
export type OpenedMessage =
  | VerifiedMessage<'sign1'>
  | VerifiedMessage<'mac0'>
  | DecryptedEncrypt0
  | VerifiedSign
  | VerifiedForRecipient<'mac'>
  | VerifiedForRecipient<'encrypt'>;

/** Options of `openMessage`. */
export interface OpenOptions extends ReadOptions {
  /** The type of an untagged message. A tagged one must then be of this type too. */
  readonly type?: MessageType | undefined;
}

const READERS = {
  sign1: readSign1,
  sign: readSign,
  mac0: readMac0,
  mac: readMac,
  encrypt0: readEncrypt0,
  encrypt: readEncrypt,
};

/** Reads a message of any type within a call that has begun. It may throw as well as reject. */
export function readMessage(
  reading: Reading,
  message: Uint8Array,
  type?: MessageType,
): Promise<OpenedMessage> {
  const envelope = decodeEnvelope(reading, message);
  const kind = statedKind(envelope, type);
  if (kind) return READERS[kind.type](reading, envelope);
  throw new CoseError('ERR_MESSAGE_TYPE', 'the message has no tag: pass its type');
}

/**
 * Verifies or decrypts a message of whichever type its tag states. Mind the result's `type` and
 * `senderAuthenticated`: anyone can encrypt to a public key.
 *
 * @example
 * const { type, payload } = await openMessage(message, keys, { registry });
 */
export async function openMessage(
  message: Uint8Array,
  keys: KeySource,
  options: OpenOptions,
): Promise<OpenedMessage> {
  checkOptionNames(options);
  const opened = await readMessage(startReading(keys, options), message, options.type);
  if (opened.type !== 'sign') refuseCount(options);
  return opened;
}
