// The rules of the five classes of recipient: RFC 9052 section 8.5.
import { CoseError } from '../errors.ts';
import type { KeyWrapAlgorithm, RecipientAlgorithm } from '../plugins/recipient-types.ts';

function invalidRecipient(message: string): CoseError {
  return new CoseError('ERR_RECIPIENT_INVALID', message);
}

/** Whether it carries a key in its ciphertext. The others are direct: they determine the key. */
export function wraps(algorithm: RecipientAlgorithm): algorithm is KeyWrapAlgorithm {
  const { method } = algorithm;
  return method !== 'direct' && method !== 'directKdf' && method !== 'directKeyAgreement';
}

/** Whether it has a KDF, which is what authenticates a recipient's protected headers. */
export function hasKdf({ method }: RecipientAlgorithm): boolean {
  return method !== 'direct' && method !== 'keyWrap' && method !== 'keyTransport';
}

/** Sections 8.5.1 and 8.5.4. */
export function checkAlone(algorithm: RecipientAlgorithm, count: number): void {
  if (count > 1 && !wraps(algorithm)) {
    throw invalidRecipient(`${algorithm.name} is direct, so it must be the only recipient`);
  }
}

/** Sections 8.5.1 to 8.5.3: headers that nothing authenticates must not look protected. */
export function checkProtected(algorithm: RecipientAlgorithm, protectedBytes: Uint8Array): void {
  if (protectedBytes.length > 0 && !hasKdf(algorithm)) {
    throw invalidRecipient(`a recipient with ${algorithm.name} cannot have protected headers`);
  }
}

/** Section 8.5: a recipient's ciphertext is the key that it wraps, and else is empty. */
export function requireCiphertext(
  algorithm: RecipientAlgorithm,
  content: Uint8Array | null,
): Uint8Array {
  if (wraps(algorithm)) {
    if (content && content.length > 0) return content;
    throw invalidRecipient(`a recipient with ${algorithm.name} must carry a wrapped key`);
  }
  if (content?.length === 0) return content;
  throw invalidRecipient(`a recipient with ${algorithm.name} must have an empty ciphertext`);
}

/** Only a key-wrapping key can come from a further layer of recipients. */
export function nestedTarget(
  algorithm: RecipientAlgorithm,
): KeyWrapAlgorithm & { readonly keyLength: number } {
  if (takesNested(algorithm)) return algorithm;
  throw invalidRecipient(`a recipient with ${algorithm.name} cannot have recipients`);
}

function takesNested(
  algorithm: RecipientAlgorithm,
): algorithm is KeyWrapAlgorithm & { readonly keyLength: number } {
  return algorithm.method === 'keyWrap' && algorithm.keyLength !== undefined;
}
