// Plugins without cryptography, for the part of a message that is not under test.
import type { MacAlgorithm, SignatureAlgorithm } from '@x/cose-core';
import { KTY_SYMMETRIC, SYMMETRIC_K } from '@x/cose-core/iana';
import { equalBytes } from '@x/cose-core/toolkit';

/** A MAC whose tag is its key, so a message verifies only if its recipient conveyed that key. */
export function keyRevealingMac(id: string, keyLength: number): MacAlgorithm {
  return {
    kind: 'mac',
    id,
    name: id,
    keys: [{ kty: KTY_SYMMETRIC }],
    keyLength,
    tagLength: keyLength,
    mac: (key) => key.bytes(SYMMETRIC_K),
  };
}

/** A signature that is a copy of the data. */
export const copyingSignature: SignatureAlgorithm = {
  kind: 'signature',
  id: 'stand-in signature',
  name: 'stand-in signature',
  keys: [{ kty: KTY_SYMMETRIC }],
  sign: (_, data) => new Uint8Array(data),
  verify: (_, data, signature) => equalBytes(data, signature),
};
