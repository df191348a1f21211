// The algorithms of this package, as every engine sees them.

/** A member of the SHA-2 family. */
export interface HashParameters {
  readonly id: number;
  /** Its name in the COSE registry, which is also its name in WebCrypto. */
  readonly name: string;
  readonly digestLength: number;
  readonly blockLength: number;
}

/** An algorithm that stands on HMAC. */
export interface KeyedParameters {
  readonly id: number;
  readonly name: string;
  readonly hash: HashParameters;
}

/** An HMAC algorithm, which may truncate its tag. */
export interface HmacParameters extends KeyedParameters {
  readonly tagLength: number;
}

/** The shortest shared secret, in bytes. */
export const MIN_KEY_LENGTH = 16;

// RFC 9054 section 3.2.
export const SHA_256 = { id: -16, name: 'SHA-256', digestLength: 32, blockLength: 64 };
export const SHA_384 = { id: -43, name: 'SHA-384', digestLength: 48, blockLength: 128 };
export const SHA_512 = { id: -44, name: 'SHA-512', digestLength: 64, blockLength: 128 };
export const SHA_512_256 = { id: -17, name: 'SHA-512/256', digestLength: 32, blockLength: 128 };

// RFC 9053 section 3.1.
export const HMAC_256_64 = { id: 4, name: 'HMAC 256/64', hash: SHA_256, tagLength: 8 };
export const HMAC_256_256 = { id: 5, name: 'HMAC 256/256', hash: SHA_256, tagLength: 32 };
export const HMAC_384_384 = { id: 6, name: 'HMAC 384/384', hash: SHA_384, tagLength: 48 };
export const HMAC_512_512 = { id: 7, name: 'HMAC 512/512', hash: SHA_512, tagLength: 64 };

// RFC 9053 section 6.1.2.
export const direct_HKDF_SHA_256 = { id: -10, name: 'direct+HKDF-SHA-256', hash: SHA_256 };
export const direct_HKDF_SHA_512 = { id: -11, name: 'direct+HKDF-SHA-512', hash: SHA_512 };
