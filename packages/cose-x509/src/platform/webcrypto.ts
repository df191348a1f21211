import { subtle } from '@x/cose-core/toolkit';
import type { VerifierMaker } from './types.ts';

/** WebCrypto binds a key to its scheme, so each check imports it. */
export const webVerifierFor: VerifierMaker = (spki) => async (scheme, signature, data) => {
  const key = await subtle().importKey('spki', spki, scheme, false, ['verify']);
  return await subtle().verify(scheme, key, signature, data);
};
