// AES key wrap as a COSE algorithm: RFC 9053 section 6.2.1.
import { CoseError, type KeyWrapAlgorithm } from '@x/cose-core';
import { KTY_SYMMETRIC } from '@x/cose-core/iana';
import type { Cipher } from '../engines/primitives.ts';
import type { AesParameters } from '../parameters.ts';

/** The unit of key wrap, and the length of its integrity check. */
const SEMIBLOCK = 8;

/** Far above any key, and it bounds the work: unwrapping runs AES twelve times for 16 bytes. */
const MAX_KEY_LENGTH = 1024;

/** RFC 3394 section 2: at least two semiblocks. Engines differ in what they do with the rest. */
function isWrappable(length: number): boolean {
  return length % SEMIBLOCK === 0 && length >= 2 * SEMIBLOCK && length <= MAX_KEY_LENGTH;
}

/** A key wrap algorithm on one engine. */
export function keyWrapAlgorithm(
  parameters: AesParameters,
  engine: (parameters: AesParameters) => Cipher<[]>,
): KeyWrapAlgorithm {
  const cipher = engine(parameters);
  return {
    kind: 'recipient',
    method: 'keyWrap',
    ...parameters,
    keys: [{ kty: KTY_SYMMETRIC }],
    authenticatesSender: true,
    wrap(key, contentKey) {
      if (isWrappable(contentKey.length)) return cipher.seal(key, contentKey);
      throw new CoseError(
        'ERR_UNSUPPORTED',
        `${parameters.name} wraps keys of 16 to ${MAX_KEY_LENGTH} bytes in steps of 8, not one of ${contentKey.length} bytes: use a content key of such a length`,
      );
    },
    unwrap: (key, wrapped) =>
      isWrappable(wrapped.length - SEMIBLOCK) ? cipher.open(key, wrapped) : undefined,
  };
}
