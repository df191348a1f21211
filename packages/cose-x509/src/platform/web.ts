import type { VerifierMaker } from './types.ts';

/** WebCrypto binds a key to its scheme, so each check imports it. */
export const verifierFor: VerifierMaker = (spki) => async (scheme, signature, data) => {
  const key = await crypto.subtle.importKey('spki', spki, scheme, false, ['verify']);
  return await crypto.subtle.verify(scheme, key, signature, data);
};
