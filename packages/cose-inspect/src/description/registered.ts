// The rest of IANA's COSE and CWT registries, as of August 2026. These code points are only ever
// shown, so the core has no constants for them.

/** Claims of FIDO Device Onboard, SD-CWT, forensic watermarking and PSA (RFC 9783). */
export const OTHER_CLAIMS = {
  globalplatform_component: -261,
  EUPHNonce: -259,
  EATMAROEPrefix: -258,
  'EAT-FDO': -257,
  vct: 11,
  wmver: 300,
  wmvnd: 301,
  wmpatlen: 302,
  wmsegduration: 303,
  wmpattern: 304,
  wmid: 305,
  wmopid: 306,
  wmkeyver: 307,
  'psa-client-id': 2394,
  'psa-security-lifecycle': 2395,
  'psa-implementation-id': 2396,
  'psa-certification-reference': 2398,
  'psa-software-components': 2399,
  'psa-verification-service-indicator': 2400,
} as const;

/** The members of a PSA software component: RFC 9783 section 4.4.1. */
export const SOFTWARE_COMPONENT = {
  'measurement-type': 1,
  'measurement-value': 2,
  version: 4,
  'signer-id': 5,
  'measurement-desc': 6,
} as const;

/** The members of the location claim: RFC 9711 section 4.2.10. */
export const LOCATION = {
  latitude: 1,
  longitude: 2,
  altitude: 3,
  accuracy: 4,
  'altitude-accuracy': 5,
  heading: 6,
  speed: 7,
  timestamp: 8,
  age: 9,
} as const;

/** The member of `cnf` that Common Access Tokens add. */
export const OTHER_CONFIRMATIONS = { jkt: 323 } as const;

/** Headers of SD-CWT, C509, FIDO Device Onboard, CB-AdES and time stamps. */
export const OTHER_HEADERS = {
  sd_claims: 17,
  c5t: 22,
  c5u: 23,
  c5b: 24,
  c5c: 25,
  sd_alg: 170,
  sd_aead_encrypted_claims: 171,
  sd_aead: 172,
  CUPHNonce: 256,
  CUPHOwnerPubKey: 257,
  x5ts: 261,
  srCms: 262,
  sigPl: 263,
  srAts: 264,
  adoTst: 265,
  sigPId: 266,
  sigD: 267,
  uHeaders: 268,
  '3161-ttc': 269,
  '3161-ctt': 270,
} as const;

/** The sender's certificates in static-static ECDH: RFC 9360 section 3. */
export const OTHER_RECIPIENT_HEADERS = {
  'x5t-sender': -27,
  'x5u-sender': -28,
  'x5chain-sender': -29,
} as const;

/** A key type and a curve that no package has. */
export const OTHER_KEY_TYPES = { WalnutDSA: 6 } as const;
export const OTHER_CURVES = { brainpoolP320r1: 257 } as const;

/** A set of claims with no message around it: RFC 9781. */
export const TAG_UCCS = 601;
