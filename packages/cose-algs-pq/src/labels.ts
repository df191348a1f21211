/** The key type of RFC 8778. */
export const KTY_HSS_LMS = 5;
/** The key type of RFC 9964. */
export const KTY_AKP = 7;
/** The public key, in both key types. */
export const PUB = -1;
/** The private key of an AKP key. */
export const PRIV = -2;
