// Validating a CWT: RFC 8392 section 7.2.
import { CoseError } from '@x/cose-core';
import type {
  HeaderBuckets,
  KeySource,
  OpenedMessage,
  OpenOptions,
  VerifiedMessage,
} from '@x/cose-core';
import { checkTyp, refuseCount, startReading } from '@x/cose-core/toolkit';
import { toClaimsMap, type Claims } from './claims-map.ts';
import { openLayers } from './nesting.ts';
import { checkOptionNames } from './option-names.ts';
import { FORMAT_LABELS, readClaims } from './payload.ts';
import { requireValidStatus, statusCheckIn, type StatusCheck } from './status.ts';
import { checkOptions, type ClaimChecks } from './validation.ts';

/**
 * Options of `verifyCwt`. In a nested token, `type`, `detachedPayload` and `requireDetached` are those
 * of the outermost layer and `typ` is that of the innermost. The others, `externalAad` too, hold for every layer.
 */
export interface VerifyCwtOptions extends OpenOptions, ClaimChecks {
  /** Accepts a token that anyone could have made from a public key, or changed for want of a tag. */
  readonly allowUnauthenticated?: boolean | undefined;
  /** Refuses a revoked token: what `createStatusChecker` of `@x/cwt-status` makes. */
  readonly checkStatus?: StatusCheck | undefined;
}

/** A valid token. Its type, headers, key and payload are those of the innermost layer. */
export interface VerifiedCwt extends VerifiedMessage {
  readonly claims: Claims;
  /** Every COSE message around the claims, outermost first. */
  readonly layers: readonly OpenedMessage[];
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

/** The headers that opening these layers has relied on. */
function usedHeaders(layers: readonly OpenedMessage[]): HeaderBuckets[] {
  const used: HeaderBuckets[] = [];
  for (const layer of layers) {
    used.push(layer);
    if ('recipient' in layer) used.push(layer.recipient);
    if (layer.type === 'sign') used.push(...layer.signatures.filter(({ verified }) => verified));
  }
  return used;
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
  const outer = startReading(keys, options, FORMAT_LABELS);
  outer.mayBeWrapper = true;
  checkOptions(options);
  const checkStatus = statusCheckIn(options);
  const { layers, innermost, budget } = await openLayers(outer, token, options.type);
  checkTyp(innermost, options.typ);
  checkSenders(layers, options);

  const { type, payload, protectedHeaders, unprotectedHeaders, alg, kid, key } = innermost;
  const { map, registered } = readClaims(budget, payload, usedHeaders(layers), options);
  const claims = toClaimsMap(map, registered);
  const result = {
    type,
    payload,
    protectedHeaders,
    unprotectedHeaders,
    alg,
    kid,
    key,
    claims,
    layers,
  };
  if (checkStatus) await requireValidStatus(checkStatus, result, options);
  return result;
}
