// The primitives that an engine supplies.
export type { Cipher, SyncCipher } from '@x/cose-core/toolkit';

/** What the cipher takes beside the key and the data. */
export type AeadInputs = [nonce: Uint8Array, aad: Uint8Array];
