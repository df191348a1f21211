// EncryptedData: section 4.5.
import type { EncryptResult } from '@x/cose-core';
import { callPlugin, requireBytes, resolveContent, unshared } from '@x/cose-core/toolkit';
import { decryptionOf, encrypt, KEY_LENGTH, type EncryptionName } from '../algorithms/ciphers.ts';
import { startCall } from '../call.ts';
import { decodeMessage } from '../format/decoding.ts';
import { type KeySource } from '../keys/choice.ts';
import { encodeMessage, wrongType, type ReadOptions, type WriteOptions } from './content.ts';
import { openWrapped, sealKey, type Recipient, type VerifiedForRecipient } from './wrapped-keys.ts';

/** Options of `createEncryptedData`. */
export interface EncryptOptions<Detached extends boolean = false> extends WriteOptions {
  /** Default: `'aes128-gcm'`. */
  readonly alg?: EncryptionName | undefined;
  /** Leaves the ciphertext out of the message, and returns it beside the message. */
  readonly detached?: Detached | undefined;
}

/**
 * Encrypts a payload under a random key, which is wrapped for each recipient.
 *
 * @example
 * const message = await createEncryptedData(payload, [{ key: alice }, { key: bob }]);
 */
export function createEncryptedData<Detached extends boolean = false>(
  payload: Uint8Array,
  recipients: readonly Recipient[],
  options?: EncryptOptions<Detached>,
): Promise<EncryptResult<Detached>>;
export async function createEncryptedData(
  payload: Uint8Array,
  recipients: readonly Recipient[],
  options: EncryptOptions<boolean> = {},
): Promise<EncryptResult<boolean>> {
  const call = startCall(options);
  requireBytes(payload, 'the payload');
  const { alg = 'aes128-gcm' } = options;
  const { key, keys } = await sealKey(call, recipients, KEY_LENGTH);
  const { algorithm, ciphertext, mac } = await callPlugin(alg, () => encrypt(alg, key, payload));
  const message = encodeMessage(call, options, 'encrypted', ciphertext, { algorithm, mac, keys });
  return options.detached ? { message, ciphertext: unshared(ciphertext) } : message;
}

/**
 * Decrypts an EncryptedData with a recipient's key.
 *
 * @example
 * const { payload } = await decryptEncryptedData(message, privateKey);
 */
export async function decryptEncryptedData(
  message: Uint8Array | string,
  keys: KeySource,
  options: ReadOptions = {},
): Promise<VerifiedForRecipient<'encrypted'>> {
  const call = startCall(options);
  const body = decodeMessage(message, call);
  if (body.type !== 'encrypted') throw wrongType(body);
  const ciphertext = resolveContent(body.unverifiedContent, options);
  const open = decryptionOf(call, { ...body, ciphertext });
  const opened = await openWrapped(call, keys, body.keys, {
    algorithm: { keyLength: KEY_LENGTH },
    refusal: ['ERR_DECRYPTION_FAILED', 'decryption failed: wrong key, or a changed message'],
    size: ciphertext.length,
    open,
  });
  return { type: body.type, alg: body.algorithm.name, ...opened };
}
