// The algorithms of this package, as every engine sees them. Lengths are in bytes.

/** An algorithm under an AES key. */
export interface AesParameters {
  readonly id: number;
  readonly name: string;
  readonly keyLength: number;
}

/** An AES-MAC algorithm. */
export interface MacParameters extends AesParameters {
  readonly tagLength: number;
}

/** An AES-GCM or AES-CCM algorithm. */
export interface AeadParameters extends MacParameters {
  readonly nonceLength: number;
  /** The longest plaintext. */
  readonly maxLength: number;
}

/** AES-CTR or AES-CBC. */
export interface PlainModeParameters extends AesParameters {
  readonly mode: 'ctr' | 'cbc';
}

/** Bytes in an AES block. */
export const BLOCK = 16;

/** RFC 9053 section 4.1, and P_MAX of RFC 5116 section 5.1. */
function gcm(id: number, keyBits: number): AeadParameters {
  return {
    id,
    name: `A${keyBits}GCM`,
    keyLength: keyBits / 8,
    tagLength: 16,
    nonceLength: 12,
    maxLength: 2 ** 36 - 31,
  };
}

/** RFC 9053 section 4.2: the nonce shares a block with one byte of flags and the length field. */
function ccm(id: number, lengthBits: number, tagBits: number, keyBits: number): AeadParameters {
  return {
    id,
    name: `AES-CCM-${lengthBits}-${tagBits}-${keyBits}`,
    keyLength: keyBits / 8,
    tagLength: tagBits / 8,
    nonceLength: BLOCK - 1 - lengthBits / 8,
    maxLength: 2 ** lengthBits - 1,
  };
}

export const A128GCM = /* @__PURE__ */ gcm(1, 128);
export const A192GCM = /* @__PURE__ */ gcm(2, 192);
export const A256GCM = /* @__PURE__ */ gcm(3, 256);

export const AES_CCM_16_64_128 = /* @__PURE__ */ ccm(10, 16, 64, 128);
export const AES_CCM_16_64_256 = /* @__PURE__ */ ccm(11, 16, 64, 256);
export const AES_CCM_64_64_128 = /* @__PURE__ */ ccm(12, 64, 64, 128);
export const AES_CCM_64_64_256 = /* @__PURE__ */ ccm(13, 64, 64, 256);
export const AES_CCM_16_128_128 = /* @__PURE__ */ ccm(30, 16, 128, 128);
export const AES_CCM_16_128_256 = /* @__PURE__ */ ccm(31, 16, 128, 256);
export const AES_CCM_64_128_128 = /* @__PURE__ */ ccm(32, 64, 128, 128);
export const AES_CCM_64_128_256 = /* @__PURE__ */ ccm(33, 64, 128, 256);

// RFC 9053 section 3.2.
export const AES_MAC_128_64 = { id: 14, name: 'AES-MAC 128/64', keyLength: 16, tagLength: 8 };
export const AES_MAC_256_64 = { id: 15, name: 'AES-MAC 256/64', keyLength: 32, tagLength: 8 };
export const AES_MAC_128_128 = { id: 25, name: 'AES-MAC 128/128', keyLength: 16, tagLength: 16 };
export const AES_MAC_256_128 = { id: 26, name: 'AES-MAC 256/128', keyLength: 32, tagLength: 16 };

// RFC 9459 sections 4.2 and 5.2.
export const A128CTR = { id: -65534, name: 'A128CTR', keyLength: 16, mode: 'ctr' } as const;
export const A192CTR = { id: -65533, name: 'A192CTR', keyLength: 24, mode: 'ctr' } as const;
export const A256CTR = { id: -65532, name: 'A256CTR', keyLength: 32, mode: 'ctr' } as const;
export const A128CBC = { id: -65531, name: 'A128CBC', keyLength: 16, mode: 'cbc' } as const;
export const A192CBC = { id: -65530, name: 'A192CBC', keyLength: 24, mode: 'cbc' } as const;
export const A256CBC = { id: -65529, name: 'A256CBC', keyLength: 32, mode: 'cbc' } as const;

// RFC 9053 section 6.2.1.
export const A128KW = { id: -3, name: 'A128KW', keyLength: 16 };
export const A192KW = { id: -4, name: 'A192KW', keyLength: 24 };
export const A256KW = { id: -5, name: 'A256KW', keyLength: 32 };

// RFC 9053 section 6.1.2.
export const direct_HKDF_AES_128 = { id: -12, name: 'direct+HKDF-AES-128', keyLength: 16 };
export const direct_HKDF_AES_256 = { id: -13, name: 'direct+HKDF-AES-256', keyLength: 32 };
