// RFC 7518 section 4.7. The tag ends the ciphertext, as appendix A of the draft has it.
import type { EncryptionAlgorithm } from '@x/cose-core';
import { HEADER } from '../code-points.ts';
import { EMPTY, requireIv } from '../headers.ts';
import type { Wrapping } from './types.ts';

/** Key wrap with AES-GCM. */
export function gcmKeyWrap(id: string, gcm: EncryptionAlgorithm): Wrapping {
  return {
    kind: 'recipient',
    method: 'keyWrap',
    id,
    name: id,
    keys: gcm.keys,
    keyLength: gcm.keyLength,
    authenticatesSender: true,
    wrap(key, contentKey, layer) {
      const iv = layer.randomBytes(gcm.nonceLength);
      layer.setHeader(HEADER.iv, iv);
      return gcm.encrypt(key, iv, contentKey, EMPTY);
    },
    unwrap(key, wrapped, layer) {
      const iv = requireIv(layer.getHeader(HEADER.iv), gcm);
      return wrapped.length > gcm.tagLength ? gcm.decrypt(key, iv, wrapped, EMPTY) : undefined;
    },
  };
}
