import * as cose from '@x/cose';

/** The algorithms, by the names that the example files give them. */
const ALGORITHMS: Readonly<Record<string, { readonly id: cose.AlgorithmId }>> = {
  ES256: cose.ES256,
  ES384: cose.ES384,
  ES512: cose.ES512,
  EdDSA: cose.EdDSA,
  'RSA-PSS-256': cose.PS256,
  'RSA-PSS-384': cose.PS384,
  'RSA-PSS-512': cose.PS512,
  'HSS-LMS': cose.HSS_LMS,

  'HS256/64': cose.HMAC_256_64,
  HS256: cose.HMAC_256_256,
  HS384: cose.HMAC_384_384,
  HS512: cose.HMAC_512_512,
  'AES-MAC-128/64': cose.AES_MAC_128_64,
  'AES-MAC-256/64': cose.AES_MAC_256_64,
  'AES-MAC-128/128': cose.AES_MAC_128_128,
  'AES-MAC-256/128': cose.AES_MAC_256_128,

  A128GCM: cose.A128GCM,
  A192GCM: cose.A192GCM,
  A256GCM: cose.A256GCM,
  // The files put the key size before the tag size; the registry puts it after.
  'AES-CCM-16-128/64': cose.AES_CCM_16_64_128,
  'AES-CCM-16-256/64': cose.AES_CCM_16_64_256,
  'AES-CCM-64-128/64': cose.AES_CCM_64_64_128,
  'AES-CCM-64-256/64': cose.AES_CCM_64_64_256,
  'AES-CCM-16-128/128': cose.AES_CCM_16_128_128,
  'AES-CCM-16-256/128': cose.AES_CCM_16_128_256,
  'AES-CCM-64-128/128': cose.AES_CCM_64_128_128,
  'AES-CCM-64-256/128': cose.AES_CCM_64_128_256,
  'ChaCha-Poly1305': cose.ChaCha20_Poly1305,

  direct: cose.direct,
  'HKDF-HMAC-SHA-256': cose.direct_HKDF_SHA_256,
  'HKDF-HMAC-SHA-512': cose.direct_HKDF_SHA_512,
  'HKDF-AES-128': cose.direct_HKDF_AES_128,
  'HKDF-AES-256': cose.direct_HKDF_AES_256,
  A128KW: cose.A128KW,
  A192KW: cose.A192KW,
  A256KW: cose.A256KW,
  'RSA-OAEP': cose.RSAES_OAEP_SHA_1,
  'RSA-OAEP-256': cose.RSAES_OAEP_SHA_256,
  'RSA-OAEP-512': cose.RSAES_OAEP_SHA_512,
  'ECDH-ES': cose.ECDH_ES_HKDF_256,
  'ECDH-ES-512': cose.ECDH_ES_HKDF_512,
  'ECDH-SS': cose.ECDH_SS_HKDF_256,
  'ECDH-SS-256': cose.ECDH_SS_HKDF_256,
  'ECDH-SS-512': cose.ECDH_SS_HKDF_512,
  'ECDH-ES-A128KW': cose.ECDH_ES_A128KW,
  'ECDH-ES-A192KW': cose.ECDH_ES_A192KW,
  'ECDH-ES-A256KW': cose.ECDH_ES_A256KW,
  'ECDH-SS-A128KW': cose.ECDH_SS_A128KW,
  'ECDH-SS-A192KW': cose.ECDH_SS_A192KW,
  'ECDH-SS-A256KW': cose.ECDH_SS_A256KW,
};

/** The identifier of an algorithm that a file names. */
export function algorithmId(name: string): cose.AlgorithmId {
  const algorithm = ALGORITHMS[name.replace('+', '-')];
  if (!algorithm) throw new Error(`the algorithm ${name} is unknown`);
  return algorithm.id;
}
