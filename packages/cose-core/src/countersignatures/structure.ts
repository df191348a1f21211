import { CborTag, toUtf8, type CborValue } from '@x/cbor-canonical';
import { concatBytes, isBytes } from '../bytes.ts';
import { isArray } from '../cbor.ts';
import { CoseError } from '../errors.ts';
import { TAG_COUNTERSIGNATURE } from '../iana/tags.ts';
import { malformed } from '../layers/layer.ts';
import { resolveContent } from '../layers/payload.ts';
import type { ReadOptions } from '../layers/reading.ts';
import {
  ARRAY,
  BYTES,
  encodeHead,
  structureOver,
  TEXT,
  type Authenticated,
} from '../layers/structure.ts';
import { nodeAt, type LayerPath, type Tree } from '../layers/tree.ts';

/** The bytes of a layer that a countersignature covers. */
export interface Covered {
  readonly protectedBytes: Uint8Array;
  readonly content: Uint8Array;
  /** The signature or tag of a Sign1, Mac0 or Mac, which only version 2 covers. */
  readonly authenticator: Uint8Array | undefined;
}

export function coveredAt(
  tree: Tree,
  path: LayerPath,
  options: Pick<ReadOptions, 'detachedPayload'>,
): Covered {
  const { layer, authenticator } = nodeAt(tree, path);
  if (path.length > 0 && options.detachedPayload !== undefined) {
    throw new CoseError(
      'ERR_INVALID_ARGUMENT',
      'a countersignature on a signer or recipient does not cover the payload: omit detachedPayload',
    );
  }
  const content = resolveContent(layer.content, options);
  return { protectedBytes: layer.protectedBytes, content, authenticator };
}

function byteString(bytes: Uint8Array): Uint8Array[] {
  return [encodeHead(BYTES, bytes.length), bytes];
}

/** Like `structureOver`, with one more field: an array of one byte string, RFC 9338's `other_fields`. */
function structureWithOther(
  context: string,
  fields: readonly Uint8Array[],
  payload: Uint8Array,
  other: Uint8Array,
): Authenticated {
  const chunks = (): Uint8Array[] => {
    const beforePayload = concatBytes([
      encodeHead(ARRAY, [context, ...fields, payload, other].length),
      encodeHead(TEXT, context.length),
      toUtf8(context),
      ...fields.flatMap(byteString),
      encodeHead(BYTES, payload.length),
    ]);
    const otherFields = concatBytes([encodeHead(ARRAY, 1), ...byteString(other)]);
    return [beforePayload, payload, otherFields];
  };
  return { whole: () => concatBytes(chunks()), chunks };
}

/**
 * The Countersign_structure of RFC 9338 section 3.3. `signProtected` is `undefined` for an
 * abbreviated version 2 countersignature, whose structure leaves that field out.
 */
export function countersignStructure(
  { protectedBytes, content, authenticator }: Covered,
  abbreviated: boolean,
  signProtected: Uint8Array | undefined,
  aad: Uint8Array,
): Authenticated {
  const context = abbreviated ? 'CounterSignature0' : 'CounterSignature';
  const fields = signProtected ? [protectedBytes, signProtected, aad] : [protectedBytes, aad];
  return authenticator
    ? structureWithOther(`${context}V2`, fields, content, authenticator)
    : structureOver(context, fields, content);
}

function untagged(item: CborValue): CborValue {
  return item instanceof CborTag && item.tag === TAG_COUNTERSIGNATURE ? item.value : item;
}

/** The full countersignatures in a header, which holds one or an array of them (section 2). */
export function countersignatureItems(header: CborValue): readonly CborValue[] {
  if (header === undefined) return [];
  const value = untagged(header);
  if (!isArray(value) || value.length === 0) {
    throw malformed('a countersignature header must hold one countersignature or an array of them');
  }
  return isBytes(value[0]) ? [value] : value.map(untagged);
}
