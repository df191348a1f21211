import { CborTag, type CborValue } from '@x/cbor-canonical';
import { requireBytes } from '../bytes.ts';
import { decodeCbor } from '../cbor.ts';
import { CoseError } from '../errors.ts';
import { TAG_CWT, TAG_SELF_DESCRIBED } from '../iana/tags.ts';
import { quote } from '../labels.ts';
import { checkLimit, type Budget } from '../limits.ts';
import { KINDS, type MessageKind, type MessageType } from './kinds.ts';
import { parseLayer, type Layer } from './layer.ts';

/** A decoded message, apart from its tags. */
export interface Envelope {
  /** The item as it was decoded, tags and all. */
  readonly root: CborValue;
  /** The tag that states its type. */
  readonly tag: number | bigint | undefined;
  readonly item: CborValue;
}

function without(tag: number, item: CborValue): CborValue {
  return item instanceof CborTag && item.tag === tag ? item.value : item;
}

/** Decodes a message and takes off the self-described, CWT and COSE tags, in that order. */
export function decodeEnvelope(budget: Budget, message: Uint8Array): Envelope {
  const { length } = requireBytes(message, 'the message');
  checkLimit(budget, 'maxMessageBytes', 'ERR_LIMIT_MESSAGE_SIZE', length);
  const root = decodeCbor(message, budget);
  const outer = without(TAG_SELF_DESCRIBED, root);
  const inner = without(TAG_CWT, outer);
  if (inner instanceof CborTag) return { root, tag: inner.tag, item: inner.value };
  // RFC 8392 section 7.2: a COSE tag follows the CWT tag, so here it counts as the wrong tag.
  const hasCwtTag = inner !== outer;
  return { root, tag: hasCwtTag ? TAG_CWT : undefined, item: inner };
}

function wrongType(message: string): CoseError {
  return new CoseError('ERR_MESSAGE_TYPE', message);
}

/** The outermost layer of a message that must be of this type. */
export function parseBody(budget: Budget, { tag, item }: Envelope, kind: MessageKind): Layer {
  if (tag !== undefined && tag !== kind.tag) {
    throw wrongType(`a ${kind.name} has tag ${kind.tag}, not ${tag}`);
  }
  if (item instanceof CborTag) {
    throw wrongType(`a ${kind.name} has an array inside its tag, not tag ${item.tag}`);
  }
  return parseLayer(budget, item, kind.name, kind.length);
}

function kindNamed(type: MessageType): MessageKind {
  const kind = KINDS.find((each) => each.type === type);
  if (kind) return kind;
  const known = KINDS.map((each) => each.type).join(', ');
  throw new CoseError('ERR_INVALID_ARGUMENT', `type ${quote(type)} is not one of ${known}`);
}

/** The type that the caller states, or else the tag. An untagged message states none. */
export function statedKind({ tag }: Envelope, type?: MessageType): MessageKind | undefined {
  if (type) return kindNamed(type);
  if (tag === undefined) return undefined;
  const kind = KINDS.find((each) => each.tag === tag);
  if (kind) return kind;
  throw wrongType(`tag ${tag} is not that of a COSE message`);
}
