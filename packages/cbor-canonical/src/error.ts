/** Why the codec refused. Codes are stable; messages are not. */
export type CborErrorCode =
  | 'ERR_CBOR_MALFORMED'
  | 'ERR_CBOR_TRUNCATED'
  | 'ERR_CBOR_TRAILING_BYTES'
  | 'ERR_CBOR_DUPLICATE_KEY'
  | 'ERR_CBOR_INVALID_UTF8'
  | 'ERR_CBOR_NOT_DETERMINISTIC'
  | 'ERR_CBOR_UNSUPPORTED'
  | 'ERR_LIMIT_DEPTH'
  | 'ERR_LIMIT_ITEMS';

/** Every failure of this package. Its message never quotes content, which may be a secret key. */
export class CborError extends Error {
  override readonly name = 'CborError';
  declare readonly code: CborErrorCode;
  /** Where in the input the offending item starts; `undefined` if the fault has no such place. */
  declare readonly offset: number | undefined;

  constructor(code: CborErrorCode, message: string, offset?: number) {
    super(offset === undefined ? message : `${message} at byte ${offset}`);
    this.code = code;
    this.offset = offset;
  }
}

/** Gives a code to what the engine throws when a stack, string, bigint or buffer is too large. */
export function toCborError(error: unknown, offset?: number): CborError {
  if (error instanceof CborError) return error;
  // Engines agree on no class or code for a full stack, only on these words.
  return /stack|recursion/.test(String(error))
    ? new CborError('ERR_LIMIT_DEPTH', 'CBOR too deep for this runtime', offset)
    : new CborError('ERR_CBOR_UNSUPPORTED', 'CBOR too large for this runtime', offset);
}
