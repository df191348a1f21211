// COSE_encrypt: sections 5 and 5.2.
import { CoseError, getHeader, type DetachedCiphertext, type EncryptResult } from '@x/cose-core';
import {
  callPlugin,
  DECRYPT,
  encodeCbor,
  plaintextFrom,
  randomBytes,
  requireBytes,
  unshared,
  type Bytes,
} from '@x/cose-core/toolkit';
import { startCall } from '../call.ts';
import { FIELD, HEADER } from '../code-points.ts';
import { addHeader, openBuckets, requireIv } from '../headers.ts';
import { openContent, type VerifiedForRecipient } from '../recipients/opening.ts';
import { conveyContentKey, type Recipient } from '../recipients/sealing.ts';
import { checkedAlgorithm, startReading, type KeySource, type ReadOptions } from './reading.ts';
import { encodeMessage, seal, type WriteOptions } from './writing.ts';

/** Options of `createEncrypt`. */
export interface EncryptOptions<
  Detached extends boolean = false,
> extends WriteOptions<'encryption'> {
  /** Leaves the ciphertext out of the message, and returns it beside the message. */
  readonly detached?: Detached | undefined;
  /** The IV, which must never be used twice under one key. Default: a random one. */
  readonly iv?: Uint8Array | undefined;
}

/**
 * Encrypts a payload for one or more recipients. `options.alg` is the content algorithm. With
 * `detached`, it resolves to the message and the ciphertext.
 *
 * @example
 * const message = await createEncrypt(payload, [{ key, alg: 'ECDH-ES' }], { alg: 'A128GCM' });
 */
export function createEncrypt<Detached extends boolean = false>(
  payload: Uint8Array,
  recipients: readonly Recipient[],
  options?: EncryptOptions<Detached>,
): Promise<EncryptResult<Detached>>;
export async function createEncrypt(
  payload: Uint8Array,
  recipients: readonly Recipient[],
  options: EncryptOptions<boolean> = {},
): Promise<Bytes | DetachedCiphertext> {
  const call = startCall(options);
  requireBytes(payload, 'the payload');
  const buckets = openBuckets(options);
  const conveyed = await conveyContentKey(call, 'encryption', options.alg, recipients);
  const { algorithm, key } = conveyed;
  if (options.iv !== undefined || getHeader(buckets, HEADER.iv) === undefined) {
    addHeader(buckets, HEADER.iv, options.iv ?? randomBytes(algorithm.nonceLength));
  }
  const iv = requireIv(getHeader(buckets, HEADER.iv), algorithm);
  const { fields, protectedBytes } = seal(buckets, algorithm.name);
  const aad = encodeCbor([protectedBytes, call.aad]);
  const ciphertext = await callPlugin(algorithm.name, () =>
    algorithm.encrypt(key, iv, payload, aad),
  );
  fields.set(FIELD.recipients, conveyed.recipients);
  const message = encodeMessage('encrypt', fields, ciphertext, options);
  return options.detached ? { message, ciphertext: unshared(ciphertext) } : message;
}

/**
 * Decrypts a message as one of its recipients. Rejects unless the ciphertext is authentic.
 *
 * @example
 * const { payload, senderAuthenticated } = await decryptEncrypt(message, key);
 */
export async function decryptEncrypt(
  message: Uint8Array,
  keys: KeySource,
  options: ReadOptions = {},
): Promise<VerifiedForRecipient<'encrypt'>> {
  const reading = startReading('encrypt', message, keys, options);
  const { body, content } = reading;
  const algorithm = checkedAlgorithm(reading, 'encryption', body);
  const iv = requireIv(getHeader(body.headers, HEADER.iv), algorithm);
  const aad = encodeCbor([body.protectedBytes, reading.aad]);
  const refusal = (): CoseError =>
    new CoseError(
      'ERR_DECRYPTION_FAILED',
      'decryption failed: wrong key or externalAad, or a changed message',
    );
  if (content.length < algorithm.tagLength) throw refusal();
  return await openContent(reading, 'encrypt', {
    algorithm,
    operation: DECRYPT,
    attempt: (key) => plaintextFrom(() => algorithm.decrypt(key, iv, content, aad)),
    refusal,
  });
}
