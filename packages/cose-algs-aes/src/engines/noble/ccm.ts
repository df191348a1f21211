// AES-CCM (RFC 3610), which noble lacks, from its CBC and CTR modes.
import { ctr } from '@noble/ciphers/aes.js';
import type { CoseKey } from '@x/cose-core';
import { concatBytes, equalBytes, inThisRealm } from '@x/cose-core/toolkit';
import { cbcMac, paddedLength } from '../../algorithms/cbc-mac.ts';
import type { AeadInputs, SyncCipher } from '../primitives.ts';
import { BLOCK, type AeadParameters } from '../../parameters.ts';
import { nobleCbc } from './cbc.ts';
import { secretOf } from './cipher.ts';

const FLAG_HAS_AAD = 0x40;

function nobleCtr(key: CoseKey, counter: Uint8Array, data: Uint8Array): Uint8Array {
  return ctr(key.derive(secretOf), counter).encrypt(inThisRealm(data));
}

function bigEndian(value: number, width: number): number[] {
  return Array.from({ length: width }, (_, i) => Math.floor(value / 256 ** (width - 1 - i)) % 256);
}

/** Section 2.2: a length in two bytes, or behind a marker in four or eight. */
function encodeAadLength(length: number): number[] {
  if (length < 2 ** 16 - 2 ** 8) return bigEndian(length, 2);
  if (length < 2 ** 32) return [0xff, 0xfe, ...bigEndian(length, 4)];
  return [0xff, 0xff, ...bigEndian(length, 8)];
}

/** Section 2.2: the additional data behind its length, padded to whole blocks. */
function aadChunks(aad: Uint8Array): Uint8Array[] {
  const { length } = aad;
  if (length === 0) return [];
  const prefix = encodeAadLength(length);
  const size = prefix.length + length;
  return [Uint8Array.from(prefix), aad, new Uint8Array(paddedLength(size) - size)];
}

/** AES-CCM with one size of nonce and tag. */
export function nobleCcm({ nonceLength, tagLength }: AeadParameters): SyncCipher<AeadInputs> {
  const lengthWidth = BLOCK - 1 - nonceLength;

  /** The shape of the first block of the MAC, and of each counter block. */
  const block = (flags: number, nonce: Uint8Array, value: number): Uint8Array =>
    Uint8Array.of(flags | (lengthWidth - 1), ...nonce, ...bigEndian(value, lengthWidth));

  /** Sections 2.2 and 2.3: the CBC-MAC, encrypted under counter 0. */
  const tagOf = (key: CoseKey, plaintext: Uint8Array, nonce: Uint8Array, aad: Uint8Array) => {
    const flags = (aad.length > 0 ? FLAG_HAS_AAD : 0) | (((tagLength - 2) / 2) << 3);
    const first = block(flags, nonce, plaintext.length);
    const mac = cbcMac(nobleCbc, key, [first, ...aadChunks(aad), plaintext]);
    return nobleCtr(key, block(0, nonce, 0), mac.subarray(0, tagLength));
  };

  return {
    seal: (key, plaintext, nonce, aad) =>
      concatBytes([
        nobleCtr(key, block(0, nonce, 1), plaintext),
        tagOf(key, plaintext, nonce, aad),
      ]),
    open(key, sealed, nonce, aad) {
      const plaintext = nobleCtr(key, block(0, nonce, 1), sealed.subarray(0, -tagLength));
      if (equalBytes(tagOf(key, plaintext, nonce, aad), sealed.subarray(-tagLength)))
        return plaintext;
      plaintext.fill(0);
      return undefined;
    },
  };
}
