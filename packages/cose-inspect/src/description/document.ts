// Describing any CBOR, with the messages and keys in it.
import { CoseError } from '@x/cose-core';
import { isArray } from '@x/cose-core/toolkit';
import { looksLikeDraft01 } from '@x/cose-draft01';
import { looksLikeJsms } from '@x/jsms';
import { identifyMessage } from '../identify.ts';
import { Search, type FoundMessage } from '../search/find.ts';
import { hasBuckets, withoutMessageTags } from '../search/shapes.ts';
import { mayBeMessage } from './heads.ts';
import { contextOf, describeMessage, type DescribeOptions, type Description } from './message.ts';
import type { DescriptionNode } from './node.ts';
import { describeValue } from './values.ts';

/** The members of arrays and maps that are shown of a document. Its messages are all listed. */
const MAX_LINES = 20_000;

/** CBOR that is no message itself. */
interface ContainerDescription {
  readonly format: 'cbor';
  readonly type?: undefined;
  readonly verified: false;
  readonly unverifiedClaims?: undefined;
  readonly tree: DescriptionNode;
  readonly problem?: undefined;
}

/** A message as `describeMessage` has it, or other CBOR with the `format` `cbor`. */
export type DocumentDescription = (Description | ContainerDescription) & {
  /** As `findMessages` gives them. Empty for a message that is historic, or too large to search. */
  readonly messages: readonly FoundMessage[];
};

function attempt<T>(work: () => T): T | CoseError {
  try {
    return work();
  } catch (error) {
    if (error instanceof CoseError && error.code !== 'ERR_INVALID_ARGUMENT') return error;
    throw error;
  }
}

/** Whether the document is a message, or holds none and is best explained as a damaged one. */
function isMeantAsMessage({ root, messages }: Search): boolean {
  if (messages.size > 0) return messages.has(root);
  const { body, type } = withoutMessageTags(root);
  const hasLength = isArray(body.value) && body.value.length >= 3 && body.value.length <= 5;
  return type !== undefined || (hasLength && hasBuckets(body.value));
}

function describeContainer(search: Search, options: DescribeOptions): DocumentDescription {
  const { root, contents, messages } = search;
  const context = {
    ...contextOf(options),
    contents,
    numbered: messages,
    lines: { left: MAX_LINES },
  };
  const tree = describeValue(root.isSequence ? 'CBOR sequence' : 'CBOR', root, context);
  return { format: 'cbor', verified: false, tree, messages: [...messages.values()] };
}

/**
 * Describes a message, or any other well-formed CBOR with the messages in it opened and numbered.
 * It shows no secret of a COSE_Key, and verifies nothing.
 *
 * @example
 * const { tree, messages } = describeDocument(unwrapInput(file).bytes, { registry });
 */
export function describeDocument(bytes: Uint8Array, options: DescribeOptions): DocumentDescription {
  if (
    looksLikeDraft01(bytes) ||
    looksLikeJsms(bytes) ||
    String.fromCharCode(bytes[0] ?? 0) === '{'
  ) {
    return { ...describeMessage(bytes, options), messages: [] };
  }
  // Only what is needed of the search is kept, so that a large message is not held twice.
  const found = attempt(() => {
    const search = new Search(bytes, options);
    return isMeantAsMessage(search)
      ? [...search.messages.values()]
      : describeContainer(search, options);
  });
  if (Array.isArray(found)) return { ...describeMessage(bytes, options), messages: found };
  if (!(found instanceof CoseError)) return found;
  // A message is shown even if there is too much in its payload to search.
  const isMessage =
    mayBeMessage(bytes) && !(attempt(() => identifyMessage(bytes, options)) instanceof CoseError);
  if (!isMessage) throw found;
  return { ...describeMessage(bytes, options), messages: [] };
}
