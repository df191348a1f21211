// Why some examples, or parts of them, cannot be written again with the same bytes.
import assert from 'node:assert/strict';
import { decode, encode } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import type { UnverifiedLayer } from '@x/cose';
import { EC_X, HEADER_ALG, HEADER_EPHEMERAL_KEY } from '@x/cose-core/iana';
import { equalBytes, isArray, isBytes, isLabelMap } from '@x/cose-core/toolkit';
import type { Engine } from '../engines.ts';
import { layerAt, layersOf, type Example, type Layer } from './example.ts';

const ECDSA = [cose.ES256.id, cose.ES384.id, cose.ES512.id];
const PSS = [cose.PS256.id, cose.PS384.id, cose.PS512.id];
const OAEP = [cose.RSAES_OAEP_SHA_1.id, cose.RSAES_OAEP_SHA_256.id, cose.RSAES_OAEP_SHA_512.id];

/** Why what a layer's algorithm produces cannot equal the file's, if it cannot. */
export function unrepeatable({ name }: Example, { alg = '' }: Layer, engine: Engine) {
  if (PSS.includes(alg)) return 'RSA-PSS: the platform draws the salt';
  if (OAEP.includes(alg)) return 'RSA-OAEP: the platform draws the seed';
  if (!ECDSA.includes(alg)) return undefined;
  if (!engine.deterministicEcdsa) return 'ECDSA: the platform draws the nonce';
  // These five sign the same bytes with one key, and their signatures differ.
  if (name.startsWith('x509-examples/')) return "ECDSA: the file's nonce is random and not given";
  // RFC 6979 section 3.2 takes the signature's own hash.
  return alg === cose.ES256.id ? undefined : "ES384, ES512: the file's nonce comes from SHA-256";
}

/** The x coordinate of a recipient's ephemeral key, if it has one. */
export function ephemeralX({ unprotectedHeaders }: UnverifiedLayer): unknown {
  const key = unprotectedHeaders.get(HEADER_EPHEMERAL_KEY);
  return isLabelMap(key) ? key.get(EC_X) : undefined;
}

function isSorted(message: Uint8Array, { protectedHeaders }: UnverifiedLayer): boolean {
  const root = decode(message);
  const fields = root instanceof cose.CborTag ? root.value : root;
  assert(isArray(fields) && isBytes(fields[0]));
  return protectedHeaders.size === 0 || equalBytes(encode(protectedHeaders), fields[0]);
}

/** Why an engine does not write a message as it was sent, if it does not. */
export function unwritable({ body, message }: Example, sent: UnverifiedLayer, engine: Engine) {
  const layers = layersOf(body);
  if (layers.some(({ alg }) => alg === cose.HSS_LMS.id)) return 'HSS/LMS only verifies';
  if (sent.unprotectedHeaders.has(HEADER_ALG)) return "the file's alg is unprotected";
  if (!isSorted(message, sent)) return "the file's protected headers are unsorted";
  const ephemeral = layers.some(({ path }) => ephemeralX(layerAt(sent, path)));
  return ephemeral && !engine.takesEphemeralKeys
    ? 'ECDH-ES: the platform draws the ephemeral key'
    : undefined;
}
