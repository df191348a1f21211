import type { Bytes } from '@x/cbor-canonical';
import { EMPTY } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import { checkUnprotected, type LayerOptions } from '../headers/writing.ts';
import { HEADER_COUNTERSIGNATURE, HEADER_COUNTERSIGNATURE0 } from '../iana/headers.ts';
import { idOf } from '../keys/algorithm-choice.ts';
import { nodeAt, parseTree, type LayerPath } from '../layers/tree.ts';
import { startWriting } from '../layers/writing.ts';
import { countLayers } from '../limits.ts';
import type { OpenOptions } from '../messages/any.ts';
import { withUnprotected } from '../messages/rewriting.ts';
import { readySigner, signLayer, type SigningKey } from '../signatures/signing.ts';
import { countersignatureItems, countersignStructure, coveredAt } from './structure.ts';

/** Options of `addCountersignature`. The headers are those of the countersignature. */
export interface AddCountersignatureOptions
  extends
    LayerOptions,
    Pick<OpenOptions, 'registry' | 'externalAad' | 'detachedPayload' | 'type' | 'limits'> {
  /** The signer or recipient to countersign. Default: the body. */
  readonly target?: LayerPath | undefined;
  /** Writes the signature alone, with no headers. Its reader must know the algorithm and key. */
  readonly abbreviated?: boolean | undefined;
}

/**
 * Adds a version 2 countersignature (RFC 9338) to a message of any type. The message is not
 * verified, and its signed bytes stay as they are.
 *
 * @example
 * const notarised = await addCountersignature(message, notaryKey, { registry });
 */
export async function addCountersignature(
  message: Uint8Array,
  key: SigningKey,
  options: AddCountersignatureOptions,
): Promise<Bytes> {
  const writing = startWriting(options);
  const { target = [], abbreviated } = options;
  const tree = parseTree(writing, message, options.type);
  const covered = coveredAt(tree, target, options);
  const { protectedHeaders, unprotectedHeaders } = nodeAt(tree, target).layer;
  const label = abbreviated ? HEADER_COUNTERSIGNATURE0 : HEADER_COUNTERSIGNATURE;
  checkUnprotected(protectedHeaders, new Map([[label, EMPTY]]));
  const headers = new Map(unprotectedHeaders);

  if (abbreviated) {
    if (headers.has(label)) {
      throw new CoseError(
        'ERR_INVALID_ARGUMENT',
        'the layer already has its one abbreviated countersignature: add a full one',
      );
    }
    if (options.protectedHeaders || options.unprotectedHeaders) {
      throw new CoseError(
        'ERR_INVALID_ARGUMENT',
        'an abbreviated countersignature has no headers: leave them out, or add a full one',
      );
    }
    const signer = readySigner(writing, key, idOf(options.alg));
    headers.set(
      label,
      await signer.sign(countersignStructure(covered, true, undefined, writing.aad)),
    );
  } else {
    const present = countersignatureItems(headers.get(label));
    countLayers(writing, present.length + 1);
    const added = await signLayer(writing, key, options, (own) =>
      countersignStructure(covered, false, own, writing.aad),
    );
    headers.set(label, present.length > 0 ? [...present, added] : added);
  }
  return withUnprotected(tree, target, headers);
}
