// RSASSA-PSS (RFC 8230 section 2) and RSASSA-PKCS1-v1_5 (RFC 8812 section 2).
import type { SignatureAlgorithm } from '@x/cose-core';
import { KTY_RSA } from '@x/cose-core/iana';
import type { Engine, Scheme } from './engine.ts';
import { checkRsaKey } from './key.ts';

const PARAMETERS = {
  PS256: { id: -37, padding: 'RSA-PSS', hashBits: 256 },
  PS384: { id: -38, padding: 'RSA-PSS', hashBits: 384 },
  PS512: { id: -39, padding: 'RSA-PSS', hashBits: 512 },
  RS256: { id: -257, padding: 'RSASSA-PKCS1-v1_5', hashBits: 256 },
  RS384: { id: -258, padding: 'RSASSA-PKCS1-v1_5', hashBits: 384 },
  RS512: { id: -259, padding: 'RSASSA-PKCS1-v1_5', hashBits: 512 },
} as const;

/** One signature algorithm on one engine. */
export function defineSignature(engine: Engine, name: keyof typeof PARAMETERS): SignatureAlgorithm {
  const { id, padding, hashBits } = PARAMETERS[name];
  const scheme: Scheme = { name: padding, hash: `SHA-${hashBits}`, saltLength: hashBits / 8 };
  return {
    kind: 'signature',
    id,
    name,
    keys: [{ kty: KTY_RSA }],
    checkKey: (key, limits) => checkRsaKey(scheme, key, limits),
    ...engine(scheme),
  };
}
