// The numbers of draft-schaad-cose-msg-01. Many mean something else in today's COSE.

/** The tag of a COSE_Tagged_MSG: section 2. */
export const TAG_MESSAGE = 999;

/** The fields of the maps: table 1. A ciphertext has the payload's label. */
export const FIELD = {
  type: 1,
  protected: 2,
  unprotected: 3,
  content: 4,
  signatures: 5,
  signature: 6,
  recipients: 9,
  tag: 10,
} as const;

/** The values of msg_type: section 2. */
export const MESSAGE_TYPE = { sign: 1, encrypt: 2, mac: 3 } as const;

/** The common headers of table 2, and those of appendix D, which depend on the algorithm. */
export const HEADER = {
  alg: 1,
  crit: 2,
  contentType: 3,
  kid: 4,
  apu: -1,
  apv: -2,
  epk: -3,
  iv: -1,
  p2c: -1,
  p2s: -2,
} as const;

/** Where appendices B and C put two headers, against the tables. Read, and never written. */
export const EXAMPLE_HEADER = { epk: 4, kid: 5 } as const;

/** Key types and curves: appendix F. P-384 has no number. */
export const GENERAL = { EC: 1, RSA: 2, oct: 3, P256: 4, P521: 5 } as const;

/** Key parameters: appendices G and H. Those left out here have the labels that they have today. */
export const KEY = { kty: 1, alg: 3, ops: 'key_ops', use: 'use', crv: -1, e: -1, n: -2 } as const;

/** Labels below this one are for private use: section 9.6. */
export const LOWEST_REGISTERED_LABEL = -65_536;
