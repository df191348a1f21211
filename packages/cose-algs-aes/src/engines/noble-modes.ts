// The modes that @noble/ciphers has.
import { aeskw, cbc, ctr, gcm } from '@noble/ciphers/aes.js';
import type { CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import type { AeadInputs, Cbc, SyncCipher } from '../cipher.ts';

interface NobleCipher {
  encrypt(plaintext: Uint8Array): Uint8Array;
  decrypt(ciphertext: Uint8Array): Uint8Array;
}

function secretOf(key: CoseKey): Uint8Array {
  return key.bytes(SYMMETRIC_K);
}

function decryptOrRefuse(cipher: NobleCipher, sealed: Uint8Array): Uint8Array | undefined {
  try {
    return cipher.decrypt(sealed);
  } catch {
    return undefined;
  }
}

/** AES-GCM. */
export function nobleGcm(): SyncCipher<AeadInputs> {
  return {
    seal: (key, plaintext, nonce, aad) => gcm(key.derive(secretOf), nonce, aad).encrypt(plaintext),
    open: (key, sealed, nonce, aad) =>
      decryptOrRefuse(gcm(key.derive(secretOf), nonce, aad), sealed),
  };
}

/** AES key wrap. */
export function nobleKeyWrap(): SyncCipher<[]> {
  return {
    seal: (key, plaintext) => aeskw(key.derive(secretOf)).encrypt(plaintext),
    // noble unwraps to a view into a larger buffer.
    open: (key, sealed) => decryptOrRefuse(aeskw(key.derive(secretOf)), sealed)?.slice(),
  };
}

/** AES-CBC. */
export const nobleCbc: Cbc = (key, iv, blocks) =>
  cbc(key.derive(secretOf), iv, { disablePadding: true }).encrypt(blocks);

/** AES-CTR, with a big-endian counter. */
export function nobleCtr(key: CoseKey, counter: Uint8Array, data: Uint8Array): Uint8Array {
  return ctr(key.derive(secretOf), counter).encrypt(data);
}
