// What a reader demands of a layer's headers before it tries a key.
import { CoseError } from '../errors.ts';
import { HEADER_ALG, HEADER_TYP } from '../iana/headers.ts';
import type { KeyedKind } from '../keys/algorithm-choice.ts';
import type { Label } from '../labels.ts';
import type { Layer } from '../layers/layer.ts';
import type { Reading } from '../layers/reading.ts';
import { requireAlgorithm, type AlgorithmOf } from '../plugins/registry.ts';
import type { HeaderBuckets } from './buckets.ts';
import { checkCritical } from './crit.ts';
import { namedIn } from './names.ts';
import { checkTyp, hasTyp } from './typ.ts';

/** Applies the `crit` rules to a layer that is used. */
export function checkLayer(
  { options, formatLabels }: Reading,
  layer: HeaderBuckets,
  own?: readonly Label[],
): void {
  const understood = options.understoodLabels?.map((each) => namedIn(layer.protectedHeaders, each));
  checkCritical(layer, understood, formatLabels, own);
}

/** Applies the header rules, `typ` among them, to the layer whose content the caller gets. */
export function checkBody(reading: Reading, body: Layer, own: readonly Label[] = []): void {
  const { typ } = reading.options;
  const checksTyp = typ !== undefined && (!reading.mayBeWrapper || hasTyp(body, typ));
  checkLayer(reading, body, checksTyp ? [...own, HEADER_TYP] : own);
  if (checksTyp) checkTyp(body, typ);
}

/** The registered algorithm that a layer names. */
export function algorithmOf<Kind extends KeyedKind>(
  { registry }: Reading,
  { alg }: Layer,
  kind: Kind,
): AlgorithmOf<Kind> {
  if (alg === undefined) throw new CoseError('ERR_ALG_MISSING', 'the alg header is missing');
  return requireAlgorithm(registry, kind, alg);
}

/** Refuses an unprotected `alg` if the caller asks for that. */
export function checkAlgProtected({ options }: Reading, layer: Layer): void {
  if (options.requireProtectedAlg && !layer.protectedHeaders.has(HEADER_ALG)) {
    throw new CoseError('ERR_ALG_NOT_PROTECTED', 'the alg header is not protected');
  }
}

/** The algorithm of the outermost layer, once that layer has passed the header rules. */
export function bodyAlgorithm<Kind extends KeyedKind>(
  reading: Reading,
  body: Layer,
  kind: Kind,
): AlgorithmOf<Kind> {
  const algorithm = algorithmOf(reading, body, kind);
  checkAlgProtected(reading, body);
  checkBody(reading, body, algorithm.understoodLabels);
  return algorithm;
}
