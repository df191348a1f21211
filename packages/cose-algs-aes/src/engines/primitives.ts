// The primitives that an engine supplies.
import type { Awaitable, CoseKey } from '@x/cose-core';

/** Authenticated encryption. `Extra` is what a mode takes beside the key and the data. */
export interface Cipher<Extra extends unknown[]> {
  seal(key: CoseKey, plaintext: Uint8Array, ...extra: Extra): Awaitable<Uint8Array>;
  /** Gives `undefined` where the data is not authentic. */
  open(key: CoseKey, sealed: Uint8Array, ...extra: Extra): Awaitable<Uint8Array | undefined>;
}

/** A cipher that answers at once. */
export interface SyncCipher<Extra extends unknown[]> {
  seal(key: CoseKey, plaintext: Uint8Array, ...extra: Extra): Uint8Array;
  open(key: CoseKey, sealed: Uint8Array, ...extra: Extra): Uint8Array | undefined;
}

/** What GCM and CCM take beside the key and the data. */
export type AeadInputs = [nonce: Uint8Array, aad: Uint8Array];

/** CBC encryption of whole blocks, without padding. */
export type Cbc = (key: CoseKey, iv: Uint8Array, blocks: Uint8Array) => Uint8Array;
