// The maps of sections 2, 4, 5 and 6.
import { CborTag, type CborValue } from '@x/cbor-canonical';
import { CoseError, type LabelMap } from '@x/cose-core';
import { TAG_SELF_DESCRIBED } from '@x/cose-core/iana';
import {
  checkLimit,
  countLayers,
  decodeCbor,
  isArray,
  isBytes,
  isLabelMap,
  quote,
  requireBytes,
  type Budget,
} from '@x/cose-core/toolkit';
import { FIELD, MESSAGE_TYPE, TAG_MESSAGE } from '../code-points.ts';
import { EMPTY, readHeaders, type MessageHeaders } from '../headers.ts';

/** The three kinds of message. */
export type MessageType = keyof typeof MESSAGE_TYPE;

/** A body, signer or recipient. */
export interface Layer {
  readonly headers: MessageHeaders;
  /** The protected field as it was received, or no bytes where it is absent. */
  readonly protectedBytes: Uint8Array;
  /** The payload or ciphertext. */
  readonly content: Uint8Array | undefined;
  /** A signer's signature, or the tag of a MACed body; no bytes in other layers. */
  readonly proof: Uint8Array;
  /** Its signers or recipients. */
  readonly layers: readonly Layer[];
  readonly fields: LabelMap;
}

/** A whole message. */
export interface Message extends Layer {
  readonly type: MessageType;
  readonly tags: readonly number[];
}

/** The fields that a layer has beside its two buckets. */
const SHAPES: Readonly<
  Record<MessageType | 'signer' | 'recipient', readonly (keyof typeof FIELD)[]>
> = {
  sign: ['type', 'content', 'signatures'],
  encrypt: ['type', 'content', 'recipients'],
  mac: ['type', 'content', 'tag', 'recipients'],
  signer: ['signature'],
  recipient: ['content', 'recipients'],
};

interface Parser {
  readonly budget: Budget;
  readonly strict: boolean;
}

function malformed(message: string): CoseError {
  return new CoseError('ERR_MESSAGE_MALFORMED', message);
}

function requireMap(value: CborValue, what: string): LabelMap {
  if (isLabelMap(value)) return value;
  throw malformed(`${what} must be a map with integer or text labels`);
}

function bytesAt(fields: LabelMap, name: keyof typeof FIELD): Uint8Array {
  const value = fields.get(FIELD[name]);
  if (isBytes(value)) return value;
  throw malformed(`the ${name} field must be a byte string`);
}

function parseInner(
  parser: Parser,
  items: CborValue,
  shape: 'signer' | 'recipient',
  depth: number,
): Layer[] {
  if (!isArray(items) || items.length === 0)
    throw malformed(`the ${shape}s must be an array of at least one`);
  if (shape === 'recipient') {
    checkLimit(parser.budget, 'maxRecipientDepth', 'ERR_LIMIT_RECIPIENT_DEPTH', depth);
  }
  countLayers(parser.budget, items.length);
  return items.map((item) => parseLayer(parser, requireMap(item, `a ${shape}`), shape, depth));
}

function parseLayer(
  parser: Parser,
  fields: LabelMap,
  shape: keyof typeof SHAPES,
  depth: number,
): Layer {
  const names = SHAPES[shape];
  if (parser.strict) {
    const known: unknown[] = [
      FIELD.protected,
      FIELD.unprotected,
      ...names.map((name) => FIELD[name]),
    ];
    const unknown = [...fields.keys()].find((label) => !known.includes(label));
    if (unknown !== undefined)
      throw malformed(`the draft defines no ${shape} field ${quote(unknown)}`);
  }
  const protectedBytes = fields.has(FIELD.protected) ? bytesAt(fields, 'protected') : EMPTY;
  const headers = readHeaders({
    protectedHeaders: requireMap(
      protectedBytes.length > 0 ? decodeCbor(protectedBytes, parser.budget) : new Map(),
      'the protected field',
    ),
    unprotectedHeaders: requireMap(
      fields.has(FIELD.unprotected) ? fields.get(FIELD.unprotected) : new Map(),
      'the unprotected field',
    ),
  });
  const embedded = names.includes('content') && fields.has(FIELD.content);
  const proof = names.find((name) => name === 'signature' || name === 'tag');
  // Section 5: the content layer must have recipients, and a recipient may.
  const leaf = shape === 'signer' || (shape === 'recipient' && !fields.has(FIELD.recipients));
  return {
    headers,
    protectedBytes,
    content: embedded ? bytesAt(fields, 'content') : undefined,
    proof: proof ? bytesAt(fields, proof) : EMPTY,
    layers: leaf
      ? []
      : shape === 'sign'
        ? parseInner(parser, fields.get(FIELD.signatures), 'signer', depth + 1)
        : parseInner(parser, fields.get(FIELD.recipients), 'recipient', depth + 1),
    fields,
  };
}

/** Takes off the self-described tag and the message's own, in that order. */
function untag(root: CborValue): { readonly tags: number[]; readonly item: CborValue } {
  const tags: number[] = [];
  let item = root;
  for (const tag of [TAG_SELF_DESCRIBED, TAG_MESSAGE]) {
    if (item instanceof CborTag && item.tag === tag) {
      tags.push(tag);
      item = item.value;
    }
  }
  return { tags, item };
}

/** Parses a whole message. `strict` refuses the fields that the draft does not define. */
export function parseMessage(budget: Budget, bytes: Uint8Array, strict = false): Message {
  const given: unknown = bytes;
  if (given instanceof CborTag || given instanceof Map) {
    throw new CoseError(
      'ERR_INVALID_ARGUMENT',
      'the message must be a Uint8Array: it is already decoded, so pass it through encode',
    );
  }
  const { length } = requireBytes(bytes, 'the message');
  checkLimit(budget, 'maxMessageBytes', 'ERR_LIMIT_MESSAGE_SIZE', length);
  const { tags, item } = untag(decodeCbor(bytes, budget));
  if (item instanceof CborTag) {
    throw new CoseError(
      'ERR_MESSAGE_TYPE',
      `a message of the 2015 draft has tag ${TAG_MESSAGE} or none, not ${item.tag}`,
    );
  }
  const fields = requireMap(item, 'a message of the 2015 draft');
  const type = (['sign', 'encrypt', 'mac'] as const).find(
    (name) => MESSAGE_TYPE[name] === fields.get(FIELD.type),
  );
  // Section 2: stop at a msg_type that is 0 or unknown.
  if (!type) {
    throw new CoseError(
      'ERR_MESSAGE_TYPE',
      'msg_type must be 1 (signed), 2 (encrypted) or 3 (MACed)',
    );
  }
  return { type, tags, ...parseLayer({ budget, strict }, fields, type, 0) };
}
