import { isBytes, padStart } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import { typedHeader, type HeaderBuckets } from '../headers/buckets.ts';
import { HEADER_IV, HEADER_PARTIAL_IV } from '../iana/headers.ts';
import { KEY_BASE_IV } from '../iana/keys.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import type { EncryptionAlgorithm } from '../plugins/types.ts';

/** The nonce of a layer: its IV, or its Partial IV and a base IV (RFC 9052 section 3.1). */
export function nonceOf(
  layer: HeaderBuckets,
  { name, nonceLength }: EncryptionAlgorithm,
  key: CoseKey,
  baseIv: Uint8Array | undefined,
): Uint8Array {
  const partial = typedHeader(layer, HEADER_PARTIAL_IV, isBytes);
  const iv = partial ? (baseIv ?? key.get(KEY_BASE_IV)) : typedHeader(layer, HEADER_IV, isBytes);
  if (!isBytes(iv) || iv.length !== nonceLength || (partial && partial.length > nonceLength)) {
    throw new CoseError(
      'ERR_IV_INVALID',
      `${name} needs ${partial ? 'a baseIv, no shorter than the Partial IV,' : 'an IV'} of ${nonceLength} bytes`,
    );
  }
  if (!partial) return iv;
  return Uint8Array.from(padStart(partial, nonceLength), (byte, i) => byte ^ (iv[i] ?? 0));
}
