// How the members of a JWK (RFC 7517, RFC 7518 section 6, RFC 8037) map to COSE_Key parameters.
import type { AlgorithmId, KeyType, Label } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';

/** The usual members of a JWK. The runtimes' own `JsonWebKey` types fit this one. */
export interface JwkMembers {
  kty?: string;
  kid?: string;
  alg?: string;
  use?: string;
  key_ops?: string[];
  crv?: string;
  x?: string;
  y?: string;
  d?: string;
  n?: string;
  e?: string;
  p?: string;
  q?: string;
  dp?: string;
  dq?: string;
  qi?: string;
  k?: string;
}

/** A JSON Web Key. */
export interface Jwk extends JwkMembers {
  [member: string]: unknown;
}

/** A JWK Set. */
export interface JwkSet {
  keys: Jwk[];
}

/** The JWK forms of the built-in key types. */
export const JWK_FORMS: readonly Pick<KeyType, 'id' | 'jwk'>[] = [
  { id: iana.KTY_OKP, jwk: { kty: 'OKP', members: { x: iana.EC_X, d: iana.EC_D } } },
  { id: iana.KTY_EC2, jwk: { kty: 'EC', members: { x: iana.EC_X, y: iana.EC_Y, d: iana.EC_D } } },
  {
    id: iana.KTY_RSA,
    jwk: {
      kty: 'RSA',
      members: {
        n: iana.RSA_N,
        e: iana.RSA_E,
        d: iana.RSA_D,
        p: iana.RSA_P,
        q: iana.RSA_Q,
        dp: iana.RSA_DP,
        dq: iana.RSA_DQ,
        qi: iana.RSA_QINV,
      },
    },
  },
  { id: iana.KTY_SYMMETRIC, jwk: { kty: 'oct', members: { k: iana.SYMMETRIC_K } } },
];

/** The values of `key_ops`, by their names in a JWK. */
export const OPERATIONS: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ['sign', iana.OP_SIGN],
  ['verify', iana.OP_VERIFY],
  ['encrypt', iana.OP_ENCRYPT],
  ['decrypt', iana.OP_DECRYPT],
  ['wrapKey', iana.OP_WRAP_KEY],
  ['unwrapKey', iana.OP_UNWRAP_KEY],
  ['deriveKey', iana.OP_DERIVE_KEY],
  ['deriveBits', iana.OP_DERIVE_BITS],
]);

/** The value of an operation. For a symmetric key, JOSE's sign and verify are the MAC operations. */
export function operationNamed(name: string, secret: boolean): Label {
  if (secret && name === 'sign') return iana.OP_MAC_CREATE;
  if (secret && name === 'verify') return iana.OP_MAC_VERIFY;
  return OPERATIONS.get(name) ?? name;
}

/** JOSE derives other keys than COSE does, but as a restriction on a key these mean the same. */
export const KEY_AGREEMENTS: Readonly<Record<string, number>> = {
  'ECDH-ES': -25,
  'ECDH-ES+A128KW': -29,
  'ECDH-ES+A192KW': -30,
  'ECDH-ES+A256KW': -31,
};

/** RFC 9964. A thumbprint covers these, so they must not depend on what is registered. */
export const ML_DSA: Readonly<Record<string, number>> = {
  'ML-DSA-44': -48,
  'ML-DSA-65': -49,
  'ML-DSA-87': -50,
};

/** The identifier for a JWK's `alg`. A name with no COSE twin stays text, and so still restricts. */
export function algorithmNamed(name: string): AlgorithmId {
  return (
    iana.JOSE_ALGORITHMS[name] ??
    KEY_AGREEMENTS[name] ??
    (/^-?\d+$/.test(name) ? Number(name) : name)
  );
}
