// Ciphers that take no additional data, such as AES-CTR: RFC 9052 section 5.4, RFC 9459.
import { CoseError } from '../errors.ts';
import { candidateKeys } from '../keys/by-kid.ts';
import { keyProblem, type KeyUse } from '../keys/checks.ts';
import type { KeySource } from '../layers/reading.ts';
import type { EncryptionAlgorithm, KeyedAlgorithm } from '../plugins/types.ts';

/** Whether any key of the right length opens an algorithm's ciphertext, to something. */
export function opensUnderAnyKey(algorithm: KeyedAlgorithm): boolean {
  return Reflect.get(algorithm, 'takesAad') === false && Reflect.get(algorithm, 'tagLength') === 0;
}

/** Refuses what a reader would take for authenticated, where the cipher does not cover it. */
export function refuseAad(
  { name }: EncryptionAlgorithm,
  hasProtectedHeaders: boolean,
  externalAad: Uint8Array,
): void {
  if (hasProtectedHeaders) {
    throw new CoseError('ERR_ALG_NO_AAD', `${name} protects no header, so none may be protected`);
  }
  if (externalAad.length > 0) {
    throw new CoseError('ERR_ALG_NO_AAD', `${name} cannot authenticate externalAad`);
  }
}

/** The same keys, unless several would open a layer and nothing could tell which one is right. */
export function withoutGuessing(source: KeySource, use: KeyUse): KeySource {
  return async (headers, context) => {
    const keys = typeof source === 'function' ? await source(headers, context) : source;
    const fitting = [...candidateKeys(keys, headers.kid)].filter((key) => !keyProblem(key, use));
    const named = fitting.filter((key) => headers.kid && key.kid);
    const chosen = named.length > 0 ? named : fitting;
    if (chosen.length <= 1) return chosen[0] ?? keys;
    throw new CoseError(
      'ERR_KEY_NOT_FOUND',
      'several keys fit, and the cipher has no tag to tell the right one by: pass one key',
    );
  };
}
