// COSE_Encrypt0: RFC 9052 section 5.2.
import type { Bytes } from '@x/cbor-canonical';
import { requireBytes } from '../bytes.ts';
import {
  decryptionTrial,
  writeEncrypted,
  type DetachedCiphertext,
  type EncryptOptions,
  type EncryptResult,
} from '../content/ciphertext.ts';
import { authenticates, sharedContentKey } from '../content/content-key.ts';
import { opensUnderAnyKey, withoutGuessing } from '../content/unauthenticated.ts';
import { publicHeaders } from '../headers/buckets.ts';
import { draftLayer } from '../headers/writing.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import { tryKeys } from '../keys/try-keys.ts';
import { parseBody } from '../layers/envelope.ts';
import { ENCRYPT0 } from '../layers/kinds.ts';
import {
  read,
  type KeySource,
  type Reader,
  type ReadOptions,
  type VerifiedMessage,
} from '../layers/reading.ts';
import { startWriting } from '../layers/writing.ts';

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
): Promise<Bytes | DetachedCiphertext> {
  const writing = startWriting(options);
  requireBytes(payload, 'the payload');
  const draft = draftLayer(options);
  const content = sharedContentKey(writing, 'encryption', draft, key);
  return await writeEncrypted(writing, ENCRYPT0, draft, content, payload);
}

/** A decrypted COSE_Encrypt0. */
export interface DecryptedEncrypt0 extends VerifiedMessage<'encrypt0'> {
  /** Present only where the cipher has no tag, so that anyone could have changed the payload. */
  readonly senderAuthenticated?: false;
}

export const readEncrypt0: Reader<DecryptedEncrypt0> = (reading, envelope) => {
  const body = parseBody(reading, envelope, ENCRYPT0);
  const trial = decryptionTrial(reading, 'encrypt0', body);
  const keys = opensUnderAnyKey(trial.algorithm)
    ? withoutGuessing(reading.keys, trial)
    : reading.keys;
  const decrypted = tryKeys(reading, keys, publicHeaders(body), trial);
  if (authenticates(trial.algorithm)) return decrypted;
  return decrypted.then((result) => ({ ...result, senderAuthenticated: false }));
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
): Promise<DecryptedEncrypt0> {
  return read(readEncrypt0, message, keys, options);
}
