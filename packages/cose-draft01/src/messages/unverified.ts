import { CborTag, type CborValue } from '@x/cbor-canonical';
import { CoseError, type LabelMap } from '@x/cose-core';
import { TAG_SELF_DESCRIBED } from '@x/cose-core/iana';
import {
  concatBytes,
  createBudget,
  decodeCbor,
  encodeCbor,
  equalBytes,
  isArray,
  isBytes,
  isLabelMap,
  withChanges,
  type Bytes,
} from '@x/cose-core/toolkit';
import { misuse, startCall, type Limits } from '../call.ts';
import { FIELD, TAG_MESSAGE } from '../code-points.ts';
import type { MessageHeaders } from '../headers.ts';
import { checkOptionNames } from '../option-names.ts';
import { parseMessage, type Layer, type MessageType } from './parsing.ts';

/** Options for reading a message's structure. */
export interface DecodeOptions {
  /** Refuses a message, signer or recipient with a field that the draft does not give it. */
  readonly refuseUnknownFields?: boolean | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

/** A body, signer or recipient as it was sent. Nothing in it can be trusted. */
export interface UnverifiedLayer extends MessageHeaders {
  /** The payload, ciphertext or signer's signature; `null` where there is none. */
  readonly unverifiedContent: Uint8Array | null;
  /** Its signers or recipients. */
  readonly layers: readonly UnverifiedLayer[];
  /** Its whole map in the order sent, unknown fields included. */
  readonly fields: LabelMap;
}

/** A message as it was sent. It has no `payload` and no `key`, so it cannot pass for a result. */
export interface UnverifiedMessage extends UnverifiedLayer {
  readonly verified: false;
  readonly type: MessageType;
  /** Its CBOR tags, outermost first. */
  readonly tags: readonly number[];
  /** The tag of a MACed message. */
  readonly authenticator: Uint8Array | undefined;
}

function show(layer: Layer, signers: boolean): UnverifiedLayer {
  return {
    ...layer.headers,
    unverifiedContent: layer.content ?? null,
    layers: layer.layers.map((inner) =>
      signers ? { ...show(inner, false), unverifiedContent: inner.proof } : show(inner, false),
    ),
    fields: layer.fields,
  };
}

/**
 * Shows a message's structure and headers without a key. It verifies nothing.
 *
 * @example
 * const { type, layers } = decodeUnverified(message);
 */
export function decodeUnverified(
  message: Uint8Array,
  options: DecodeOptions = {},
): UnverifiedMessage {
  checkOptionNames(options);
  // Nothing is verified here, so what an object has for other calls is not looked at.
  const unused = { algorithms: undefined, registry: undefined, externalAad: undefined };
  const call = startCall(withChanges(options, unused));
  const parsed = parseMessage(call, message, options.refuseUnknownFields);
  const { type, tags, proof } = parsed;
  const authenticator = type === 'mac' ? proof : undefined;
  return { verified: false, type, tags, ...show(parsed, type === 'sign'), authenticator };
}

// The major types of RFC 8949 section 3.1, as they stand in an item's first byte.
const MAJOR = { array: 0x80, map: 0xa0, tag: 0xc0, mask: 0xe0 } as const;

/** A head is the encoding of its argument as an unsigned integer, under another major type. */
function head(major: number, argument: number | bigint): Uint8Array {
  return encodeCbor(argument).map((byte, at) => (at === 0 ? byte | major : byte));
}

const isMap = (value: CborValue): value is ReadonlyMap<CborValue, CborValue> =>
  value instanceof Map;

/** The deterministic encoder would sort the maps, and the draft's examples are not sorted. */
function* inOrder(value: CborValue): Generator<Uint8Array> {
  if (value instanceof CborTag) {
    yield head(MAJOR.tag, value.tag);
    yield* inOrder(value.value);
  } else if (isArray(value)) {
    yield head(MAJOR.array, value.length);
    for (const item of value) yield* inOrder(item);
  } else if (isMap(value)) {
    yield head(MAJOR.map, value.size);
    for (const entry of value) for (const item of entry) yield* inOrder(item);
  } else {
    yield encodeCbor(value);
  }
}

/**
 * Encodes the `tags` and `fields` of a decoded message, with every map in the order that it has.
 * Lengths come out definite and minimal; protected fields are kept byte for byte.
 *
 * @example
 * const untagged = encodeUnverified({ ...decodeUnverified(message), tags: [] });
 */
export function encodeUnverified(message: Pick<UnverifiedMessage, 'tags' | 'fields'>): Bytes {
  const { tags, fields } = message ?? {};
  if (!isArray(tags) || !isLabelMap(fields)) throw misuse('pass a result of decodeUnverified');
  const root = tags.reduceRight<CborValue>((item, tag) => new CborTag(tag, item), fields);
  return concatBytes([...inOrder(root)]);
}

const UNTAGGED_ITEMS = 65_536;

/**
 * Whether bytes have this format's tag or outline, and so are neither today's COSE nor a key. It
 * does no cryptography and does not say that they are well formed.
 *
 * @example
 * if (looksLikeDraft01(bytes)) console.log(decodeUnverified(bytes).type);
 */
export function looksLikeDraft01(bytes: Uint8Array): boolean {
  if (!isBytes(bytes)) return false;
  const startsWith = (prefix: Uint8Array, at: number): boolean =>
    equalBytes(prefix, bytes.subarray(at, at + prefix.length));
  const selfDescribed = head(MAJOR.tag, TAG_SELF_DESCRIBED);
  const start = startsWith(selfDescribed, 0) ? selfDescribed.length : 0;
  if (startsWith(head(MAJOR.tag, TAG_MESSAGE), start)) return true;
  if (((bytes[start] ?? 0) & MAJOR.mask) !== MAJOR.map) return false;
  try {
    const item = decodeCbor(bytes.subarray(start), createBudget({ maxItems: UNTAGGED_ITEMS }));
    // A COSE_Key has a small integer at label 1 too, but no array of maps.
    return (
      isMap(item) &&
      typeof item.get(FIELD.type) === 'number' &&
      [item.get(FIELD.signatures), item.get(FIELD.recipients)].some(
        (layers) => isArray(layers) && isMap(layers[0]),
      )
    );
  } catch (error) {
    if (error instanceof CoseError) return false;
    throw error;
  }
}
