// The structures that are signed, MACed or bound to a ciphertext, in the minimal form of RFC 9052
// section 9. They are written here so that a reader needs no encoder.
import type { CoseKey } from '../keys/cose-key.ts';
import type { Awaitable, MacAlgorithm, SignatureAlgorithm } from '../plugins/types.ts';

// The first byte of an empty item of each type: RFC 8949 section 3.1.
export const BYTES = 0x40;
export const TEXT = 0x60;
export const ARRAY = 0x80;

/** Below this, a length is part of the first byte. From here on, 1, 2, 4 or 8 bytes hold it. */
const LENGTH_FOLLOWS = 24;

/** The size of the shortest head for a length (RFC 8949 section 3). */
function headSize(length: number): number {
  if (length < LENGTH_FOLLOWS) return 1;
  if (length < 2 ** 8) return 2;
  if (length < 2 ** 16) return 3;
  return length < 2 ** 32 ? 5 : 9;
}

/** Writes a head at `start`, and returns where it ends. */
function writeHead(out: Uint8Array, start: number, type: number, length: number): number {
  const width = headSize(length) - 1;
  out[start] = type + (width === 0 ? length : LENGTH_FOLLOWS + Math.log2(width));
  let rest = length;
  for (let at = start + width; at > start; at--) {
    out[at] = rest % 256;
    rest = Math.floor(rest / 256);
  }
  return start + 1 + width;
}

/** The head of a string or an array of this length. */
export function encodeHead(type: number, length: number): Uint8Array {
  const head = new Uint8Array(headSize(length));
  writeHead(head, 0, type, length);
  return head;
}

/**
 * A Sig_structure, MAC_structure or Enc_structure: an array of an ASCII context and byte strings.
 * With `payloadLength` it ends in the head of one more byte string, whose bytes the caller supplies.
 */
export function encodeStructure(
  context: string,
  fields: readonly Uint8Array[],
  payloadLength?: number,
): Uint8Array {
  const hasPayload = payloadLength !== undefined;
  const count = 1 + fields.length + (hasPayload ? 1 : 0);
  let size = headSize(count) + headSize(context.length) + context.length;
  for (const { length } of fields) size += headSize(length) + length;
  if (hasPayload) size += headSize(payloadLength);

  const out = new Uint8Array(size);
  let at = writeHead(out, 0, ARRAY, count);
  at = writeHead(out, at, TEXT, context.length);
  for (let i = 0; i < context.length; i++) out[at++] = context.charCodeAt(i);
  for (const field of fields) {
    at = writeHead(out, at, BYTES, field.length);
    out.set(field, at);
    at += field.length;
  }
  if (hasPayload) writeHead(out, at, BYTES, payloadLength);
  return out;
}

/** Bytes to sign or MAC, in whichever form a plugin takes them. */
export interface Authenticated {
  whole(): Uint8Array;
  chunks(): readonly Uint8Array[];
  /** Keeps the bytes as they now are. Without it, a method's background form is not used. */
  hold?(): void;
  /** Present where the payload is a stream. It calls the plugins, and there are no bytes to give. */
  readonly streamed?: StreamedCalls;
}

/** The calls of a plugin on a structure whose payload is a stream. */
export interface StreamedCalls {
  sign(algorithm: SignatureAlgorithm, key: CoseKey): Awaitable<Uint8Array>;
  verify(algorithm: SignatureAlgorithm, key: CoseKey, signature: Uint8Array): unknown;
  mac(algorithm: MacAlgorithm, key: CoseKey): Awaitable<Uint8Array>;
  verifyTag(algorithm: MacAlgorithm, key: CoseKey, tag: Uint8Array): unknown;
  /** The structure in memory, for `name`, which takes no other. */
  held(name: string): Promise<Authenticated>;
}

/** Gives the structures of a call whose payload is a stream. */
export type StreamedStructures = (context: string, fields: readonly Uint8Array[]) => Authenticated;

/** A structure whose last field is the payload, which its chunks do not copy. */
export function structureOver(
  context: string,
  fields: readonly Uint8Array[],
  payload: Uint8Array,
): Authenticated {
  return {
    whole: () => encodeStructure(context, [...fields, payload]),
    chunks: () => [encodeStructure(context, fields, payload.length), payload],
  };
}

/** Bytes that need no further structure. They are read once, so there is nothing to hold. */
export function bare(data: Uint8Array): Authenticated {
  return { whole: () => data, chunks: () => [data], hold: () => undefined };
}
