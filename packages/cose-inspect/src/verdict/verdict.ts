import { CoseError, decodeUnverified, getHeader, openMessage } from '@x/cose-core';
import type { CoseErrorCode, CoseKey, MessageType } from '@x/cose-core';
import { HEADER_CWT_CLAIMS, HEADER_TYP, TAG_CWT } from '@x/cose-core/iana';
import { memberNames } from '@x/cose-core/toolkit';
import type { TrustOptions } from '@x/cose-x509';
import { verifyCwt, type VerifyCwtOptions } from '@x/cwt';
import { identifyMessage, type Identity } from '../identify.ts';
import { escapeControls } from '../input/text.ts';
import { claimsToJson } from '../json/claims.ts';
import type { Json } from '../json/parse.ts';
import { claimsIn, claimsOf, isTaggedMessage } from '../tokens.ts';
import { claimCheckIn, refuseClaimChecks, refuseModernChecks, requireSender } from './demands.ts';
import { findingsOn, tokenFindings, type Findings } from './findings.ts';
import { createKeyring } from './keyring.ts';
import { openHistoric } from './predecessors.ts';

/** Options of `judgeMessage`. A check that cannot be made on a message refuses it. */
export interface JudgeOptions extends VerifyCwtOptions {
  /** Anchors for the certificates in the message. They are checked at `now`. */
  readonly trustAnchors?: TrustOptions['trustAnchors'] | undefined;
  /** For JSMS. */
  readonly allowWeak?: boolean | undefined;
}

/** The outcome of checking a message with keys. */
export type Verdict =
  | (Findings & { readonly valid: true; readonly payload: Uint8Array; readonly claims?: Json })
  | { readonly valid: false; readonly code: CoseErrorCode; readonly reason: string };

/** The type of a COSE message, which must be settled before it can be read. */
export function requireType({ type }: Identity): MessageType {
  if (type) return type;
  throw new CoseError(
    'ERR_MESSAGE_TYPE',
    'the message has no tag, and neither its algorithm nor the key shows its type: give the type',
  );
}

const INNER_UNOPENED = 'the payload is itself a COSE message, which was not opened';
const HEADER_CLAIMS_UNCHECKED = 'this is no token, so the claims in its header were not checked';

async function accept(message: Uint8Array, keys: readonly CoseKey[], given: JudgeOptions) {
  const { registry, trustAnchors, now, limits, detachedPayload, externalAad, allowWeak } = given;
  const trust = trustAnchors === undefined ? undefined : { trustAnchors, now };
  const identity = identifyMessage(message, { ...given, keys });
  if (identity.format !== 'cose') {
    refuseModernChecks(identity, given);
    const { requireDetached, policy } = given;
    const shared = { limits, detachedPayload, requireDetached, policy };
    return await openHistoric(message, keys, identity, {
      draft01: { ...shared, externalAad, understoodLabels: given.understoodLabels },
      jsms: { ...shared, trust, allowWeak },
    });
  }
  const keyring = createKeyring(keys, trust);
  const context = { registry, keyring };
  const understoodLabels = [...(given.understoodLabels ?? []), ...keyring.understoodLabels];
  const options = { ...given, understoodLabels, type: requireType(identity) };
  // Only its opened payload shows whether a message is a token, which then has more to pass.
  const { payload } = await openMessage(message, keyring.source, {
    ...options,
    typ: undefined,
    understoodLabels: [...understoodLabels, HEADER_CWT_CLAIMS, HEADER_TYP],
  });
  const isExpected = claimCheckIn(options) !== undefined;
  const isNested = isTaggedMessage(payload, options);
  if (
    decodeUnverified(message, options).tags.includes(TAG_CWT) ||
    claimsOf(payload, options, isExpected) ||
    (isNested && (isExpected || claimsIn(payload, { limits })))
  ) {
    const token = await verifyCwt(message, keyring.source, options);
    return {
      payload: token.payload,
      claims: claimsToJson(token.claims),
      ...tokenFindings(token.layers, context),
    };
  }
  refuseClaimChecks(options);
  const opened = await openMessage(message, keyring.source, options);
  requireSender(opened, options);
  const { summary, cautions } = findingsOn(opened, context);
  const unchecked = [
    ...(isNested ? [INNER_UNOPENED] : []),
    ...(getHeader(opened, HEADER_CWT_CLAIMS) === undefined ? [] : [HEADER_CLAIMS_UNCHECKED]),
  ];
  return { payload, summary, cautions: [...cautions, ...unchecked] };
}

/**
 * Verifies or decrypts a message of any format and type. A token's claims are validated too.
 *
 * @example
 * const verdict = await judgeMessage(message, keys, { registry, anyAudience: true });
 */
export async function judgeMessage(
  message: Uint8Array,
  keys: readonly CoseKey[],
  options: JudgeOptions,
): Promise<Verdict> {
  // The options are spread on their way, which would drop those that are inherited.
  const own = { ...options };
  for (const name of memberNames(options)) Reflect.set(own, name, Reflect.get(options, name));
  try {
    return { valid: true, ...(await accept(message, keys, own)) };
  } catch (error) {
    if (!(error instanceof CoseError)) throw error;
    return { valid: false, code: error.code, reason: escapeControls(error.message) };
  }
}
