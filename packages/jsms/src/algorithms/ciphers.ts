// The encryption algorithms of section 4.6.1. There is never associated data.
import {
  A128GCM,
  AES_CCM_16_128_128,
  AES_CCM_16_64_128,
  AES_CCM_64_128_128,
  AES_CCM_64_64_128,
} from '@x/cose-algs-aes';
import { CoseError, type Awaitable, type CoseKey } from '@x/cose-core';
import { concatBytes, randomBytes } from '@x/cose-core/toolkit';
import { platform } from '#platform';
import { requireWeak, unknownAlgorithm, type Call } from '../call.ts';
import { malformed } from '../format/errors.ts';
import type { AlgorithmIdentifier } from '../format/objects.ts';

/** The name of an encryption algorithm. */
export type EncryptionName = 'aes128-gcm' | 'aes128-ccm';

/** Content as a message holds it. Section 4.5: GCM's tag stands apart, and CCM's does not. */
export interface Sealed {
  readonly algorithm: AlgorithmIdentifier;
  readonly ciphertext: Uint8Array;
  readonly mac?: Uint8Array | undefined;
}

/** Bytes in the key of either algorithm. */
export const KEY_LENGTH = 16;

const NO_AAD = /* @__PURE__ */ new Uint8Array(0);

/** RFC 3610 section 2. */
const CCM_TAG_LENGTHS = [4, 6, 8, 10, 12, 14, 16];
const STRONG_TAG_LENGTH = 8;

/** Encrypts under a key that is used this once. */
export async function encrypt(name: string, key: CoseKey, plaintext: Uint8Array): Promise<Sealed> {
  if (name === 'aes128-gcm') {
    const iv = randomBytes(A128GCM.nonceLength);
    const sealed = await A128GCM.encrypt(key, iv, plaintext, NO_AAD);
    const [ciphertext, mac] = [sealed.slice(0, plaintext.length), sealed.slice(plaintext.length)];
    return { algorithm: { name, iv }, ciphertext, mac };
  }
  if (name !== 'aes128-ccm') throw unknownAlgorithm('encryption algorithm', name);
  // The shortest nonce leaves the most room for the length of the content.
  const ccm = AES_CCM_64_128_128;
  const n = randomBytes(ccm.nonceLength);
  const ciphertext = await ccm.encrypt(key, n, plaintext, NO_AAD);
  return { algorithm: { name, n, m: ccm.tagLength }, ciphertext };
}

function requireNonce(nonce: Uint8Array | undefined, min: number, max: number): Uint8Array {
  if (nonce && nonce.length >= min && nonce.length <= max) return nonce;
  throw new CoseError('ERR_IV_INVALID', `the nonce must have ${min} to ${max} bytes`);
}

/** Checks the parameters, and gives the decryption: `undefined` for what is not authentic. */
export function decryptionOf(
  call: Call,
  { algorithm: { name, iv, n, m = 0 }, ciphertext, mac }: Sealed,
): (key: CoseKey) => Awaitable<Uint8Array | undefined> {
  if (name === 'aes128-gcm') {
    const nonce = requireNonce(iv, 8, 64);
    // No parameter fixes the tag's length, so a forger could otherwise shorten it.
    if (mac?.length !== A128GCM.tagLength) throw malformed(`${name} needs a "mac" of 16 bytes`);
    const sealed = concatBytes([ciphertext, mac]);
    return (key) => A128GCM.decrypt(key, nonce, sealed, NO_AAD);
  }
  if (name !== 'aes128-ccm') throw unknownAlgorithm('encryption algorithm', name);
  const nonce = requireNonce(n, 7, 13);
  if (mac) throw malformed(`${name} has its tag in the content, and takes no "mac"`);
  if (!CCM_TAG_LENGTHS.includes(m)) throw malformed('"m" is not an even number from 4 to 16');
  if (m < STRONG_TAG_LENGTH) requireWeak(call, `a CCM tag of ${m} bytes`);
  const stock = [AES_CCM_16_64_128, AES_CCM_16_128_128, AES_CCM_64_64_128, AES_CCM_64_128_128].find(
    ({ nonceLength, tagLength }) => nonceLength === nonce.length && tagLength === m,
  );
  return (key) =>
    stock
      ? stock.decrypt(key, nonce, ciphertext, NO_AAD)
      : platform.decryptCcm(key, nonce, ciphertext, m);
}
