// CBOR tags: RFC 9052 section 2, RFC 9338 section 3.1, RFC 8392 section 6, RFC 8949 section 3.4.
export const TAG_TEXT_DATE = 0;
export const TAG_EPOCH_DATE = 1;
export const TAG_ENCRYPT0 = 16;
export const TAG_MAC0 = 17;
export const TAG_SIGN1 = 18;
export const TAG_COUNTERSIGNATURE = 19;
export const TAG_ENCODED_CBOR = 24;
export const TAG_URI = 32;
export const TAG_CWT = 61;
export const TAG_ENCRYPT = 96;
export const TAG_MAC = 97;
export const TAG_SIGN = 98;
export const TAG_SELF_DESCRIBED = 55799;
