import type { CborValue } from '@x/cbor-canonical';
import { EMPTY, isBytes } from '../bytes.ts';
import { decodeCbor, isArray } from '../cbor.ts';
import { CoseError } from '../errors.ts';
import { checkHeaders, type MessageHeaders } from '../headers/buckets.ts';
import { isLabelMap } from '../labels.ts';
import type { Budget } from '../limits.ts';

/** What a message body, a signer, a recipient and a countersignature all begin with. */
export interface Layer extends MessageHeaders {
  /** The protected bucket as it goes into a to-be-signed structure. */
  readonly protectedBytes: Uint8Array;
  /** The payload, ciphertext or signature; `null` where it is detached. */
  readonly content: Uint8Array | null;
  readonly fields: readonly CborValue[];
}

export function malformed(message: string): CoseError {
  return new CoseError('ERR_MESSAGE_MALFORMED', message);
}

/** Parses an array of `length` fields that begins with the two buckets and some content. */
export function parseLayer(budget: Budget, fields: CborValue, name: string, length: number): Layer {
  if (!isArray(fields) || fields.length !== length) {
    throw malformed(`a ${name} must be an array of ${length} items`);
  }
  const [received, unprotectedHeaders, content] = fields;
  if (!isBytes(received)) throw malformed('the protected headers must be a byte string');
  if (content !== null && !isBytes(content)) {
    throw malformed(`the content of a ${name} must be a byte string`);
  }
  // A copy, so that no later change to the caller's buffer shows in headers that were verified.
  const own = new Uint8Array(received);
  const protectedHeaders = own.length > 0 ? decodeCbor(own, budget) : new Map();
  if (!isLabelMap(protectedHeaders) || !isLabelMap(unprotectedHeaders)) {
    throw malformed('the headers must be maps with integer or text labels');
  }
  const { alg, kid } = checkHeaders(protectedHeaders, unprotectedHeaders);
  // RFC 9052 section 4.4: with no protected headers, a zero-length string is signed.
  const protectedBytes = protectedHeaders.size > 0 ? own : EMPTY;
  return { protectedHeaders, unprotectedHeaders, alg, kid, protectedBytes, content, fields };
}

/** The signature or tag of a Sign1, Mac0 or Mac. */
export function authenticatorOf({ fields }: Layer): Uint8Array {
  const authenticator = fields[3];
  if (isBytes(authenticator)) return authenticator;
  throw malformed('the signature or tag must be a byte string');
}
