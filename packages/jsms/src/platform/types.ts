import type { CoseKey } from '@x/cose-core';

/** What neither the stock plugins, WebCrypto nor noble offer. */
export interface Platform {
  /** Reads a DSA or DH key from PEM text or DER. */
  importKey(input: string | Uint8Array): CoseKey;
  /** A DSA signature: r and s, each as wide as q. */
  signDsa(key: CoseKey, digest: string, data: Uint8Array): Uint8Array;
  verifyDsa(key: CoseKey, digest: string, data: Uint8Array, signature: Uint8Array): boolean;
  /** AES-128-CCM with sizes that COSE has no algorithm for. `undefined` if it is not authentic. */
  decryptCcm(
    key: CoseKey,
    nonce: Uint8Array,
    sealed: Uint8Array,
    tagLength: number,
  ): Uint8Array | undefined;
  /** The prime of a MODP group. */
  primeOf(group: number): Uint8Array;
  /** A fresh private key in a MODP group. */
  generateDh(group: number): CoseKey;
  /** The shared secret, as wide as the prime. Throws where the peer's key is not in the group. */
  agreeDh(own: CoseKey, peer: CoseKey): Uint8Array;
}
