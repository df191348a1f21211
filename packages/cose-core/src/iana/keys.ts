// Parameters that every key may have: RFC 9052 section 7.1.
export const KEY_KTY = 1;
export const KEY_KID = 2;
export const KEY_ALG = 3;
export const KEY_OPS = 4;
export const KEY_BASE_IV = 5;

// Values of key_ops.
export const OP_SIGN = 1;
export const OP_VERIFY = 2;
export const OP_ENCRYPT = 3;
export const OP_DECRYPT = 4;
export const OP_WRAP_KEY = 5;
export const OP_UNWRAP_KEY = 6;
export const OP_DERIVE_KEY = 7;
export const OP_DERIVE_BITS = 8;
export const OP_MAC_CREATE = 9;
export const OP_MAC_VERIFY = 10;

// Key types.
export const KTY_OKP = 1;
export const KTY_EC2 = 2;
export const KTY_RSA = 3;
export const KTY_SYMMETRIC = 4;
export const KTY_HSS_LMS = 5;
export const KTY_AKP = 7;

// Parameters of EC2 and OKP keys (OKP has no y): RFC 9053 sections 7.1 and 7.2.
export const EC_CRV = -1;
export const EC_X = -2;
export const EC_Y = -3;
export const EC_D = -4;

// Curves.
export const CRV_P256 = 1;
export const CRV_P384 = 2;
export const CRV_P521 = 3;
export const CRV_X25519 = 4;
export const CRV_X448 = 5;
export const CRV_ED25519 = 6;
export const CRV_ED448 = 7;
export const CRV_SECP256K1 = 8;
export const CRV_BRAINPOOL_P256R1 = 256;
export const CRV_BRAINPOOL_P384R1 = 258;
export const CRV_BRAINPOOL_P512R1 = 259;

// The parameter of a symmetric key: RFC 9053 section 7.3.
export const SYMMETRIC_K = -1;

// The parameter of an HSS-LMS key: RFC 8778.
export const HSS_LMS_PUB = -1;

// Parameters of AKP keys: RFC 9964.
export const AKP_PUB = -1;
export const AKP_PRIV = -2;

// Parameters of RSA keys: RFC 8230 section 4.
export const RSA_N = -1;
export const RSA_E = -2;
export const RSA_D = -3;
export const RSA_P = -4;
export const RSA_Q = -5;
export const RSA_DP = -6;
export const RSA_DQ = -7;
export const RSA_QINV = -8;
export const RSA_OTHER = -9;
export const RSA_R_I = -10;
export const RSA_D_I = -11;
export const RSA_T_I = -12;
