import { CborError, type CborValue } from '@x/cbor-canonical';
import { CoseError, type MessageType } from '@x/cose-core';
import { createBudget, isArray, isBytes } from '@x/cose-core/toolkit';
import { formatOf, identifyMessage, type IdentifyOptions, type Identity } from '../identify.ts';
import { claimsToJson } from '../json/claims.ts';
import { parseJson, type Json } from '../json/parse.ts';
import { claimsIn } from '../tokens.ts';
import { CERTIFICATE_BYTES } from './certificates.ts';
import { isMap, locate, type Item } from './items.ts';
import { describeBody, untag } from './layers.ts';
import { TAG_NAMES, TYPE_NAMES } from './names.ts';
import type { DescriptionNode } from './node.ts';
import { describeDraft01, describeJson } from './predecessors.ts';
import { nameIn, type Context } from './values.ts';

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

const TYPES = ['sign1', 'sign', 'mac0', 'mac', 'encrypt0', 'encrypt'] as const;

function hasBuckets(value: CborValue): boolean {
  return isArray(value) && isBytes(value[0]) && isMap(value[1]);
}

function taggedType(item: Item): MessageType | undefined {
  const name = nameIn(TAG_NAMES, untag(item).tags.at(-1));
  return TYPES.find((type) => TYPE_NAMES[type] === name);
}

/** A message inside another, such as a nested token or a receipt. */
const asMessage: Context['asMessage'] = (name, item, context) => {
  const type = taggedType(item);
  if (!type || !hasBuckets(untag(item).body.value)) return undefined;
  const node = describeBody(item, type, context);
  return { ...node, name, value: node.name };
};

function contextOf({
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
    return { ...described(taggedType(item)), problem };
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
