/** The one algorithm that the core implements: RFC 9053 section 6.1.1. */
export const ALG_DIRECT = -6;

/**
 * The algorithms that JOSE and COSE share, by JOSE name. This is registry data, with no behaviour
 * behind it: it translates a JWK's `alg`, and lets an error name an algorithm that is not installed.
 * ECDH is absent because the two formats derive keys differently.
 */
export const JOSE_ALGORITHMS: Readonly<Record<string, number>> = {
  ES256: -7,
  ES384: -35,
  ES512: -36,
  ES256K: -47,
  PS256: -37,
  PS384: -38,
  PS512: -39,
  RS256: -257,
  RS384: -258,
  RS512: -259,
  HS256: 5,
  HS384: 6,
  HS512: 7,
  EdDSA: -8,
  Ed25519: -19,
  Ed448: -53,
  A128GCM: 1,
  A192GCM: 2,
  A256GCM: 3,
  A128KW: -3,
  A192KW: -4,
  A256KW: -5,
  dir: -6,
  'RSA-OAEP': -40,
  'RSA-OAEP-256': -41,
  'RSA-OAEP-512': -42,
};
