import type { CborValue } from '@x/cbor-canonical';
import { isArray } from '../cbor.ts';
import { checkLimit, countLayers, type Budget } from '../limits.ts';
import { malformed, parseLayer, type Layer } from './layer.ts';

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
  const items = parent.fields[parent.fields.length - 1];
  if (!isArray(items) || items.length === 0) {
    throw malformed('the signatures or recipients must be an array of one or more');
  }
  countLayers(budget, items.length);
  return items;
}

/** Parses a COSE_Signature (RFC 9052 section 4.1). */
export function parseSignature(budget: Budget, item: CborValue): SignatureLayer {
  const layer = parseLayer(budget, item, 'COSE_Signature', 3);
  const { content } = layer;
  if (content) return { ...layer, content };
  throw malformed('the signature must be a byte string');
}

export function parseSigners(budget: Budget, body: Layer): SignatureLayer[] {
  return innerItems(budget, body).map((item) => parseSignature(budget, item));
}

/** Parses the whole tree of COSE_recipients below a layer (RFC 9052 section 5.1). */
export function parseRecipients(budget: Budget, parent: Layer, depth = 1): RecipientNode[] {
  checkLimit(budget, 'maxRecipientDepth', 'ERR_LIMIT_RECIPIENT_DEPTH', depth);
  return innerItems(budget, parent).map((item) => {
    const nested = isArray(item) && item.length > 3;
    const layer = parseLayer(budget, item, 'COSE_recipient', nested ? 4 : 3);
    return { ...layer, recipients: nested ? parseRecipients(budget, layer, depth + 1) : [] };
  });
}
