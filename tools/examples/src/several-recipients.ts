// One ciphertext for several readers, each with a key of a different kind.
import { createEncrypt, createRegistry, decryptEncrypt, type CoseKey } from '@x/cose';
import { A256GCM, A256KW, ECDH_ES_A256KW, RSAES_OAEP_SHA_256 } from '@x/cose';

// One recipient algorithm for each kind of key (curve, RSA, shared), so the key settles which.
const registry = createRegistry(A256GCM, ECDH_ES_A256KW, RSAES_OAEP_SHA_256, A256KW);

/** Encrypts the document once, and its key for each reader's public or shared key. */
export function encryptFor(document: Uint8Array, readers: readonly CoseKey[]): Promise<Uint8Array> {
  const recipients = readers.map((key) => ({ key }));
  return createEncrypt(document, recipients, { registry, alg: A256GCM });
}

/**
 * Decrypts with one reader's private or shared key. That does not show who wrote the document: any
 * reader could have, and so could anyone with a reader's public key. Sign it first where it matters.
 */
export async function decryptAs(message: Uint8Array, key: CoseKey): Promise<Uint8Array> {
  const { payload } = await decryptEncrypt(message, key, { registry });
  return payload;
}
