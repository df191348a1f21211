import { CborTag, type Bytes } from '@x/cbor-canonical';
import { unshared } from '../bytes.ts';
import { publicHeaders, type MessageHeaders } from '../headers/buckets.ts';
import type { Label } from '../labels.ts';
import type { MessageType } from '../layers/kinds.ts';
import { parseTree, type LayerNode, type Tree } from '../layers/tree.ts';
import { createBudget, limitsOf, type Limits } from '../limits.ts';
import { checkOptionNames } from '../options/names.ts';
import type { Registry } from '../plugins/registry.ts';

/** Options for reading a message's structure. */
export interface DecodeOptions {
  /** The type of an untagged message. A tagged one must then be of this type too. */
  readonly type?: MessageType | undefined;
  /** Lets an untagged message's algorithm settle its type. */
  readonly registry?: Registry | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

/** A body, signer or recipient as it was sent. Nothing in it can be trusted. */
export interface UnverifiedLayer extends MessageHeaders {
  /** The payload, ciphertext or signer's signature; `null` where it is detached. */
  readonly unverifiedContent: Bytes | null;
  /** Its signers or recipients. */
  readonly layers: readonly UnverifiedLayer[];
}

/** A message as it was sent. It has no `payload` and no `key`, so it cannot pass for a result. */
export interface UnverifiedMessage extends UnverifiedLayer {
  readonly verified: false;
  /** `undefined` where an untagged message could be of two types. */
  readonly type: MessageType | undefined;
  readonly possibleTypes: readonly MessageType[];
  /** Its CBOR tags, outermost first. */
  readonly tags: readonly number[];
  /** The signature of a Sign1, or the tag of a Mac0 or Mac. */
  readonly authenticator: Bytes | undefined;
}

function describe({ layer, inner }: LayerNode): UnverifiedLayer {
  return {
    ...publicHeaders(layer),
    unverifiedContent: layer.content && unshared(layer.content),
    layers: inner.map(describe),
  };
}

const TYPE_BY_ALGORITHM: Partial<Record<string, MessageType>> = {
  signature: 'sign1',
  mac: 'mac0',
  encryption: 'encrypt',
};

function impliedType(alg: Label | undefined, registry?: Registry): MessageType | undefined {
  // Only the body of a COSE_Sign has no algorithm.
  if (alg === undefined) return 'sign';
  const algorithm = registry?.algorithms.get(alg);
  return algorithm && TYPE_BY_ALGORITHM[algorithm.kind];
}

function typesOf({ kinds, layer }: Tree, registry: Registry | undefined): MessageType[] {
  const types = kinds.map(({ type }) => type);
  const implied = impliedType(layer.alg, registry);
  return implied && types.includes(implied) ? [implied] : types;
}

/**
 * Shows a message's structure and headers without a key. It verifies nothing.
 *
 * @example
 * const { type, kid } = decodeUnverified(message);
 */
export function decodeUnverified(
  message: Uint8Array,
  options: DecodeOptions = {},
): UnverifiedMessage {
  checkOptionNames(options);
  const tree = parseTree(createBudget(limitsOf(options)), message, options.type);
  const possibleTypes = typesOf(tree, options.registry);
  const tags: number[] = [];
  for (let item = tree.envelope.root; item instanceof CborTag; item = item.value) {
    tags.push(Number(item.tag));
  }
  return {
    verified: false,
    type: possibleTypes.length === 1 ? possibleTypes[0] : undefined,
    possibleTypes,
    tags,
    ...describe(tree),
    authenticator: tree.authenticator && unshared(tree.authenticator),
  };
}
