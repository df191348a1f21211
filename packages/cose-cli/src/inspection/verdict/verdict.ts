import { CoseError, decodeUnverified, openMessage } from '@x/cose-core';
import type { CoseErrorCode, CoseKey, MessageType } from '@x/cose-core';
import { HEADER_CWT_CLAIMS, TAG_CWT } from '@x/cose-core/iana';
import type { TrustOptions } from '@x/cose-x509';
import { verifyCwt, type VerifyCwtOptions } from '@x/cwt';
import { identifyMessage, type Identity } from '../identify.ts';
import { escapeControls } from '../input/text.ts';
import { claimsToJson } from '../json/claims.ts';
import type { Json } from '../json/parse.ts';
import { claimsOf, isNestedToken } from '../tokens.ts';
import { findingsOn, tokenFindings, type Findings } from './findings.ts';
import { createKeyring } from './keyring.ts';
import { openHistoric } from './predecessors.ts';

/** Options of `judgeMessage`. Those on claims apply where the message is a token. */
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

async function accept(message: Uint8Array, keys: readonly CoseKey[], given: JudgeOptions) {
  const { registry, trustAnchors, now, limits, detachedPayload, externalAad, allowWeak } = given;
  const trust = trustAnchors === undefined ? undefined : { trustAnchors, now };
  const identity = identifyMessage(message, { ...given, keys });
  if (identity.format !== 'cose') {
    const shared = { limits, detachedPayload };
    const options = { draft01: { ...shared, externalAad }, jsms: { ...shared, trust, allowWeak } };
    return await openHistoric(message, keys, identity, options);
  }
  const context = { registry, keyring: createKeyring(keys, trust) };
  const options = { ...given, type: requireType(identity) };
  // Only its opened payload shows whether a message is a token, which then has more to pass.
  const understoodLabels = [...(given.understoodLabels ?? []), HEADER_CWT_CLAIMS];
  const { payload } = await openMessage(message, context.keyring.source, {
    ...options,
    understoodLabels,
  });
  const tagged = decodeUnverified(message, options).tags.includes(TAG_CWT);
  if (!tagged && !claimsOf(payload, options) && !isNestedToken(payload, options)) {
    return {
      payload,
      ...findingsOn(await openMessage(message, context.keyring.source, options), context),
    };
  }
  const token = await verifyCwt(message, context.keyring.source, options);
  return {
    payload: token.payload,
    claims: claimsToJson(token.claims),
    ...tokenFindings(token.layers, context),
  };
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
  try {
    return { valid: true, ...(await accept(message, keys, options)) };
  } catch (error) {
    if (!(error instanceof CoseError)) throw error;
    return { valid: false, code: error.code, reason: escapeControls(error.message) };
  }
}
