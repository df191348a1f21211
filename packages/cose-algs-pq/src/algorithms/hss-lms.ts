// The hierarchy of trees (RFC 8554 section 6), as a COSE algorithm (RFC 8778).
import type { CoseKey, SignatureAlgorithm } from '@x/cose-core';
import { KTY_HSS_LMS } from '@x/cose-core/iana';
import { inThisRealm } from '@x/cose-core/toolkit';
import { hierarchyOf } from '../keys/hss-lms.ts';
import type { SignatureParameters } from '../parameters.ts';
import { parseTree, PUBLIC_KEY_LENGTH, verifyLms, WORD, wordAt } from './lms.ts';

/** Section 6.3. The key fixes the number of levels, and each level's key the next length. */
function verifyHss(key: CoseKey, chunks: readonly Uint8Array[], given: Uint8Array): boolean {
  const [message, signature] = [chunks.map(inThisRealm), inThisRealm(given)];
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

/** HSS/LMS, for verifying. */
export function hssLmsAlgorithm({ id, name }: SignatureParameters): SignatureAlgorithm {
  return {
    kind: 'signature',
    id,
    name,
    keys: [{ kty: KTY_HSS_LMS }],
    checkKey(key) {
      key.derive(hierarchyOf);
    },
    verify: (key, data, signature) => verifyHss(key, [data], signature),
    verifyChunks: verifyHss,
  };
}
