// Common header parameters: RFC 9052 section 3.1.
export const HEADER_ALG = 1;
export const HEADER_CRIT = 2;
export const HEADER_CONTENT_TYPE = 3;
export const HEADER_KID = 4;
export const HEADER_IV = 5;
export const HEADER_PARTIAL_IV = 6;

// Countersignatures: version 1 in RFC 8152, version 2 in RFC 9338.
export const HEADER_COUNTERSIGNATURE_V1 = 7;
export const HEADER_COUNTERSIGNATURE0_V1 = 9;
export const HEADER_COUNTERSIGNATURE = 11;
export const HEADER_COUNTERSIGNATURE0 = 12;

// RFC 9597 and RFC 9596.
export const HEADER_CWT_CLAIMS = 15;
export const HEADER_TYP = 16;

// Certificates: RFC 9360.
export const HEADER_X5BAG = 32;
export const HEADER_X5CHAIN = 33;
export const HEADER_X5T = 34;
export const HEADER_X5U = 35;

// The hash envelope: RFC 9995.
export const HEADER_PAYLOAD_HASH_ALG = 258;
export const HEADER_PREIMAGE_CONTENT_TYPE = 259;
export const HEADER_PAYLOAD_LOCATION = 260;

// Parameters of the recipient algorithms: RFC 9053 sections 5.1, 5.2 and 6.3.1.
export const HEADER_EPHEMERAL_KEY = -1;
export const HEADER_STATIC_KEY = -2;
export const HEADER_STATIC_KEY_ID = -3;
export const HEADER_SALT = -20;
export const HEADER_PARTY_U_IDENTITY = -21;
export const HEADER_PARTY_U_NONCE = -22;
export const HEADER_PARTY_U_OTHER = -23;
export const HEADER_PARTY_V_IDENTITY = -24;
export const HEADER_PARTY_V_NONCE = -25;
export const HEADER_PARTY_V_OTHER = -26;

// OSCORE (RFC 8613) and EDHOC (RFC 9528).
export const HEADER_KID_CONTEXT = 10;
export const HEADER_KCWT = 13;
export const HEADER_KCCS = 14;

// Receipts, their verifiable data structure and its proofs.
export const HEADER_RECEIPTS = 394;
export const HEADER_VDS = 395;
export const HEADER_VDP = 396;
