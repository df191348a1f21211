// Between keys and PublicKey objects: section 4.6.2.
import { sha1 } from '@noble/hashes/legacy.js';
import { CoseError, type CoseKey } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import {
  equalBytes,
  isBytes,
  padStart,
  quote,
  requireKey,
  stripLeadingZeros,
  toBase64url,
  type Bytes,
} from '@x/cose-core/toolkit';
import { keyFromJwk, keyToDer } from '@x/cose-key';
import { startCall } from '../call.ts';
import type { DecodeOptions } from '../format/decoding.ts';
import { encodeObject } from '../format/encoding.ts';
import { Members } from '../format/members.ts';
import { PUBLIC_KEY } from '../format/names.ts';
import { readPublicKey, type PublicKey } from '../format/objects.ts';
import { readJson } from '../format/text.ts';
import { compress, coordinatesOf, CURVES } from './curves.ts';
import { DH, DSA, LABELS, toSpki } from './finite-field.ts';

/** How a message states a public key: in full, by its fingerprint, or by where it is published. */
export type KeyReference = 'direct' | 'id' | { readonly uri: string };

/** The error for a key that no algorithm takes for this purpose. */
export function unfit(key: CoseKey, purpose: string): CoseError {
  return new CoseError(
    'ERR_KEY_MISMATCH',
    `the key does not fit ${purpose}: its kty is ${quote(key.kty)}`,
  );
}

/** A key, stated directly. `ecType` is the `type` of a key on a curve. */
export function directForm(key: CoseKey, ecType: 'ecdsa' | 'ecdh' = 'ecdsa'): PublicKey {
  const number = (label: number): Uint8Array => stripLeadingZeros(key.bytes(label));
  switch (key.kty) {
    case iana.KTY_RSA:
      return { type: 'rsa', n: number(iana.RSA_N), e: number(iana.RSA_E) };
    case iana.KTY_EC2:
      return { type: ecType, ...coordinatesOf(key) };
    case DSA.id:
      return { type: 'dsa', y: number(LABELS.y) };
    case DH.id:
      return { type: 'dh', y: number(LABELS.y) };
    default:
      throw unfit(key, 'a JSMS public key');
  }
}

/** Section 4.6.2: the SHA-1 of the SubjectPublicKeyInfo. It finds a key, and never vouches for one. */
export function fingerprint(key: CoseKey): Uint8Array {
  const own = key.kty === DSA.id || key.kty === DH.id;
  return sha1(own ? toSpki(key) : keyToDer(key));
}

/** A key as a message states it. */
export function stateKey(
  key: CoseKey,
  reference: KeyReference | undefined,
  ecType: 'ecdsa' | 'ecdh',
): PublicKey {
  if (reference === undefined || reference === 'direct') return directForm(key, ecType);
  if (reference === 'id') return { id: key.derive(fingerprint) };
  if (typeof reference?.uri === 'string') return { uri: reference.uri };
  throw new CoseError('ERR_INVALID_ARGUMENT', 'reference must be "direct", "id" or { uri }');
}

/** Whether two numbers are equal, leading zeros aside. */
export function sameNumber(a: PublicKey['y'], b: PublicKey['y']): boolean {
  return isBytes(a) && isBytes(b)
    ? equalBytes(stripLeadingZeros(a), stripLeadingZeros(b))
    : a === b;
}

/** Whether a message may mean this key. A URI rules out none, and a hidden key is never ruled out. */
export function mayBe(stated: PublicKey, key: CoseKey): boolean {
  // Label -2 is x in a key on a curve, and e in an RSA key.
  if (key.handle && key.get(iana.EC_X) === undefined) return true;
  if (stated.type !== undefined) {
    const own = key.derive(directForm);
    return (['n', 'e', 'x', 'y'] as const).every((name) => sameNumber(own[name], stated[name]));
  }
  const { id } = stated;
  return !id || (key.kid && equalBytes(key.kid, id)) || equalBytes(key.derive(fingerprint), id);
}

/** Writes the PublicKey object of an RSA or EC key: the document to publish at its URI. */
export function encodePublicKey(key: CoseKey, ecType: 'ecdsa' | 'ecdh' = 'ecdsa'): Bytes {
  if (requireKey(key).keyType) throw unfit(key, 'a PublicKey object that stands alone');
  return encodeObject(directForm(key, ecType));
}

/**
 * Reads the PublicKey object of an RSA or EC key, such as the document at a key's URI. The object
 * names no curve, so the width of `x` decides it.
 *
 * @example
 * const resolver = ({ uri }) => (directory.has(uri) ? decodePublicKey(directory.get(uri)) : []);
 */
export function decodePublicKey(input: Uint8Array | string, options: DecodeOptions = {}): CoseKey {
  const json = readJson(input, startCall(options));
  const compact = json instanceof Map && !json.has('type') && json.has('t');
  const { n, e, x, y } = readPublicKey(new Members(json, 'the key', PUBLIC_KEY, compact));
  if (n && e) return keyFromJwk({ kty: 'RSA', n: toBase64url(n), e: toBase64url(e) });
  const curve = x && CURVES.find(({ size }) => x.length <= size);
  if (!curve || typeof y !== 'number') {
    throw new CoseError('ERR_KEY_UNSUPPORTED', 'the object is no directly stated RSA or EC key');
  }
  let point: Uint8Array;
  try {
    point = curve.noble.Point.fromBytes(compress(curve, { x, y })).toBytes(false);
  } catch {
    throw new CoseError('ERR_KEY_INVALID', `the key's point is not on ${curve.name}`);
  }
  return keyFromJwk({
    kty: 'EC',
    crv: curve.name,
    x: toBase64url(padStart(x, curve.size)),
    y: toBase64url(point.subarray(-curve.size)),
  });
}
