// AES-CBC from node:crypto.
import { createCipheriv } from 'node:crypto';
import { concatBytes } from '@x/cose-core/toolkit';
import type { Cbc } from '../primitives.ts';
import { bitsOf, keyObjectOf } from './cipher.ts';

/** AES-CBC, which every runtime has. */
export const nodeCbc: Cbc = (key, iv, blocks) => {
  const cipher = createCipheriv(`aes-${bitsOf(key.length)}-cbc`, key.derive(keyObjectOf), iv);
  const body = cipher.setAutoPadding(false).update(blocks);
  const rest = cipher.final();
  return rest.length === 0 ? body : concatBytes([body, rest]);
};
