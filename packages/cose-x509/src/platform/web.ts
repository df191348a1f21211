import { CoseError } from '@x/cose-core';
import { nobleVerifierFor } from './noble.ts';
import type { VerifierMaker } from './types.ts';
import { webVerifierFor } from './webcrypto.ts';

export { sha256 } from '@noble/hashes/sha2.js';

/** By name, since the error may come from another realm. */
const blamesKey = (error: unknown): boolean => /^(Data|Operation)Error/.test(String(error));

/** WebCrypto, and noble where that is missing or lacks the scheme. Only a platform has RSA. */
export const verifierFor: VerifierMaker = (spki) => async (scheme, signature, data) => {
  try {
    return await webVerifierFor(spki)(scheme, signature, data);
  } catch (cause) {
    if (blamesKey(cause)) return false;
    if (!scheme.name.startsWith('RSA')) return nobleVerifierFor(spki)(scheme, signature, data);
    const problem = `a signature by ${scheme.name} needs a crypto.subtle that has it`;
    throw new CoseError('ERR_UNSUPPORTED', `${problem}: use HTTPS, or a polyfill`, { cause });
  }
};
