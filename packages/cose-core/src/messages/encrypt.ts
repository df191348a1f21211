// COSE_Encrypt: RFC 9052 section 5.1.
import type { Bytes } from '@x/cbor-canonical';
import { requireBytes } from '../bytes.ts';
import {
  decryptionTrial,
  writeEncrypted,
  type DetachedCiphertext,
  type EncryptOptions,
  type EncryptResult,
} from '../content/ciphertext.ts';
import { draftLayer } from '../headers/writing.ts';
import { parseBody } from '../layers/envelope.ts';
import { ENCRYPT } from '../layers/kinds.ts';
import { read, type KeySource, type Reader, type ReadOptions } from '../layers/reading.ts';
import { startWriting } from '../layers/writing.ts';
import { openForRecipient, type VerifiedForRecipient } from '../recipients/opening.ts';
import { conveyContentKey, type Recipient } from '../recipients/sealing.ts';

/**
 * Encrypts a payload for one or more recipients. `options.alg` is the content algorithm. With
 * `detached`, it resolves to the message and the ciphertext.
 *
 * @example
 * await createEncrypt(payload, [{ key: alice, alg: ECDH_ES_A128KW }], { registry, alg: A128GCM });
 */
export function createEncrypt<Detached extends boolean = false>(
  payload: Uint8Array,
  recipients: readonly Recipient[],
  options: EncryptOptions<Detached>,
): Promise<EncryptResult<Detached>>;
export async function createEncrypt(
  payload: Uint8Array,
  recipients: readonly Recipient[],
  options: EncryptOptions<boolean>,
): Promise<Bytes | DetachedCiphertext> {
  const writing = startWriting(options);
  requireBytes(payload, 'the payload');
  const draft = draftLayer(options);
  const content = await conveyContentKey(writing, 'encryption', draft, recipients);
  return await writeEncrypted(writing, ENCRYPT, draft, content, payload, content.writeRecipients);
}

export const readEncrypt: Reader<VerifiedForRecipient<'encrypt'>> = (reading, envelope) => {
  const body = parseBody(reading, envelope, ENCRYPT);
  return openForRecipient(reading, 'encrypt', body, decryptionTrial(reading, 'encrypt', body));
};

/**
 * Decrypts a COSE_Encrypt as one of its recipients. Rejects unless the ciphertext is authentic.
 *
 * @example
 * const { payload, senderAuthenticated } = await decryptEncrypt(message, key, { registry });
 */
export function decryptEncrypt(
  message: Uint8Array,
  keys: KeySource,
  options: ReadOptions,
): Promise<VerifiedForRecipient<'encrypt'>> {
  return read(readEncrypt, message, keys, options);
}
