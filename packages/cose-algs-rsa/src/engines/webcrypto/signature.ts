// RSA signatures from crypto.subtle.
import { hasModulusLength, refuseNumbers } from '../../keys/material.ts';
import type { SignatureEngine } from '../primitives.ts';
import { keyFor, unshared } from './platform.ts';

/** Signatures by `crypto.subtle`. */
export const webSigner: SignatureEngine = (scheme) => {
  const signingKey = keyFor(scheme, 'private', 'sign');
  const verifyingKey = keyFor(scheme, 'public', 'verify');
  return {
    sign: async (key, data) =>
      new Uint8Array(
        await crypto.subtle
          .sign(scheme, await signingKey(key), unshared(data))
          .catch(refuseNumbers),
      ),
    verify: async (key, data, signature) =>
      hasModulusLength(key, signature) &&
      (await crypto.subtle.verify(
        scheme,
        await verifyingKey(key),
        unshared(signature),
        unshared(data),
      )),
  };
};
