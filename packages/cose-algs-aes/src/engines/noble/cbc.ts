import { cbc } from '@noble/ciphers/aes.js';
import { inThisRealm } from '@x/cose-core/toolkit';
import type { Cbc } from '../primitives.ts';
import { secretOf } from './cipher.ts';

/** AES-CBC from @noble/ciphers. */
export const nobleCbc: Cbc = (key, iv, blocks) =>
  cbc(key.derive(secretOf), iv, { disablePadding: true }).encrypt(inThisRealm(blocks));
