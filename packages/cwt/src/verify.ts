// Validating a CWT: RFC 8392 section 7.2.
import type { CborValue } from '@x/cbor-canonical';
import { CoseError } from '@x/cose-core';
import type { KeySource, Label, OpenedMessage, OpenOptions, VerifiedMessage } from '@x/cose-core';
import { HEADER_CWT_CLAIMS } from '@x/cose-core/iana';
import {
  checkLimit,
  decodeCbor,
  readMessage,
  refuseCount,
  startReading,
  withChanges,
} from '@x/cose-core/toolkit';
import { nameClaims, requireClaimsSet, type Claims } from './claims.ts';
import { mergeHeaderClaims } from './header-claims.ts';
import { checkOptionNames } from './option-names.ts';
import { checkOptions, validateClaims, type ClaimChecks } from './validation.ts';

/**
 * Options of `verifyCwt`. In a nested token, `type`, `detachedPayload` and `requireDetached` are those
 * of the outermost layer and `typ` is that of the innermost. The others, `externalAad` too, hold for every layer.
 */
export interface VerifyCwtOptions extends OpenOptions, ClaimChecks {
  /** Accepts a date under tag 1, which RFC 8392 section 5 forbids. */
  readonly allowTaggedDates?: boolean | undefined;
  /** Accepts a token that anyone could have made from a public key, or changed for want of a tag. */
  readonly allowUnauthenticated?: boolean | undefined;
}

/** A valid token. Its type, headers, key and payload are those of the innermost layer. */
export interface VerifiedCwt extends VerifiedMessage {
  readonly claims: Claims;
  /** Every COSE message around the claims, outermost first. */
  readonly layers: readonly OpenedMessage[];
}

const FORMAT_LABELS = [HEADER_CWT_CLAIMS];

/** RFC 8949 section 3.1: the top three bits of an item's first byte. */
const MAJOR_TYPE_TAG = 6;

function isNested({ payload }: OpenedMessage): boolean {
  return (payload[0] ?? 0) >> 5 === MAJOR_TYPE_TAG;
}

function authenticatesSender(layer: OpenedMessage): boolean {
  return !('senderAuthenticated' in layer) || layer.senderAuthenticated === true;
}

/** Refuses layers that, taken together, say less about the sender than the caller demands. */
function checkSenders(layers: readonly OpenedMessage[], options: VerifyCwtOptions): void {
  if (options.allowUnauthenticated !== true && !layers.some(authenticatesSender)) {
    throw new CoseError(
      'ERR_CWT_UNAUTHENTICATED',
      'no layer authenticates the sender: sign the token, or pass allowUnauthenticated',
    );
  }
  if (!layers.some(({ type }) => type === 'sign')) refuseCount(options);
}

/** The claims of the payload and of every header that was used, if a header has any. */
function withHeaderClaims(claims: Claims, layers: readonly OpenedMessage[]) {
  let merged: Map<Label, CborValue> | undefined;
  for (const layer of layers) {
    merged = mergeHeaderClaims(claims, merged, layer);
    if ('recipient' in layer) merged = mergeHeaderClaims(claims, merged, layer.recipient);
    if (layer.type !== 'sign') continue;
    for (const signature of layer.signatures) {
      if (signature.verified) merged = mergeHeaderClaims(claims, merged, signature);
    }
  }
  return merged;
}

/**
 * Verifies or decrypts every layer of a token, and validates its claims. Rejects unless all pass.
 *
 * @example
 * const { claims } = await verifyCwt(token, publicKey, { registry, issuer, audience: 'lamp' });
 */
export async function verifyCwt(
  token: Uint8Array,
  keys: KeySource,
  options: VerifyCwtOptions,
): Promise<VerifiedCwt> {
  checkOptionNames(options);
  let reading = startReading(keys, options, FORMAT_LABELS);
  checkOptions(options);
  const layers: OpenedMessage[] = [];
  let message = token;
  let stated = options.type;
  let layer: OpenedMessage;
  for (;;) {
    checkLimit(reading, 'maxCwtNesting', 'ERR_LIMIT_CWT_NESTING', layers.length + 1);
    const { items, layers: counted } = reading;
    try {
      layer = await readMessage(reading, message, stated);
    } catch (error) {
      if (!(error instanceof CoseError && error.code === 'ERR_TYP_MISMATCH')) throw error;
      // Only opening a layer shows whether it is the innermost. The first try used no key.
      const anyTyp = withChanges(reading.options, { typ: undefined });
      reading = { ...reading, items, layers: counted, options: anyTyp };
      layer = await readMessage(reading, message, stated);
      if (!isNested(layer)) throw error;
    }
    layers.push(layer);
    if (!isNested(layer)) break;
    // Step 6. The copy carries on with the counts of the budget.
    const embedded = { detachedPayload: undefined, requireDetached: false };
    reading = { ...reading, options: withChanges(options, embedded) };
    message = layer.payload;
    stated = undefined;
  }
  checkSenders(layers, options);

  const { type, payload, protectedHeaders, unprotectedHeaders, alg, kid, key } = layer;
  const taggedDates = options.allowTaggedDates === true;
  const claims = nameClaims(requireClaimsSet(decodeCbor(payload, reading)), taggedDates);
  const merged = withHeaderClaims(claims, layers);
  validateClaims(claims, options);
  // A claim that only a header has, such as an exp, can fail a check but never meet one.
  if (merged) validateClaims(nameClaims(merged, taggedDates), options);
  return { type, payload, protectedHeaders, unprotectedHeaders, alg, kid, key, claims, layers };
}
