// The primitives that an engine supplies.
import type { CoseKey } from '@x/cose-core';

export type { Cipher, SyncCipher } from '@x/cose-core/toolkit';

/** What GCM and CCM take beside the key and the data. */
export type AeadInputs = [nonce: Uint8Array, aad: Uint8Array];

/** CBC encryption of whole blocks, without padding. */
export type Cbc = (key: CoseKey, iv: Uint8Array, blocks: Uint8Array) => Uint8Array;
