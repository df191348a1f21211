import { CoseError, type CoseKey } from '@x/cose-core';
import { isBytes } from '@x/cose-core/toolkit';
import { platform } from '#platform';

/**
 * Reads a DSA or Diffie-Hellman key, public or private, from PEM or DER. Needs Node.
 *
 * @example
 * const key = importDsaOrDhKey(await readFile('dsa.pem'));
 */
export function importDsaOrDhKey(input: string | Uint8Array): CoseKey {
  if (typeof input === 'string' || isBytes(input)) return platform.importKey(input);
  throw new CoseError('ERR_INVALID_ARGUMENT', 'the key must be a string or a Uint8Array');
}
