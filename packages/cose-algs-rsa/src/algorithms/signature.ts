// RSASSA-PSS (RFC 8230 section 2) and RSASSA-PKCS1-v1_5 (RFC 8812 section 2).
import type { SignatureAlgorithm } from '@x/cose-core';
import { KTY_RSA } from '@x/cose-core/iana';
import type { Engine, Scheme } from '../engines/primitives.ts';
import { checkRsaKey, modulusLength } from '../keys/material.ts';

interface Row {
  readonly id: number;
  readonly name: string;
  readonly scheme: Scheme;
}

export const PS256: Row = {
  id: -37,
  name: 'PS256',
  scheme: { name: 'RSA-PSS', hash: 'SHA-256', saltLength: 32 },
};
export const PS384: Row = {
  id: -38,
  name: 'PS384',
  scheme: { name: 'RSA-PSS', hash: 'SHA-384', saltLength: 48 },
};
export const PS512: Row = {
  id: -39,
  name: 'PS512',
  scheme: { name: 'RSA-PSS', hash: 'SHA-512', saltLength: 64 },
};
export const RS256: Row = {
  id: -257,
  name: 'RS256',
  scheme: { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' },
};
export const RS384: Row = {
  id: -258,
  name: 'RS384',
  scheme: { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-384' },
};
export const RS512: Row = {
  id: -259,
  name: 'RS512',
  scheme: { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-512' },
};

/** One signature algorithm on one engine. */
export function defineSignature(engine: Engine, { id, name, scheme }: Row): SignatureAlgorithm {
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
