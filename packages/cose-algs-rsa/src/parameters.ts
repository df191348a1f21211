// The algorithms of this package, as every engine sees them.

/** A padding and a hash, under their WebCrypto names. */
export interface Scheme {
  readonly name: 'RSA-PSS' | 'RSASSA-PKCS1-v1_5' | 'RSA-OAEP';
  readonly hash: string;
  /** Bytes in a PSS salt: as many as in the hash (RFC 8230 section 2). */
  readonly saltLength?: number;
}

/** An RSA algorithm, apart from its engine. */
export interface RsaParameters {
  readonly id: number;
  readonly name: string;
  readonly scheme: Scheme;
}

// RFC 8230 section 2.
export const PS256: RsaParameters = {
  id: -37,
  name: 'PS256',
  scheme: { name: 'RSA-PSS', hash: 'SHA-256', saltLength: 32 },
};
export const PS384: RsaParameters = {
  id: -38,
  name: 'PS384',
  scheme: { name: 'RSA-PSS', hash: 'SHA-384', saltLength: 48 },
};
export const PS512: RsaParameters = {
  id: -39,
  name: 'PS512',
  scheme: { name: 'RSA-PSS', hash: 'SHA-512', saltLength: 64 },
};

// RFC 8812 section 2.
export const RS256: RsaParameters = {
  id: -257,
  name: 'RS256',
  scheme: { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' },
};
export const RS384: RsaParameters = {
  id: -258,
  name: 'RS384',
  scheme: { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-384' },
};
export const RS512: RsaParameters = {
  id: -259,
  name: 'RS512',
  scheme: { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-512' },
};
export const RS1: RsaParameters = {
  id: -65535,
  name: 'RS1',
  scheme: { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-1' },
};

// RFC 8230 section 3.
export const RSAES_OAEP_SHA_1: RsaParameters = {
  id: -40,
  name: 'RSAES-OAEP w/ RFC 8017 default parameters',
  scheme: { name: 'RSA-OAEP', hash: 'SHA-1' },
};
export const RSAES_OAEP_SHA_256: RsaParameters = {
  id: -41,
  name: 'RSAES-OAEP w/ SHA-256',
  scheme: { name: 'RSA-OAEP', hash: 'SHA-256' },
};
export const RSAES_OAEP_SHA_512: RsaParameters = {
  id: -42,
  name: 'RSAES-OAEP w/ SHA-512',
  scheme: { name: 'RSA-OAEP', hash: 'SHA-512' },
};
