import type { CborErrorCode } from '@x/cbor-canonical';

/** Every code that a `CoseError` can carry. A code keeps its meaning from release to release. */
export type CoseErrorCode =
  | CborErrorCode
  // The call
  | 'ERR_INVALID_ARGUMENT'
  | 'ERR_UNSUPPORTED'
  // Structure and headers
  | 'ERR_MESSAGE_MALFORMED'
  | 'ERR_MESSAGE_TYPE'
  | 'ERR_HEADER_INVALID'
  | 'ERR_CRIT_INVALID'
  | 'ERR_CRIT_NOT_UNDERSTOOD'
  | 'ERR_TYP_MISMATCH'
  | 'ERR_PAYLOAD_MISSING'
  | 'ERR_PAYLOAD_NOT_DETACHED'
  | 'ERR_PAYLOAD_LENGTH'
  | 'ERR_IV_INVALID'
  | 'ERR_RECIPIENT_INVALID'
  | 'ERR_KDF_CONTEXT_MISMATCH'
  // Algorithms
  | 'ERR_PLUGIN_INVALID'
  | 'ERR_PLUGIN_DUPLICATE'
  | 'ERR_ALG_MISSING'
  | 'ERR_ALG_AMBIGUOUS'
  | 'ERR_ALG_NOT_REGISTERED'
  | 'ERR_ALG_WRONG_KIND'
  | 'ERR_ALG_NOT_PROTECTED'
  | 'ERR_ALG_NO_AAD'
  | 'ERR_ALG_FAILED'
  | 'ERR_ALG_WEAK'
  | 'ERR_PAYLOAD_TOO_LARGE'
  // Keys
  | 'ERR_KEY_INVALID'
  | 'ERR_KEY_UNSUPPORTED'
  | 'ERR_KEY_ENCRYPTED'
  | 'ERR_KEY_NOT_EXTRACTABLE'
  | 'ERR_KEY_NO_PUBLIC_FORM'
  | 'ERR_KEY_MISMATCH'
  | 'ERR_KEY_NOT_FOUND'
  | 'ERR_KEY_SET_UNAVAILABLE'
  | 'ERR_SENDER_KEY_UNTRUSTED'
  // Verdicts
  | 'ERR_SIGNATURE_INVALID'
  | 'ERR_SIGNATURE_POLICY'
  | 'ERR_COUNTERSIGNATURE_MISSING'
  | 'ERR_MAC_INVALID'
  | 'ERR_DECRYPTION_FAILED'
  | 'ERR_HASH_MISMATCH'
  // Tokens
  | 'ERR_CWT_MALFORMED'
  | 'ERR_CWT_UNAUTHENTICATED'
  | 'ERR_CWT_CLAIM_INVALID'
  | 'ERR_CWT_CLAIM_MISSING'
  | 'ERR_CWT_CLAIM_CONFLICT'
  | 'ERR_CWT_EXPIRED'
  | 'ERR_CWT_NOT_YET_VALID'
  | 'ERR_CWT_ISSUED_IN_FUTURE'
  | 'ERR_CWT_TOO_OLD'
  | 'ERR_CWT_ISSUER'
  | 'ERR_CWT_SUBJECT'
  | 'ERR_CWT_AUDIENCE'
  | 'ERR_CWT_AUDIENCE_UNCHECKED'
  // Status lists
  | 'ERR_STATUS_REVOKED'
  | 'ERR_STATUS_SUSPENDED'
  | 'ERR_STATUS_OTHER'
  | 'ERR_STATUS_MISSING'
  | 'ERR_STATUS_UNAVAILABLE'
  | 'ERR_STATUS_LIST_MALFORMED'
  // Receipts
  | 'ERR_RECEIPT_MISSING'
  | 'ERR_RECEIPT_MALFORMED'
  | 'ERR_RECEIPT_UNSUPPORTED'
  | 'ERR_RECEIPT_INVALID'
  // Certificates
  | 'ERR_X509_MISSING'
  | 'ERR_X509_MALFORMED'
  | 'ERR_X509_UNTRUSTED'
  | 'ERR_X509_SIGNATURE'
  | 'ERR_X509_VALIDITY'
  | 'ERR_X509_NOT_CA'
  | 'ERR_X509_PATH_LENGTH'
  | 'ERR_X509_KEY_USAGE'
  | 'ERR_X509_CRITICAL_EXTENSION'
  | 'ERR_X509_THUMBPRINT'
  | 'ERR_X509_REVOKED'
  | 'ERR_X509_REVOCATION_UNKNOWN'
  // Limits
  | 'ERR_LIMIT_MESSAGE_SIZE'
  | 'ERR_LIMIT_LAYERS'
  | 'ERR_LIMIT_RECIPIENT_DEPTH'
  | 'ERR_LIMIT_CWT_NESTING'
  | 'ERR_LIMIT_STATUS_LIST'
  | 'ERR_LIMIT_OPERATIONS'
  | 'ERR_LIMIT_KEY_TRIALS'
  | 'ERR_LIMIT_RSA_MODULUS'
  | 'ERR_LIMIT_ITERATIONS';

/**
 * The error of every failure. Branch on `code`; the message is for people, and never holds secret
 * key material.
 */
export class CoseError extends Error {
  override name = 'CoseError';
  declare readonly code: CoseErrorCode;

  constructor(code: CoseErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
