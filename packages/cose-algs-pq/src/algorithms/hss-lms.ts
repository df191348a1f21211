// The hierarchy of trees (RFC 8554 section 6), as a COSE algorithm and key type (RFC 8778).
import { CoseError, type CoseKey, type KeyType, type SignatureAlgorithm } from '@x/cose-core';
import { isBytes } from '@x/cose-core/toolkit';
import { KTY_HSS_LMS, PUB } from '../labels.ts';
import { parseTree, PUBLIC_KEY_LENGTH, verifyLms, WORD, wordAt, type Tree } from './lms.ts';

const MAX_LEVELS = 8;

interface Hierarchy {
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
    throw new CoseError('ERR_KEY_INVALID', `an HSS-LMS key has 1 to ${MAX_LEVELS} levels`);
  }
  const top = parseTree(pub.subarray(WORD));
  if (top) return { levels, top };
  throw new CoseError('ERR_KEY_UNSUPPORTED', "the HSS-LMS key's parameter set is not in RFC 8554");
}

const hierarchyOf = (key: CoseKey) => parseHierarchy(key.get(PUB));

/** Section 6.3. The key fixes the number of levels, and each level's key the next length. */
function verifyHss(key: CoseKey, message: readonly Uint8Array[], signature: Uint8Array): boolean {
  const { levels, top } = key.derive(hierarchyOf);
  if (signature.length < WORD || wordAt(signature, 0) !== levels - 1) return false;
  let tree = top;
  let rest = signature.subarray(WORD);
  for (let level = 1; level < levels; level++) {
    const { signatureLength } = tree;
    const signedKey = rest.subarray(signatureLength, signatureLength + PUBLIC_KEY_LENGTH);
    const next = parseTree(signedKey);
    if (!next || !verifyLms(tree, [signedKey], rest.subarray(0, signatureLength))) return false;
    tree = next;
    rest = rest.subarray(signatureLength + PUBLIC_KEY_LENGTH);
  }
  return verifyLms(tree, message, rest);
}

/** The key type of HSS/LMS public keys. Register it to import them. */
export const HSS_LMS_KEY: KeyType = {
  kind: 'keyType',
  id: KTY_HSS_LMS,
  name: 'HSS-LMS',
  privateLabels: [],
  thumbprintLabels: [PUB],
  check: (parameters) => void parseHierarchy(parameters.get(PUB)),
};

/** HSS/LMS (RFC 8778). It only verifies: a signer must keep durable state, or its key is lost. */
export const HSS_LMS: SignatureAlgorithm = {
  kind: 'signature',
  id: -46,
  name: 'HSS-LMS',
  keys: [{ kty: KTY_HSS_LMS }],
  checkKey: (key) => void key.derive(hierarchyOf),
  verify: (key, data, signature) => verifyHss(key, [data], signature),
  verifyChunks: verifyHss,
};
