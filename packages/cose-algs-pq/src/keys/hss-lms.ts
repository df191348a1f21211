// The public key of a hierarchy of trees (RFC 8554 section 6.1), as a COSE key type (RFC 8778).
import { CoseError, type CoseKey, type KeyType } from '@x/cose-core';
import { HSS_LMS_PUB, KTY_HSS_LMS } from '@x/cose-core/iana';
import { isBytes } from '@x/cose-core/toolkit';
import { parseTree, PUBLIC_KEY_LENGTH, WORD, wordAt, type Tree } from '../algorithms/lms.ts';

const MAX_LEVELS = 8;

/** How many trees deep a signature goes, and the tree that it starts from. */
export interface Hierarchy {
  readonly levels: number;
  readonly top: Tree;
}

function parseHierarchy(pub: unknown): Hierarchy {
  const length = WORD + PUBLIC_KEY_LENGTH;
  if (!isBytes(pub) || pub.length !== length) {
    throw new CoseError('ERR_KEY_INVALID', `the HSS-LMS key's pub must be ${length} bytes`);
  }
  const levels = wordAt(pub, 0);
  if (levels < 1 || levels > MAX_LEVELS) {
    throw new CoseError(
      'ERR_KEY_INVALID',
      `an HSS-LMS key has 1 to ${MAX_LEVELS} levels, not ${levels}`,
    );
  }
  const top = parseTree(pub.subarray(WORD));
  if (top) return { levels, top };
  throw new CoseError(
    'ERR_KEY_UNSUPPORTED',
    "the HSS-LMS key's parameter set is not supported: use one of the SHA-256 sets of RFC 8554",
  );
}

/** A key's parsed form, for `key.derive`. */
export const hierarchyOf = (key: CoseKey): Hierarchy => parseHierarchy(key.get(HSS_LMS_PUB));

/** The key type of HSS/LMS public keys. Register it to import them. */
export const HSS_LMS_KEY: KeyType = {
  kind: 'keyType',
  id: KTY_HSS_LMS,
  name: 'HSS-LMS',
  privateLabels: [],
  thumbprintLabels: [HSS_LMS_PUB],
  check(parameters) {
    parseHierarchy(parameters.get(HSS_LMS_PUB));
  },
};
