import { isBytes, padStart } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import { typedHeader, type HeaderBuckets } from '../headers/buckets.ts';
import { HEADER_IV, HEADER_PARTIAL_IV } from '../iana/headers.ts';
import { KEY_BASE_IV } from '../iana/keys.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import type { EncryptionAlgorithm } from '../plugins/types.ts';

function invalidIv(message: string): CoseError {
  return new CoseError('ERR_IV_INVALID', message);
}

/** The nonce of a layer: its IV, or its Partial IV and a base IV (RFC 9052 section 3.1). */
export function nonceOf(
  layer: HeaderBuckets,
  { name, nonceLength }: EncryptionAlgorithm,
  key: CoseKey,
  baseIv: Uint8Array | undefined,
): Uint8Array {
  const partial = typedHeader(layer, HEADER_PARTIAL_IV, isBytes);
  if (!partial) {
    const iv = typedHeader(layer, HEADER_IV, isBytes);
    if (iv?.length === nonceLength) return iv;
    throw invalidIv(`${name} needs an IV of ${nonceLength} bytes`);
  }
  const base = baseIv ?? key.get(KEY_BASE_IV);
  if (!isBytes(base) || base.length !== nonceLength) {
    throw invalidIv(`with a Partial IV, ${name} needs a baseIv of ${nonceLength} bytes`);
  }
  if (partial.length > nonceLength) {
    throw invalidIv(`${name} takes a Partial IV of at most ${nonceLength} bytes`);
  }
  return Uint8Array.from(padStart(partial, nonceLength), (byte, i) => byte ^ (base[i] ?? 0));
}
