// Validating a list's token: section 5.2, and section 8.3 steps 3 to 5.
import { CoseError, decodeUnverified } from '@x/cose-core';
import { CLAIM_STATUS_LIST, CLAIM_SUB, CLAIM_TTL, TAG_CWT } from '@x/cose-core/iana';
import { createBudget } from '@x/cose-core/toolkit';
import { createCwtVerifier, CwtClaimError } from '@x/cwt';
import type { CwtCallOptions, CwtVerifierSettings, PlainClaims, VerifiedToken } from '@x/cwt';
import { CALL_RULES, checkSettings, tokenBytes, VERIFIER_RULES } from '@x/cwt/toolkit';
import type { Rules, TokenInput } from '@x/cwt/toolkit';
import { fromListMap } from './encoding.ts';
import { DEFAULT_MAX_LIST_BYTES, type StatusList } from './list.ts';
import { COUNT, isUnsigned, LIST_TYP, URI } from './settings.ts';

/** Those of `createCwtVerifier`, less what the specification fixes, and `maxListBytes`. */
export interface StatusListVerifierSettings extends Omit<
  CwtVerifierSettings,
  'subject' | 'typ' | 'allowNoExpiry' | 'checkStatus'
> {
  /** The most bytes that the statuses may take, uncompressed. Default 16 MiB. */
  readonly maxListBytes?: number;
}

/** The valid token of a list. */
export interface VerifiedStatusList extends VerifiedToken {
  readonly list: StatusList;
  /** The seconds for which a copy may be kept, if the issuer says. */
  readonly ttl: number | undefined;
}

/** Verifies the token of the list at `uri`. Rejects unless it passes every rule. */
export type StatusListVerifier = (
  token: TokenInput,
  options: CwtCallOptions & { readonly uri: string },
) => Promise<VerifiedStatusList>;

/** Room for headers, other claims, and what zlib adds to statuses that do not compress. */
const TOKEN_OVERHEAD = 1_048_576;

export function listVerifierRules(): Rules<StatusListVerifierSettings> {
  const {
    subject: _sub,
    typ: _typ,
    allowNoExpiry: _exp,
    checkStatus: _status,
    ...rules
  } = VERIFIER_RULES;
  return { ...rules, maxListBytes: COUNT };
}

/** The most bytes that a list's token may have. */
export function maxTokenBytes({ limits, maxListBytes }: StatusListVerifierSettings): number {
  return limits?.maxMessageBytes ?? (maxListBytes ?? DEFAULT_MAX_LIST_BYTES) + TOKEN_OVERHEAD;
}

function checkTags(tags: readonly number[]): void {
  if (tags.length === 1 && !tags.includes(TAG_CWT)) return;
  const message = "a list's token must have the tag of a COSE_Sign1 or COSE_Mac0, and no CWT tag";
  throw new CoseError('ERR_STATUS_LIST_MALFORMED', message);
}

function ttlOf(claims: PlainClaims): number | undefined {
  if (!(CLAIM_TTL in claims)) return undefined;
  const ttl = claims[CLAIM_TTL];
  if ((isUnsigned(ttl) || typeof ttl === 'bigint') && ttl > 0) return Number(ttl);
  throw new CwtClaimError('ERR_CWT_CLAIM_INVALID', CLAIM_TTL, '(ttl) is not a positive integer');
}

/**
 * Makes a function that verifies the tokens of lists. Its errors are about the list's token. To
 * check the tokens that a list is about, see `createStatusChecker`.
 *
 * @example
 * const verifyList = createStatusListVerifier({ algorithms: [ES256], keys: publicKey });
 * const { list } = await verifyList(listToken, { uri: 'https://as.example/status/1' });
 */
export function createStatusListVerifier(given: StatusListVerifierSettings): StatusListVerifier {
  const settings = checkSettings(given, listVerifierRules(), ['algorithms', 'keys']);
  const { maxListBytes = DEFAULT_MAX_LIST_BYTES, requiredClaims = [], ...common } = settings;
  const limits = {
    ...createBudget(settings.limits).limits,
    maxMessageBytes: maxTokenBytes(settings),
  };
  const verify = createCwtVerifier({
    ...common,
    limits,
    typ: LIST_TYP,
    requiredClaims: ['sub', 'iat', CLAIM_STATUS_LIST, ...requiredClaims],
    allowNoExpiry: true,
  });
  const callRules = { ...CALL_RULES, uri: URI };

  return async (token, options) => {
    const { uri, ...call } = checkSettings(options, callRules, ['uri']);
    const bytes = tokenBytes(token);
    const verified = await verify(bytes, call);
    const { claims } = verified;
    checkTags(decodeUnverified(bytes, { limits }).tags);
    if (claims.sub !== uri) {
      throw new CwtClaimError('ERR_CWT_SUBJECT', CLAIM_SUB, "is not the list's URI");
    }
    const ttl = ttlOf(claims);
    return { ...verified, ttl, list: fromListMap(claims[CLAIM_STATUS_LIST], maxListBytes) };
  };
}
