// The fixed bytes of the formats that platforms take keys in.

// The first byte of a point: SEC 1 section 2.3.3.
export const EVEN_Y = 2;
export const FULL_Y = 4;

// The tags of DER, and that of an EC private key's public key (RFC 5915 section 3).
export const INTEGER = 2;
export const BIT_STRING = 3;
export const OCTET_STRING = 4;
export const OID = 6;
export const SEQUENCE = 0x30;
export const PUBLIC_KEY_FIELD = 0xa1;
