// One Leighton-Micali tree, with the SHA-256 parameter sets of RFC 8554 sections 4 and 5.
import { sha256 } from '@noble/hashes/sha2.js';
import { equalBytes } from '@x/cose-core/toolkit';

/** Bytes in a type code or a counter. */
export const WORD = 4;
const HASH = 32;
const IDENTIFIER = 16;
/** Bytes in an LMS public key: two type codes, the tree's identifier and its root. */
export const PUBLIC_KEY_LENGTH = 56;
/** Every hash starts with the identifier, a 32-bit number and a 16-bit number. */
const PREFIX = 22;

const D_PBLC = 0x8080;
const D_MESG = 0x8181;
const D_LEAF = 0x8282;
const D_INTR = 0x8383;

/** A one-time signature scheme: `w`, `p` and `ls` of section 4.1. */
interface OneTimeScheme {
  readonly digitBits: number;
  readonly chains: number;
  readonly checksumShift: number;
}

const ONE_TIME_SCHEMES: Readonly<Record<number, OneTimeScheme>> = {
  1: { digitBits: 1, chains: 265, checksumShift: 7 },
  2: { digitBits: 2, chains: 133, checksumShift: 6 },
  3: { digitBits: 4, chains: 67, checksumShift: 4 },
  4: { digitBits: 8, chains: 34, checksumShift: 0 },
};

const TREE_HEIGHTS: Readonly<Record<number, number>> = { 5: 5, 6: 10, 7: 15, 8: 20, 9: 25 };

/** A parsed LMS public key. */
export interface Tree extends OneTimeScheme {
  readonly treeType: number;
  readonly oneTimeType: number;
  readonly height: number;
  readonly identifier: Uint8Array;
  readonly root: Uint8Array;
  /** Bytes in each of its signatures. */
  readonly signatureLength: number;
}

/** The big-endian 32-bit number at an offset that the caller has checked. */
export function wordAt(bytes: Uint8Array, offset: number): number {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(offset);
}

/** Reads a public key (section 5.3), unless its length is wrong or a type code unknown. */
export function parseTree(bytes: Uint8Array): Tree | undefined {
  if (bytes.length !== PUBLIC_KEY_LENGTH) return undefined;
  const treeType = wordAt(bytes, 0);
  const oneTimeType = wordAt(bytes, WORD);
  const height = TREE_HEIGHTS[treeType];
  const scheme = ONE_TIME_SCHEMES[oneTimeType];
  if (!height || !scheme) return undefined;
  return {
    ...scheme,
    treeType,
    oneTimeType,
    height,
    identifier: bytes.subarray(2 * WORD, -HASH),
    root: bytes.subarray(-HASH),
    signatureLength: 3 * WORD + HASH * (1 + scheme.chains + height),
  };
}

function writePrefix(block: Uint8Array, tree: Tree, node: number, tag: number): Uint8Array {
  block.set(tree.identifier);
  block.set([node >>> 24, node >>> 16, node >>> 8, node, tag >>> 8, tag], IDENTIFIER);
  return block;
}

function startHash(tree: Tree, node: number, domain: number) {
  return sha256.create().update(writePrefix(new Uint8Array(PREFIX), tree, node, domain));
}

/** The digits of a digest and then of its checksum (sections 3.1.3 and 4.4). */
function digitsOf({ digitBits, chains, checksumShift }: Tree, digest: Uint8Array): number[] {
  const largest = 2 ** digitBits - 1;
  const split = (bytes: Iterable<number>) =>
    [...bytes].flatMap((byte) =>
      Array.from(
        { length: 8 / digitBits },
        (_, i) => (byte >> (8 - digitBits * (i + 1))) & largest,
      ),
    );
  const digits = split(digest);
  const checksum = digits.reduce((sum, digit) => sum + largest - digit, 0) << checksumShift;
  return [...digits, ...split([checksum >> 8, checksum & 0xff])].slice(0, chains);
}

/** The one-time public key that would have made a signature (algorithm 4b). */
function oneTimeKey(
  tree: Tree,
  leaf: number,
  values: Uint8Array,
  message: readonly Uint8Array[],
): Uint8Array {
  const messageHash = startHash(tree, leaf, D_MESG).update(values.subarray(0, HASH));
  for (const chunk of message) messageHash.update(chunk);

  const keyHash = startHash(tree, leaf, D_PBLC);
  const block = new Uint8Array(PREFIX + 1 + HASH);
  const link = block.subarray(PREFIX + 1);
  for (const [chain, digit] of digitsOf(tree, messageHash.digest()).entries()) {
    writePrefix(block, tree, leaf, chain);
    link.set(values.subarray((chain + 1) * HASH, (chain + 2) * HASH));
    for (let step = digit; step < 2 ** tree.digitBits - 1; step++) {
      block[PREFIX] = step;
      link.set(sha256(block));
    }
    keyHash.update(link);
  }
  return keyHash.digest();
}

/** Verifies an LMS signature (algorithms 6 and 6a). */
export function verifyLms(
  tree: Tree,
  message: readonly Uint8Array[],
  signature: Uint8Array,
): boolean {
  if (signature.length !== tree.signatureLength) return false;
  const leaf = wordAt(signature, 0);
  const path = signature.length - tree.height * HASH;
  if (
    leaf >= 2 ** tree.height ||
    wordAt(signature, WORD) !== tree.oneTimeType ||
    wordAt(signature, path - WORD) !== tree.treeType
  ) {
    return false;
  }

  const key = oneTimeKey(tree, leaf, signature.subarray(2 * WORD, path - WORD), message);
  let node = 2 ** tree.height + leaf;
  let value = startHash(tree, node, D_LEAF).update(key).digest();
  for (let at = path; node > 1; at += HASH, node >>= 1) {
    const sibling = signature.subarray(at, at + HASH);
    const [left, right] = node % 2 === 1 ? [sibling, value] : [value, sibling];
    value = startHash(tree, node >> 1, D_INTR)
      .update(left)
      .update(right)
      .digest();
  }
  return equalBytes(value, tree.root);
}
