// How a recipient names the sender's key: RFC 9053 section 6.3.1.
import {
  CoseError,
  CoseKey,
  type KeyedAlgorithm,
  type OutgoingRecipientLayer,
  type RecipientLayer,
} from '@x/cose-core';
import {
  EC_D,
  EC_Y,
  HEADER_EPHEMERAL_KEY,
  HEADER_STATIC_KEY,
  HEADER_STATIC_KEY_ID,
} from '@x/cose-core/iana';
import {
  AGREE_WITH,
  candidateKeys,
  isBytes,
  isLabelMap,
  keyProblem,
  utf8,
} from '@x/cose-core/toolkit';
import { compressedParameters, samePoint } from '../keys/compression.ts';
import type { Curve } from '../keys/curves.ts';
import { parametersOf, type KeyParameters, type PointMaker } from '../keys/generation.ts';
import { hasPoint, statedPoint } from '../keys/material.ts';

/** A point as a header. */
export function pointHeader(curve: Curve, point: Uint8Array, compress: boolean): KeyParameters {
  // A handle's point cannot be derived, so one that is stated compressed is sent so.
  const lacksFullY = point.length < 2 * curve.size;
  return compress || lacksFullY ? compressedParameters(curve, point) : parametersOf(curve, point);
}

/** A key's public part as a header, and nothing else of it. */
export async function publicHeader(
  key: CoseKey,
  curve: Curve,
  { derivePoint }: PointMaker,
  compress: boolean,
): Promise<KeyParameters> {
  const stated = key.handle || (hasPoint(key, curve) && typeof key.get(EC_Y) !== 'boolean');
  const point = stated ? statedPoint(key, curve) : await derivePoint(key);
  return pointHeader(curve, point, compress);
}

/** Names a static sender by its kid, or else by its public key, unless the caller has named it. */
export async function nameStaticSender(
  layer: OutgoingRecipientLayer,
  sender: CoseKey,
  curve: Curve,
  engine: PointMaker,
): Promise<void> {
  const labels = [HEADER_STATIC_KEY, HEADER_STATIC_KEY_ID];
  if (labels.some((label) => layer.getHeader(label) !== undefined)) return;
  if (sender.kid) layer.setHeader(HEADER_STATIC_KEY_ID, sender.kid);
  else
    layer.setHeader(
      HEADER_STATIC_KEY,
      await publicHeader(sender, curve, engine, layer.compressPoints),
    );
}

/** The public key in a header, checked as any key of this algorithm is. */
function keyInHeader(layer: RecipientLayer, label: number, algorithm: KeyedAlgorithm): CoseKey {
  const what = label === HEADER_EPHEMERAL_KEY ? 'ephemeral key' : 'static key';
  const value = layer.getHeader(label);
  if (!isLabelMap(value)) {
    throw new CoseError(
      'ERR_HEADER_INVALID',
      `the ${what} header is missing, or is not a COSE_Key`,
    );
  }
  const key = new CoseKey(new Map([...value].filter(([parameter]) => parameter !== EC_D)));
  const problem = keyProblem(key, { algorithm, operation: AGREE_WITH });
  if (!problem) return key;
  throw new CoseError(
    'ERR_KEY_MISMATCH',
    `the ${what} does not fit ${algorithm.name}: its ${problem}`,
  );
}

/** The sender's ephemeral key. The engine checks that it is on its curve. */
export function ephemeralSender(layer: RecipientLayer, algorithm: KeyedAlgorithm): CoseKey {
  return keyInHeader(layer, HEADER_EPHEMERAL_KEY, algorithm);
}

/** Those of the trusted keys that the headers point to. A key in the message is never used itself. */
export function staticSenders(
  layer: RecipientLayer,
  trusted: readonly CoseKey[],
  algorithm: KeyedAlgorithm,
  curveOf: (key: CoseKey) => Curve,
): readonly CoseKey[] {
  const kid = layer.getHeader(HEADER_STATIC_KEY_ID);
  if (kid !== undefined && typeof kid !== 'string' && !isBytes(kid)) {
    throw new CoseError('ERR_HEADER_INVALID', 'the static key id header must be a byte string');
  }
  if (layer.getHeader(HEADER_STATIC_KEY) === undefined) {
    return [...candidateKeys(trusted, typeof kid === 'string' ? utf8(kid) : kid)];
  }
  const embedded = keyInHeader(layer, HEADER_STATIC_KEY, algorithm);
  const curve = curveOf(embedded);
  const point = statedPoint(embedded, curve);
  return trusted.filter(
    (key) =>
      key.crv === curve.crv &&
      hasPoint(key, curve) &&
      samePoint(statedPoint(key, curve), point, curve),
  );
}
