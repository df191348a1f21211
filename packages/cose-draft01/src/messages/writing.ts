import { CborTag, type CborValue } from '@x/cbor-canonical';
import type { Label } from '@x/cose-core';
import { checkCritical, countLayers, encodeCbor, isArray, type Bytes } from '@x/cose-core/toolkit';
import { valueOfName, type AlgorithmKind, type AlgorithmName } from '../algorithms/names.ts';
import { misuse, type Call, type CallOptions } from '../call.ts';
import { FIELD, HEADER, MESSAGE_TYPE, TAG_MESSAGE } from '../code-points.ts';
import { EMPTY, readHeaders, type HeaderOptions, type OpenBuckets } from '../headers.ts';
import type { MessageType } from './parsing.ts';

/** Options of every writer. */
export interface WriteOptions<Kind extends AlgorithmKind = AlgorithmKind>
  extends CallOptions, HeaderOptions {
  /** Default: the key's own; else the only allowed algorithm that fits the key. */
  readonly alg?: AlgorithmName<Kind> | undefined;
  /** Leaves the payload out of the message. */
  readonly detached?: boolean | undefined;
  /** Whether the message has tag 999. Default true. */
  readonly tagged?: boolean | undefined;
}

/** A layer's map, which so far has its buckets. */
export interface Sealed {
  readonly fields: Map<Label, CborValue>;
  readonly protectedBytes: Uint8Array;
}

/** Adds a protected `alg`, if one is given, and starts a layer's map with its buckets. */
export function seal(buckets: OpenBuckets, alg?: AlgorithmName): Sealed {
  const { protectedHeaders, unprotectedHeaders } = buckets;
  if (alg) protectedHeaders.set(HEADER.alg, valueOfName(alg));
  checkCritical(readHeaders(buckets), [...protectedHeaders.keys()]);
  // Section 3: a bucket with nothing in it is left out.
  const fields = new Map<Label, CborValue>();
  const protectedBytes = protectedHeaders.size > 0 ? encodeCbor(protectedHeaders) : EMPTY;
  if (protectedHeaders.size > 0) fields.set(FIELD.protected, protectedBytes);
  if (unprotectedHeaders.size > 0) fields.set(FIELD.unprotected, unprotectedHeaders);
  return { fields, protectedBytes };
}

/** Counts the caller's signers or recipients, which must be one or more objects. */
export function countEntries(call: Call, entries: unknown, name: string): void {
  const list = isArray(entries) ? Array.from(entries) : [];
  if (list.length === 0 || list.some((entry) => !entry || typeof entry !== 'object')) {
    throw misuse(`${name} must be an array of one or more { key }`);
  }
  countLayers(call, list.length);
}

/** Completes the map of a message and encodes it. */
export function encodeMessage(
  type: MessageType,
  fields: Map<Label, CborValue>,
  content: Uint8Array,
  { detached, tagged }: WriteOptions,
): Bytes {
  fields.set(FIELD.type, MESSAGE_TYPE[type]);
  if (!detached) fields.set(FIELD.content, content);
  return encodeCbor(tagged === false ? fields : new CborTag(TAG_MESSAGE, fields));
}
