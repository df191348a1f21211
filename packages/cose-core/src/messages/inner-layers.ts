import type { CborValue } from '@x/cbor-canonical';
import { equalBytes } from '../bytes.ts';
import { isArray } from '../cbor.ts';
import { CoseError } from '../errors.ts';
import type { MessageHeaders } from '../headers/buckets.ts';
import { CoseKey } from '../keys/cose-key.ts';
import { checkLimit, countLayers, type Budget } from '../limits.ts';
import { malformed, parseLayer, type Layer } from './layer.ts';
import type { Reading } from './reading.ts';

/** A signer or a countersignature. */
export interface SignatureLayer extends Layer {
  readonly content: Uint8Array;
}

/** A recipient, with the recipients that convey its own key. */
export interface RecipientNode extends Layer {
  readonly recipients: readonly RecipientNode[];
}

/** The signers or recipients of a layer: always its last field, and never empty. */
function innerItems(budget: Budget, parent: Layer): readonly CborValue[] {
  const items = parent.fields.at(-1);
  if (!isArray(items) || items.length === 0) {
    throw malformed('the signatures or recipients must be an array of one or more');
  }
  countLayers(budget, items.length);
  return items;
}

/** Parses a COSE_Signature (RFC 9052 section 4.1). */
export function parseSignature(budget: Budget, item: CborValue): SignatureLayer {
  const layer = parseLayer(budget, item, 'signature', 3);
  const { content } = layer;
  if (content) return { ...layer, content };
  throw malformed('the signature or tag must be a byte string');
}

export function parseSigners(budget: Budget, body: Layer): SignatureLayer[] {
  return innerItems(budget, body).map((item) => parseSignature(budget, item));
}

/** Parses the whole tree of COSE_recipients below a layer (RFC 9052 section 5.1). */
export function parseRecipients(budget: Budget, parent: Layer, depth = 1): RecipientNode[] {
  checkLimit(budget, 'maxRecipientDepth', 'ERR_LIMIT_RECIPIENT_DEPTH', depth);
  return innerItems(budget, parent).map((item) => {
    const nested = isArray(item) && item.length > 3;
    const layer = parseLayer(budget, item, 'recipient', nested ? 4 : 3);
    return { ...layer, recipients: nested ? parseRecipients(budget, layer, depth + 1) : [] };
  });
}

/**
 * Puts the layers that name the caller's one key first. That key is tried on every layer, and
 * would otherwise use up the call's operations on the layers of others.
 */
export function likeliestFirst<T extends MessageHeaders>(
  { keys }: Reading,
  layers: readonly T[],
): T[] {
  const only: unknown = isArray(keys) && keys.length === 1 ? keys[0] : keys;
  const kid = only instanceof CoseKey && only.kid;
  const rank = (layer: T): number => (kid && layer.kid && equalBytes(kid, layer.kid) ? 0 : 1);
  return layers.toSorted((a, b) => rank(a) - rank(b));
}

/** Returns why one layer of several failed. Throws what ends the whole call instead. */
export function passOver(error: unknown): CoseError {
  if (
    error instanceof CoseError &&
    !/^ERR_(LIMIT_(OPERATIONS|KEY_TRIALS)|INVALID_ARGUMENT)/.test(error.code)
  ) {
    return error;
  }
  throw error;
}

/** The failure to report for several layers: that a key was not for a layer says the least. */
export function mostTelling(errors: readonly CoseError[]): CoseError | undefined {
  return errors.find(({ code }) => !/^ERR_KEY_(NOT_FOUND|MISMATCH)/.test(code)) ?? errors[0];
}
