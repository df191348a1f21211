// COSE_Encrypt0: RFC 9052 section 5.2.
import { requireBytes } from '../bytes.ts';
import {
  decryptionTrial,
  writeEncrypted,
  type DetachedCiphertext,
  type EncryptOptions,
  type EncryptResult,
} from '../content/ciphertext.ts';
import { sharedContentKey } from '../content/content-key.ts';
import { publicHeaders } from '../headers/buckets.ts';
import { draftLayer } from '../headers/writing.ts';
import { tryKeys } from '../keys/attempts.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import { parseBody } from './envelope.ts';
import { ENCRYPT0 } from './kinds.ts';
import {
  read,
  type KeySource,
  type Reader,
  type ReadOptions,
  type VerifiedMessage,
} from './reading.ts';
import { startWriting } from './writing.ts';

/**
 * Encrypts a payload under a key that both sides have. With `detached`, it resolves to the message
 * and the ciphertext.
 *
 * @example
 * const message = await createEncrypt0(payload, key, { registry: createRegistry(A128GCM) });
 */
export function createEncrypt0<Detached extends boolean = false>(
  payload: Uint8Array,
  key: CoseKey,
  options: EncryptOptions<Detached>,
): Promise<EncryptResult<Detached>>;
export async function createEncrypt0(
  payload: Uint8Array,
  key: CoseKey,
  options: EncryptOptions<boolean>,
): Promise<Uint8Array | DetachedCiphertext> {
  const writing = startWriting(options);
  requireBytes(payload, 'the payload');
  const draft = draftLayer(options);
  const content = sharedContentKey(writing, 'encryption', draft, key);
  return await writeEncrypted(writing, ENCRYPT0, draft, content, payload);
}

export const readEncrypt0: Reader<VerifiedMessage<'encrypt0'>> = (reading, envelope) => {
  const body = parseBody(reading, envelope, ENCRYPT0);
  return tryKeys(
    reading,
    reading.keys,
    publicHeaders(body),
    decryptionTrial(reading, 'encrypt0', body),
  );
};

/**
 * Decrypts a COSE_Encrypt0. Rejects unless the ciphertext is authentic.
 *
 * @example
 * const { payload } = await decryptEncrypt0(message, key, { registry });
 */
export function decryptEncrypt0(
  message: Uint8Array,
  keys: KeySource,
  options: ReadOptions,
): Promise<VerifiedMessage<'encrypt0'>> {
  return read(readEncrypt0, message, keys, options);
}
