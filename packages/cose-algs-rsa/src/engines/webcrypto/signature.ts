// RSA signatures from crypto.subtle.
import { subtle, unshared } from '@x/cose-core/toolkit';
import { hasModulusLength, refuseNumbers } from '../../keys/material.ts';
import type { SignatureEngine } from '../primitives.ts';
import { keyFor } from './platform.ts';

/** Signatures by `crypto.subtle`. */
export const webSigner: SignatureEngine = (scheme) => {
  const signingKey = keyFor(scheme, 'private', 'sign');
  const verifyingKey = keyFor(scheme, 'public', 'verify');
  return {
    sign: async (key, data) =>
      new Uint8Array(
        await subtle()
          .sign(scheme, await signingKey(key), unshared(data))
          .catch(refuseNumbers),
      ),
    verify: async (key, data, signature) =>
      hasModulusLength(key, signature) &&
      (await subtle().verify(scheme, await verifyingKey(key), unshared(signature), unshared(data))),
  };
};
