import { CborTag, type Bytes, type CborValue } from '@x/cbor-canonical';
import { encodeCbor, isArray } from '../cbor.ts';
import { CoseError } from '../errors.ts';
import { checkHeaders } from '../headers/buckets.ts';
import { criticalLabels } from '../headers/crit.ts';
import { labelIn } from '../headers/names.ts';
import { checkUnprotected, toHeaderMap, type HeaderInput } from '../headers/writing.ts';
import { isLabel, type Label, type LabelMap } from '../labels.ts';
import type { Envelope } from '../layers/envelope.ts';
import { nodeAt, parseTree, type LayerNode, type LayerPath, type Tree } from '../layers/tree.ts';
import { createBudget, limitsOf } from '../limits.ts';
import { checkOptionNames } from '../options/names.ts';
import type { DecodeOptions } from './unverified.ts';

/** Encodes new fields under the tags that a message came with. */
export function reencode({ root }: Envelope, fields: readonly CborValue[]): Bytes {
  const retag = (item: CborValue): CborValue =>
    item instanceof CborTag ? new CborTag(item.tag, retag(item.value)) : fields;
  return encodeCbor(retag(root));
}

/** Encodes a message with another unprotected bucket in one layer. All signed bytes stay. */
export function withUnprotected(tree: Tree, path: LayerPath, headers: LabelMap): Bytes {
  const rebuild = ({ layer, inner }: LayerNode, [index, ...below]: LayerPath): CborValue[] =>
    index === undefined
      ? [layer.fields[0], headers, ...layer.fields.slice(2)]
      : [
          ...layer.fields.slice(0, -1),
          inner.map((node, i) => (i === index ? rebuild(node, below) : node.layer.fields)),
        ];
  return reencode(tree.envelope, rebuild(tree, path));
}

/** What `editUnprotectedHeaders` changes. */
export interface HeaderEdit extends Omit<DecodeOptions, 'registry'> {
  /** Headers to add or replace. */
  readonly set?: HeaderInput | undefined;
  /** Headers to take out, by label or by the names that `set` takes. */
  readonly remove?: readonly Label[] | undefined;
  /** The signer or recipient to change. Default: the body. */
  readonly target?: LayerPath | undefined;
}

/**
 * Changes unprotected headers. No key is needed, and signatures and tags stay valid.
 *
 * @example
 * const withChain = editUnprotectedHeaders(message, { set: { x5chain: certificate } });
 */
export function editUnprotectedHeaders(message: Uint8Array, edit: HeaderEdit): Bytes {
  checkOptionNames(edit);
  const { set, remove = [], target = [], type } = edit;
  if (!isArray(remove) || !remove.every(isLabel)) {
    throw new CoseError('ERR_INVALID_ARGUMENT', 'remove must be an array of labels');
  }
  const tree = parseTree(createBudget(limitsOf(edit)), message, type);
  const { protectedHeaders, unprotectedHeaders } = nodeAt(tree, target).layer;
  const added = toHeaderMap(set);
  checkUnprotected(protectedHeaders, added);
  const removed = remove.map((label) => labelIn(unprotectedHeaders, label));
  const kept = [...unprotectedHeaders].filter(([label]) => !removed.includes(label));
  const headers = new Map([...kept, ...added]);
  criticalLabels(checkHeaders(protectedHeaders, headers));
  return withUnprotected(tree, target, headers);
}
