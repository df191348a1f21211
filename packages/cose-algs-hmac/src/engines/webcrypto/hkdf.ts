// HKDF from crypto.subtle. Inputs are copied, as it takes no shared memory.
import type { CoseKey } from '@x/cose-core';
import { subtle } from '@x/cose-core/toolkit';
import type { Derivation } from '../primitives.ts';
import { requireHandle } from './platform.ts';

/** HKDF from a secret that the platform holds. */
export async function hkdfFromHandle(
  key: CoseKey,
  { hash, salt, info, length }: Derivation,
): Promise<Uint8Array> {
  const bits = await subtle().deriveBits(
    { name: 'HKDF', hash: hash.name, salt: new Uint8Array(salt), info: new Uint8Array(info) },
    requireHandle(key, 'HKDF', 'deriveBits'),
    length * 8,
  );
  return new Uint8Array(bits);
}
