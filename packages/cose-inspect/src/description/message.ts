import { CborError, CborTag } from '@x/cbor-canonical';
import { CoseError, type MessageType } from '@x/cose-core';
import { createBudget } from '@x/cose-core/toolkit';
import { formatOf, identifyMessage, type IdentifyOptions, type Identity } from '../identify.ts';
import { claimsToJson } from '../json/claims.ts';
import { parseJson, type Json } from '../json/parse.ts';
import { hasBuckets, isKeyShaped, messageShape, withoutMessageTags } from '../search/shapes.ts';
import { claimsIn } from '../tokens.ts';
import { authenticatorDataNode } from './authenticator-data.ts';
import { CERTIFICATE_BYTES } from './certificates.ts';
import { describeClaims } from './claims.ts';
import { embedded, locate, type Item } from './items.ts';
import { describeKey } from './keys.ts';
import { describeBody, untag } from './layers.ts';
import type { DescriptionNode } from './node.ts';
import { describeDraft01, describeJson } from './predecessors.ts';
import { TAG_UCCS } from './registered.ts';
import type { Context } from './values.ts';

/** Options of `describeMessage`. */
export interface DescribeOptions extends IdentifyOptions {
  /** What "expired" refers to. Default: the clock. */
  readonly now?: Date | undefined;
  /** Leaves long values and lists whole. */
  readonly full?: boolean | undefined;
}

/** What a message says of itself. It is plain data, apart from `problem`. */
export interface Description extends Identity {
  readonly verified: false;
  /** The payload as JSON, where it looks like the claims of a CWT. */
  readonly unverifiedClaims?: Json | undefined;
  readonly tree: DescriptionNode;
  /** Why any reader would refuse it, where it can be shown all the same. */
  readonly problem?: CoseError;
}

/** A message or key inside something else, such as a nested token or a receipt. */
const asMessage: Context['asMessage'] = (name, item, context) => {
  if (isKeyShaped(item.value)) return { ...describeKey(name, item, context), note: 'COSE_Key' };
  if (item.value instanceof CborTag && item.value.tag === TAG_UCCS && item.parts[0]) {
    const note = `tag ${TAG_UCCS} (unprotected claims)`;
    return { ...describeClaims(name, item.parts[0], context), note, range: item.range };
  }
  const opener = (bucket: Item) =>
    context.contents?.get(bucket) ?? embedded(bucket, context.limits);
  const shape = messageShape(item, opener, context.registry);
  if (!shape) return authenticatorDataNode(name, item, context);
  const node = describeBody(item, shape.type, context);
  const { number } = context.numbered?.get(item) ?? {};
  const note = number ? `message ${number}, ${node.note}` : node.note;
  return { ...node, name, value: node.name, note };
};

/** What a description starts with. */
export function contextOf({
  registry,
  limits: given,
  now = new Date(),
  full = false,
}: DescribeOptions): Context {
  const { limits: messageLimits } = createBudget(given);
  const { maxDepth, maxItems } = messageLimits;
  const limits = { maxDepth, maxItems, usage: { items: 0 } };
  const certificateBytes = { left: CERTIFICATE_BYTES };
  return { registry, now, full, limits, messageLimits, certificateBytes, depth: 0, asMessage };
}

function locateMessage(message: Uint8Array, { limits }: Context): Item {
  try {
    return locate(message, 0, limits);
  } catch (error) {
    throw error instanceof CborError ? new CoseError(error.code, error.message) : error;
  }
}

function describeCose(
  message: Uint8Array,
  options: DescribeOptions,
  context: Context,
): Description {
  const item = locateMessage(message, context);
  const described = (type: MessageType | undefined) =>
    ({ format: 'cose', type, verified: false, tree: describeBody(item, type, context) }) as const;
  try {
    const { type } = identifyMessage(message, options);
    const claims = claimsIn(message, { ...options, type });
    return { ...described(type), unverifiedClaims: claims && claimsToJson(claims) };
  } catch (problem) {
    // What has no header buckets could be a key set, whose secrets must not be shown.
    if (!(problem instanceof CoseError) || !hasBuckets(untag(item).body.value)) throw problem;
    return { ...described(withoutMessageTags(item).type), problem };
  }
}

/**
 * Describes a message of any format as a tree of names, values and byte ranges. It needs no key,
 * and verifies nothing.
 *
 * @example
 * const { tree } = describeMessage(readMessageBytes(text), { registry });
 */
export function describeMessage(message: Uint8Array, options: DescribeOptions): Description {
  const context = contextOf(options);
  if (formatOf(message) === 'cose') return describeCose(message, options, context);
  const identity = identifyMessage(message, options);
  const tree =
    identity.format === 'draft01'
      ? describeDraft01(message, locateMessage(message, context), context)
      : describeJson('JSMS message', parseJson(message), [0, message.length], context);
  return { ...identity, verified: false, tree: { ...tree, note: 'a historic format' } };
}
