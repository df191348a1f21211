// RSASSA-PSS (RFC 8230 section 2) and RSASSA-PKCS1-v1_5 (RFC 8812 section 2).
import type { SignatureAlgorithm } from '@x/cose-core';
import { KTY_RSA } from '@x/cose-core/iana';
import type { SignatureEngine } from '../engines/primitives.ts';
import { checkRsaKey, modulusLength } from '../keys/material.ts';
import type { RsaParameters } from '../parameters.ts';

/** One signature algorithm on one engine. */
export function signatureAlgorithm(
  { id, name, scheme }: RsaParameters,
  engine: SignatureEngine,
): SignatureAlgorithm {
  return {
    kind: 'signature',
    id,
    name,
    keys: [{ kty: KTY_RSA }],
    checkKey: (key, limits) => checkRsaKey(scheme, key, limits),
    signatureLengths(key, { minRsaBits, maxRsaBits }) {
      // A copy of this plugin for another algorithm has lengths of its own.
      if (this.id !== id) return undefined;
      if (key) return [modulusLength(key)];
      return { min: Math.ceil(minRsaBits / 8), max: Math.ceil(maxRsaBits / 8) };
    },
    ...engine(scheme),
  };
}

/** An algorithm that nothing new may be signed with (RFC 8812 section 5.3). */
export function verifyingAlgorithm(
  parameters: RsaParameters,
  engine: SignatureEngine,
): SignatureAlgorithm {
  const algorithm = signatureAlgorithm(parameters, engine);
  delete algorithm.sign;
  delete algorithm.signChunks;
  return algorithm;
}
