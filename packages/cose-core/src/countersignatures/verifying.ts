import type { Bytes } from '@x/cbor-canonical';
import { EMPTY, isBytes, unshared } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import { publicHeaders, type MessageHeaders } from '../headers/buckets.ts';
import { checkBody } from '../headers/rules.ts';
import * as iana from '../iana/headers.ts';
import {
  chooseAlgorithm,
  fittingAlgorithms,
  idOf,
  type AlgorithmChoice,
} from '../keys/algorithm-choice.ts';
import { requireKey, type CoseKey } from '../keys/cose-key.ts';
import { tryEach } from '../keys/try-each.ts';
import { tryKeys } from '../keys/try-keys.ts';
import type { Label } from '../labels.ts';
import { malformed, type Layer } from '../layers/layer.ts';
import { startReading } from '../layers/reading.ts';
import type { KeySource, Reading } from '../layers/reading.ts';
import { parseSignature } from '../layers/signers-and-recipients.ts';
import type { Authenticated } from '../layers/structure.ts';
import { nodeAt, parseTree, type LayerNode, type LayerPath } from '../layers/tree.ts';
import { countLayers } from '../limits.ts';
import type { OpenOptions } from '../messages/any.ts';
import { checkOptionNames } from '../options/names.ts';
import { findAlgorithm } from '../plugins/registry.ts';
import { verifyLayer, verifyLayers, type SignatureResult } from '../signatures/signers.ts';
import { signatureTrial } from '../signatures/verifying.ts';
import {
  countersignatureItems,
  countersignStructure,
  coveredAt,
  type Covered,
} from './structure.ts';

/** Options of `verifyCountersignatures`. */
export interface VerifyCountersignaturesOptions extends OpenOptions {
  /**
   * The signer or recipient whose countersignatures to verify. Default: the body. It is never
   * searched for, because a countersignature on an inner layer says nothing about the payload.
   */
  readonly target?: LayerPath | undefined;
  /** The algorithm of an abbreviated countersignature. Default: the key's; else any that fits. */
  readonly alg?: AlgorithmChoice | undefined;
}

/** The form of a countersignature. Version 1 does not cover a Sign1's signature or a MAC's tag. */
export interface CountersignatureForm {
  readonly version: 1 | 2;
  readonly abbreviated: boolean;
}

/** A layer whose countersignatures meet the policy. Its own signature or tag is not checked. */
export interface VerifiedCountersignatures extends MessageHeaders {
  /** The content of the layer: a payload, a ciphertext, or a signer's signature. */
  readonly payload: Bytes;
  /** The key of the first countersignature that verified. */
  readonly key: CoseKey;
  readonly countersignatures: readonly (SignatureResult & CountersignatureForm)[];
}

interface Pending extends MessageHeaders {
  readonly form: CountersignatureForm;
  verify(): Promise<CoseKey>;
}

const LABELS = [
  { version: 2, full: iana.HEADER_COUNTERSIGNATURE, short: iana.HEADER_COUNTERSIGNATURE0 },
  { version: 1, full: iana.HEADER_COUNTERSIGNATURE_V1, short: iana.HEADER_COUNTERSIGNATURE0_V1 },
] as const;

/** An abbreviated countersignature names no algorithm, so it is the caller's, the key's, or any that fits. */
async function verifyAbbreviated(
  reading: Reading,
  headers: MessageHeaders,
  data: Authenticated,
  signature: Uint8Array,
): Promise<CoseKey> {
  const { keys: source, registry } = reading;
  const keys = typeof source === 'function' ? await source(headers, reading) : source;
  return await tryEach([keys ?? []].flat(), (key) => {
    const named = headers.alg ?? requireKey(key).alg;
    const fitting = named === undefined ? fittingAlgorithms(registry, 'signature', key) : [];
    return tryEach(
      fitting.length > 0 ? fitting : [chooseAlgorithm(registry, 'signature', named, key)],
      (algorithm) => tryKeys(reading, key, headers, signatureTrial(algorithm, data, signature)),
    );
  });
}

function pendingOf(reading: Reading, layer: Layer, whole: Covered, alg?: Label): Pending[] {
  const { aad } = reading;
  return LABELS.flatMap(({ version, full, short }) => {
    const covered = version === 2 ? whole : { ...whole, authenticator: undefined };
    const items = countersignatureItems(layer.unprotectedHeaders.get(full));
    countLayers(reading, items.length);
    const pending = items.map((item): Pending => {
      const own = parseSignature(reading, item);
      const verify = () =>
        verifyLayer(reading, own, countersignStructure(covered, false, own.protectedBytes, aad));
      return { ...publicHeaders(own), form: { version, abbreviated: false }, verify };
    });

    const signature = layer.unprotectedHeaders.get(short);
    if (signature === undefined) return pending;
    if (!isBytes(signature)) throw malformed('an abbreviated countersignature must be bytes');
    const none = new Map();
    const headers = { protectedHeaders: none, unprotectedHeaders: none, alg, kid: undefined };
    const data = countersignStructure(covered, true, version === 1 ? EMPTY : undefined, aad);
    const verify = () => verifyAbbreviated(reading, headers, data, signature);
    return [...pending, { ...headers, form: { version, abbreviated: true }, verify }];
  });
}

/** The paths of the layers that have countersignatures. */
function countersignedPaths({ layer, inner }: LayerNode, path: LayerPath = []): LayerPath[] {
  const has = LABELS.some(
    ({ full, short }) => layer.unprotectedHeaders.has(full) || layer.unprotectedHeaders.has(short),
  );
  const below = inner.flatMap((node, i) => countersignedPaths(node, [...path, i]));
  return has ? [path, ...below] : below;
}

/**
 * Verifies the countersignatures on one layer of a message, of version 2 (RFC 9338) or version 1
 * (RFC 8152). Rejects unless they meet `options.policy`.
 *
 * @example
 * const { countersignatures } = await verifyCountersignatures(message, notaryKey, { registry });
 */
export async function verifyCountersignatures(
  message: Uint8Array,
  keys: KeySource,
  options: VerifyCountersignaturesOptions,
): Promise<VerifiedCountersignatures> {
  checkOptionNames(options);
  const reading = startReading(keys, options);
  const { target = [] } = options;
  const tree = parseTree(reading, message, options.type);
  const { layer } = nodeAt(tree, target);
  const algorithm = findAlgorithm(reading.registry, layer.alg);
  const own = algorithm?.kind === 'hash' ? undefined : algorithm?.understoodLabels;
  checkBody(reading, layer, own);

  const covered = coveredAt(tree, target, options);
  const pending = pendingOf(reading, layer, covered, idOf(options.alg));
  if (pending.length === 0) {
    const [other] = countersignedPaths(tree);
    throw new CoseError(
      'ERR_COUNTERSIGNATURE_MISSING',
      `this layer has no countersignature${other ? `; target [${other.join()}] has one` : ''}`,
    );
  }
  const { results, first } = await verifyLayers(reading, pending, (each) => each.verify());
  return {
    ...publicHeaders(layer),
    payload: unshared(covered.content),
    key: first.key,
    countersignatures: results.map(([{ form }, result]) => ({ ...result, ...form })),
  };
}
