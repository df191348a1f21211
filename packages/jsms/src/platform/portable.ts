import { CoseError } from '@x/cose-core';
import type { Platform } from './types.ts';

function refuse(): never {
  throw new CoseError(
    'ERR_UNSUPPORTED',
    'dsa, dh-es and the sizes of CCM that COSE lacks need node:crypto: run this on Node',
  );
}

/** A runtime without `node:crypto`. */
export const platform: Platform = {
  importKey: refuse,
  signDsa: refuse,
  verifyDsa: refuse,
  decryptCcm: refuse,
  primeOf: refuse,
  generateDh: refuse,
  agreeDh: refuse,
};
