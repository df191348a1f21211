// RSAES-OAEP key transport: RFC 8230 section 3.
import type { KeyWrapAlgorithm } from '@x/cose-core';
import { KTY_RSA } from '@x/cose-core/iana';
import type { OaepEngine } from '../engines/primitives.ts';
import { checkRsaKey } from '../keys/material.ts';
import type { RsaParameters } from '../parameters.ts';

/** One OAEP algorithm on one engine. */
export function oaepAlgorithm(
  { id, name, scheme }: RsaParameters,
  engine: OaepEngine,
): KeyWrapAlgorithm {
  return {
    kind: 'recipient',
    method: 'keyTransport',
    authenticatesSender: false,
    id,
    name,
    keys: [{ kty: KTY_RSA }],
    checkKey: (key, limits) => checkRsaKey(scheme, key, limits),
    ...engine(scheme),
  };
}
