import type { Label } from '@x/cose-core';
import { unsupportedKey } from '../errors.ts';
import { algorithmNamed } from '../jwk/members.ts';
import { isOid, MGF1, nameOfOid, SHA2_OIDS } from './oids.ts';
import { explicit, OID, type DerReader } from './reader.ts';

const DEFAULT_SALT_LENGTH = 20;

function readHash(reader: DerReader | undefined): string | undefined {
  return reader && nameOfOid(reader.enter().read(OID), SHA2_OIDS);
}

/** The one algorithm that a key's RSASSA-PSS-params (RFC 4055 section 3.1) leave it. */
export function readPssAlgorithm(reader: DerReader): Label {
  const hash = readHash(reader.optional(explicit(0)));
  const mask = reader.optional(explicit(1))?.enter();
  const maskHash = mask && isOid(mask.read(OID), MGF1) ? readHash(mask) : undefined;
  const shortestSalt = reader.optional(explicit(2))?.number() ?? DEFAULT_SALT_LENGTH;
  const trailer = reader.optional(explicit(3))?.number() ?? 1;
  reader.end();
  // RFC 8230 section 2: one hash for message and mask, and a salt as long as its output.
  if (hash && hash === maskHash && shortestSalt * 8 <= Number(hash) && trailer === 1) {
    return algorithmNamed(`PS${hash}`);
  }
  throw unsupportedKey("the key's RSASSA-PSS parameters allow none of PS256, PS384 and PS512");
}
