import type { Label } from '@x/cose-core';
import { unsupportedKey } from '../errors.ts';
import { algorithmNamed } from '../jwk/members.ts';
import { isOid, MGF1, sha2BitsOf } from './oids.ts';
import { explicit, type DerReader } from './reader.ts';

const DEFAULT_SALT_LENGTH = 20;
/** `trailerFieldBC`, the only one that there is. */
const TRAILER = 1;

function readHashBits(reader: DerReader | undefined): number | undefined {
  return reader && sha2BitsOf(reader.enter().oid());
}

/** The one algorithm that a key's RSASSA-PSS-params (RFC 4055 section 3.1) leave it. */
export function readPssAlgorithm(reader: DerReader): Label {
  const hashBits = readHashBits(reader.optional(explicit(0)));
  const mask = reader.optional(explicit(1))?.enter();
  const maskBits = mask && isOid(mask.oid(), MGF1) ? readHashBits(mask) : undefined;
  const shortestSalt = reader.optional(explicit(2))?.number() ?? DEFAULT_SALT_LENGTH;
  const trailer = reader.optional(explicit(3))?.number() ?? TRAILER;
  reader.end();
  // RFC 8230 section 2: one hash for message and mask, and a salt as long as its output.
  if (hashBits && hashBits === maskBits && shortestSalt * 8 <= hashBits && trailer === TRAILER) {
    return algorithmNamed(`PS${hashBits}`);
  }
  throw unsupportedKey("the key's RSASSA-PSS parameters allow none of PS256, PS384 and PS512");
}
