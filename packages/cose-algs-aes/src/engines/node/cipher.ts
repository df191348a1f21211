// What the modes on node:crypto share.
import { createSecretKey, type DecipherGCM, type KeyObject } from 'node:crypto';
import type { CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { concatBytes } from '@x/cose-core/toolkit';

/** The size of a key, as Node's names of ciphers have it. */
export function bitsOf(keyLength: number | undefined): 128 | 192 | 256 {
  if (keyLength === 16) return 128;
  return keyLength === 24 ? 192 : 256;
}

/** A key in Node's form, for `key.derive`. */
export function keyObjectOf(key: CoseKey): KeyObject {
  return createSecretKey(key.bytes(SYMMETRIC_K));
}

/**
 * Node's CCM takes an empty buffer with no memory behind it for "no call at all": encryption then
 * throws, and decryption accepts any tag. An empty view of some memory behaves.
 */
export function backed(data: Uint8Array): Uint8Array {
  return data.length > 0 ? data : new Uint8Array(new ArrayBuffer(1), 0, 0);
}

/** The plaintext, in memory that holds nothing else, if the decipher finds it authentic. */
export function decryptWith(
  decipher: Pick<DecipherGCM, 'update' | 'final'>,
  ciphertext: readonly Uint8Array[],
): Uint8Array | undefined {
  const parts: Uint8Array[] = [];
  try {
    for (const slice of ciphertext) parts.push(decipher.update(backed(slice)));
    const rest = decipher.final();
    const body = parts.length === 1 && rest.length === 0 ? parts[0] : undefined;
    return body && body.buffer.byteLength === body.length
      ? new Uint8Array(body.buffer)
      : concatBytes([...parts, rest]);
  } catch {
    for (const part of parts) part.fill(0);
    return undefined;
  }
}
