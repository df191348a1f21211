// Telling messages and keys from other CBOR by their shape: RFC 9052 sections 2 to 7.
import { CborTag, type CborValue } from '@x/cbor-canonical';
import type { LabelMap, MessageType, Registry } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { isArray, isBytes, isLabel, isLabelMap } from '@x/cose-core/toolkit';
import { isMap, type Item } from '../description/items.ts';

/** Gives the CBOR in a byte string. */
export type Opener = (item: Item) => Item | undefined;

/** An item that has the shape of a message. */
export interface Shape {
  /** The array inside its tags. */
  readonly body: Item;
  readonly type: MessageType | undefined;
}

const TYPE_BY_TAG = new Map<unknown, MessageType>([
  [iana.TAG_SIGN1, 'sign1'],
  [iana.TAG_SIGN, 'sign'],
  [iana.TAG_MAC0, 'mac0'],
  [iana.TAG_MAC, 'mac'],
  [iana.TAG_ENCRYPT0, 'encrypt0'],
  [iana.TAG_ENCRYPT, 'encrypt'],
]);

const TYPE_BY_KIND: Partial<Record<string, MessageType>> = { signature: 'sign1', mac: 'mac0' };

/** The labels of the key types' own parameters run from -1 to this: RFC 8230 section 4. */
const LAST_KEY_PARAMETER = -12;
const KEY_TYPE_TEXT = /^(OKP|EC2?|RSA|Symmetric|oct|AKP)$/i;

/** Whether a value begins as every message, signer and recipient does. */
export function hasBuckets(value: CborValue): boolean {
  return isArray(value) && isBytes(value[0]) && isMap(value[1]);
}

function without(tag: number, item: Item): Item {
  return (item.value instanceof CborTag && item.value.tag === tag && item.parts[0]) || item;
}

/** An item without the tags that belong to a message, and the type that they state. */
export function withoutMessageTags(item: Item): Shape {
  const inner = without(iana.TAG_CWT, without(iana.TAG_SELF_DESCRIBED, item));
  const type = inner.value instanceof CborTag ? TYPE_BY_TAG.get(inner.value.tag) : undefined;
  return { body: (type && inner.parts[0]) || inner, type };
}

/** Both buckets together, if this is a well-formed body, signer or recipient. */
function headersOf({ value, parts }: Item, open: Opener): LabelMap | undefined {
  if (!isArray(value) || value.length > 5) return undefined;
  const [bucket, unprotected, content] = value;
  if (!isBytes(bucket) || !isLabelMap(unprotected)) return undefined;
  if (content !== null && !isBytes(content)) return undefined;
  if (bucket.length === 0) return unprotected;
  const headers = parts[0] && open(parts[0])?.value;
  if (!isLabelMap(headers)) return undefined;
  return unprotected.size > 0 ? new Map([...unprotected, ...headers]) : headers;
}

/** With no tag to go by, it takes the fields of one of the six types, and an algorithm. */
function untaggedShape(body: Item, open: Opener, registry?: Registry): Shape | undefined {
  const headers = headersOf(body, open);
  if (!headers) return undefined;
  const alg = headers.get(iana.HEADER_ALG);
  const hasIv = headers.has(iana.HEADER_IV) || headers.has(iana.HEADER_PARTIAL_IV);
  const [fourth, fifth] = body.parts.slice(3);
  if (!fourth) {
    // A signer or countersignature has three fields too, but no IV, and a negative algorithm.
    const isCipher = hasIv ? isLabel(alg) : typeof alg === 'number' && alg > 0;
    return isCipher ? { body, type: 'encrypt0' } : undefined;
  }
  if (isBytes(fourth.value) && !fifth) {
    if (!isLabel(alg)) return undefined;
    return { body, type: TYPE_BY_KIND[registry?.algorithms.get(alg)?.kind ?? ''] };
  }
  const { value: layers, parts } = fifth ?? fourth;
  if (!isArray(layers) || !layers.every(hasBuckets)) return undefined;
  const first = parts[0] && headersOf(parts[0], open);
  if (!first || !isLabel(alg ?? first.get(iana.HEADER_ALG))) return undefined;
  if (fifth) return isBytes(fourth.value) ? { body, type: 'mac' } : undefined;
  return { body, type: alg === undefined && !hasIv ? 'sign' : 'encrypt' };
}

/** The message that an item is, if any. The registry only helps to name its type. */
export function messageShape(item: Item, open: Opener, registry?: Registry): Shape | undefined {
  if (item.parts.length === 0 || item.isSequence) return undefined;
  const shape = withoutMessageTags(item);
  if (!hasBuckets(shape.body.value)) return undefined;
  return shape.type ? shape : untaggedShape(shape.body, open, registry);
}

/** Whether a value has a key type, and bytes in a parameter of that type. */
export function isKeyShaped(value: CborValue): boolean {
  if (!isMap(value)) return false;
  const kty = value.get(iana.KEY_KTY);
  if (typeof kty === 'string' ? !KEY_TYPE_TEXT.test(kty) : typeof kty !== 'number') return false;
  for (let label = -1; label >= LAST_KEY_PARAMETER; label--) {
    if (isBytes(value.get(label))) return true;
  }
  return false;
}
