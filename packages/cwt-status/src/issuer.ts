// Signing a list: section 5.2.
import { CLAIM_STATUS_LIST, CLAIM_TTL } from '@x/cose-core/iana';
import { isPlain, type Bytes } from '@x/cose-core/toolkit';
import { createCwtIssuer, CwtClaimError } from '@x/cwt';
import type { NamedClaims, CwtCallOptions, CwtIssuerSettings, Duration } from '@x/cwt';
import { CALL_RULES, checkSettings, ISSUER_RULES, toSeconds, type Rule } from '@x/cwt/toolkit';
import { toListMap } from './encoding.ts';
import type { StatusList } from './list.ts';
import { isUnsigned, LIST_TYP, URI } from './settings.ts';

/** Those of `createCwtIssuer`, less what the specification fixes, and `ttl`. */
export interface StatusListIssuerSettings extends Omit<
  CwtIssuerSettings,
  'subject' | 'typ' | 'tagged' | 'cwtTag'
> {
  /** How long a verifier may keep a copy, and so how late it may learn of a revocation. */
  readonly ttl?: Duration;
}

interface IssueOptions extends CwtCallOptions {
  /** Where the list is published: what tokens name as `uri`. */
  readonly uri: string;
  /** Further claims. As with any issuer they win over the settings, but never over `uri` or the list. */
  readonly claims?: NamedClaims;
}

/** Issues the token of a list, as the list is at the time of the call. */
export type StatusListIssuer = (list: StatusList, options: IssueOptions) => Promise<Bytes>;

const isTtl = (seconds: unknown): boolean => isUnsigned(seconds) && seconds > 0;

const TTL: Rule = [
  "whole seconds, 1 or more, or text such as '15m'",
  (value) => isTtl(toSeconds(value)),
];
const CLAIMS: Rule = ['a plain object', isPlain];

/**
 * Makes a function that signs or MACs lists. It throws at once if a setting is wrong.
 *
 * @example
 * const issueList = createStatusListIssuer({ algorithm: ES256, key, expiresIn: '1d', ttl: '5m' });
 * const listToken = await issueList(list, { uri: 'https://as.example/status/1' });
 */
export function createStatusListIssuer(settings: StatusListIssuerSettings): StatusListIssuer {
  const { subject: _subject, typ: _typ, tagged: _tagged, cwtTag: _cwtTag, ...rules } = ISSUER_RULES;
  const { ttl, ...common } = checkSettings(settings, { ...rules, ttl: TTL }, ['algorithm', 'key']);
  const issue = createCwtIssuer({ ...common, typ: LIST_TYP });
  const callRules = { ...CALL_RULES, uri: URI, claims: CLAIMS };

  return async (list, options) => {
    const { uri, claims: given = {}, ...call } = checkSettings(options, callRules, ['uri']);
    const seconds = given[CLAIM_TTL] ?? (ttl === undefined ? undefined : toSeconds(ttl));
    if (seconds !== undefined && !isTtl(seconds)) {
      throw new CwtClaimError(
        'ERR_CWT_CLAIM_INVALID',
        CLAIM_TTL,
        '(ttl) is not a positive integer',
      );
    }
    const own = { sub: uri, [CLAIM_TTL]: seconds, [CLAIM_STATUS_LIST]: toListMap(list) };
    return await issue({ ...given, ...own }, call);
  };
}
