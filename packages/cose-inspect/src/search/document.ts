// Reading a document: one CBOR item, or a sequence of them (RFC 8742).
import { CborError, type DecodeOptions } from '@x/cbor-canonical';
import { CoseError } from '@x/cose-core';
import { checkLimit, isBytes, type Budget } from '@x/cose-core/toolkit';
import { locateSequence, type Item } from '../description/items.ts';
import { hasBuckets, withoutMessageTags } from './shapes.ts';

/** Almost any byte is an item, so a line end or padding after a message makes no sequence. */
function isMeantAsSequence({ parts }: Item): boolean {
  const [first, ...rest] = parts;
  const holdsMore = (item: Item): boolean => item.parts.length > 0;
  if (rest.some((item) => holdsMore(item) || (isBytes(item.value) && item.value.length > 0))) {
    return true;
  }
  return !!first && holdsMore(first) && !hasBuckets(withoutMessageTags(first).body.value);
}

/** The codec's limits for a budget, with one count of items for all that is decoded under them. */
export function codecLimits(budget: Budget): DecodeOptions {
  const { maxDepth, maxItems } = budget.limits;
  return { maxDepth, maxItems, usage: budget };
}

/** The one item in some bytes, or an item that stands for their sequence. */
export function readDocument(bytes: Uint8Array, budget: Budget): Item {
  checkLimit(budget, 'maxMessageBytes', 'ERR_LIMIT_MESSAGE_SIZE', bytes.length);
  try {
    return locateSequence(bytes, 0, codecLimits(budget), isMeantAsSequence);
  } catch (error) {
    throw error instanceof CborError ? new CoseError(error.code, error.message) : error;
  }
}
