// The algorithm of this package, as every engine sees it. Lengths are in bytes.

/** An authenticated cipher. */
export interface AeadParameters {
  readonly id: number;
  readonly name: string;
  readonly keyLength: number;
  readonly nonceLength: number;
  readonly tagLength: number;
}

// RFC 9053 section 4.3.
export const ChaCha20_Poly1305: AeadParameters = {
  id: 24,
  name: 'ChaCha20/Poly1305',
  keyLength: 32,
  nonceLength: 12,
  tagLength: 16,
};
