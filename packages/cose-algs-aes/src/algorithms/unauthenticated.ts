// AES-CTR and AES-CBC as COSE algorithms: RFC 9459 sections 4 and 5.
import type { EncryptionAlgorithm } from '@x/cose-core';
import { KTY_SYMMETRIC } from '@x/cose-core/iana';
import type { SyncCipher } from '../engines/primitives.ts';
import { BLOCK, type PlainModeParameters } from '../parameters.ts';

/** A cipher without a tag on one engine. */
export function unauthenticatedAlgorithm(
  { mode, ...declared }: PlainModeParameters,
  engine: (mode: PlainModeParameters['mode']) => SyncCipher<[iv: Uint8Array]>,
): EncryptionAlgorithm {
  const cipher = engine(mode);
  return {
    kind: 'encryption',
    ...declared,
    keys: [{ kty: KTY_SYMMETRIC }],
    nonceLength: BLOCK,
    tagLength: 0,
    takesAad: false,
    ...(mode === 'cbc' && { blockLength: BLOCK }),
    encrypt: (key, iv, plaintext) => cipher.seal(key, plaintext, iv),
    decrypt: (key, iv, ciphertext) => cipher.open(key, ciphertext, iv),
  };
}
