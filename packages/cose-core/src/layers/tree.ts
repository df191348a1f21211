import { isArray } from '../cbor.ts';
import { CoseError } from '../errors.ts';
import type { Budget } from '../limits.ts';
import { decodeEnvelope, parseBody, statedKind, type Envelope } from './envelope.ts';
import { ENCRYPT, ENCRYPT0, MAC, MAC0, SIGN, SIGN1 } from './kinds.ts';
import type { MessageKind, MessageType } from './kinds.ts';
import { authenticatorOf, malformed, type Layer } from './layer.ts';
import { parseRecipients, parseSigners, type RecipientNode } from './signers-and-recipients.ts';

/** A layer with the signers or recipients below it. */
export interface LayerNode {
  readonly layer: Layer;
  /** The signature or tag that follows the content in a Sign1, Mac0 or Mac. */
  readonly authenticator: Uint8Array | undefined;
  readonly inner: readonly LayerNode[];
}

/** The whole structure of a message, for work that needs no key. */
export interface Tree extends LayerNode {
  readonly envelope: Envelope;
  /** One type; or the two that share the shape of an untagged message. */
  readonly kinds: readonly [MessageKind, ...MessageKind[]];
}

/** A path of indexes to a signer or recipient: `[]` is the body, `[0]` its first inner layer. */
export type LayerPath = readonly number[];

function kindsByShape({ item }: Envelope): Tree['kinds'] {
  const length = isArray(item) ? item.length : 0;
  if (length === ENCRYPT0.length) return [ENCRYPT0];
  if (length === MAC.length) return [MAC];
  if (length !== SIGN1.length) throw malformed('a COSE message is an array of 3, 4 or 5 items');
  // Every signer has the shape of a recipient, so COSE_Encrypt's rules parse both.
  return isArray(item) && isArray(item[item.length - 1]) ? [ENCRYPT, SIGN] : [SIGN1, MAC0];
}

function nodeOf(layer: Layer & Partial<RecipientNode>): LayerNode {
  return { layer, authenticator: undefined, inner: layer.recipients?.map(nodeOf) ?? [] };
}

export function parseTree(budget: Budget, message: Uint8Array, type?: MessageType): Tree {
  const envelope = decodeEnvelope(budget, message);
  const stated = statedKind(envelope, type);
  const kinds: Tree['kinds'] = stated ? [stated] : kindsByShape(envelope);
  const [kind] = kinds;
  const layer = parseBody(budget, envelope, kind);
  const authenticator = [SIGN1, MAC0, MAC].includes(kind) ? authenticatorOf(layer) : undefined;
  let inner: readonly Layer[] = [];
  if (kind === SIGN) inner = parseSigners(budget, layer);
  if (kind === MAC || kind === ENCRYPT) inner = parseRecipients(budget, layer);
  return { envelope, kinds, layer, authenticator, inner: inner.map(nodeOf) };
}

function noSuchTarget(): CoseError {
  return new CoseError(
    'ERR_INVALID_ARGUMENT',
    'target must be the path of a signer or recipient of the message, such as [0]',
  );
}

/** The layer that a caller's path leads to. */
export function nodeAt(tree: LayerNode, path: LayerPath): LayerNode {
  if (!isArray(path)) throw noSuchTarget();
  let node = tree;
  for (const index of path) {
    const next = Number.isInteger(index) ? node.inner[index] : undefined;
    if (!next) throw noSuchTarget();
    node = next;
  }
  return node;
}
