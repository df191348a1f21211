// Validating tokens that one key has signed or MACed, under settings that are checked once.
import { createRegistry } from '@x/cose-core';
import type { HashAlgorithm, KeySource, KeyType, Label, Limits } from '@x/cose-core';
import type { MacAlgorithm, SignatureAlgorithm, VerifiedMessage } from '@x/cose-core';
import { CLAIM_EXP } from '@x/cose-core/iana';
import { createBudget, isArray, isLabel, keyProblem, MAC_VERIFY } from '@x/cose-core/toolkit';
import { readSign1OrMac0, requireFit, startReading, VERIFY } from '@x/cose-core/toolkit';
import { toSeconds, type Duration } from './durations.ts';
import { CwtClaimError } from './errors.ts';
import { FORMAT_LABELS, holdsToken, readClaims } from './payload.ts';
import { toPlainClaims, type PlainClaims } from './plain-claims.ts';
import {
  BOOLEAN,
  BYTES,
  CALL_RULES,
  checkSettings,
  DURATION,
  isKeyIn,
  isOfKind,
  isSignatureOrMac,
} from './settings.ts';
import { FUNCTION, LIMITS, TEXTS, TYP } from './settings.ts';
import type { CwtCallOptions, Rule, Rules } from './settings.ts';
import { requireValidStatus, type StatusCheck } from './status.ts';
import { notSimple, tokenBytes, type TokenInput } from './token-input.ts';

/** The settings of a verifier. None may be `undefined`, and an unknown one is refused. */
export interface CwtVerifierSettings {
  /** The algorithms that a token may have, and any hash or key type that a resolver needs. */
  readonly algorithms: readonly (SignatureAlgorithm | MacAlgorithm | HashAlgorithm | KeyType)[];
  /** A key, an array of keys, or a function that finds them. */
  readonly keys: KeySource;
  /** `iss` must be this, or one of these. */
  readonly issuer?: string | readonly string[];
  /** `sub` must be this, or one of these. */
  readonly subject?: string | readonly string[];
  /** `aud` must hold this, or one of these. */
  readonly audience?: string | readonly string[];
  /** Accepts a token that has an `aud` although no `audience` is given. */
  readonly anyAudience?: boolean;
  /** How much the issuer's clock may differ. Default 0. */
  readonly clockTolerance?: Duration;
  /** The time that may have passed since `iat`, which must then be present and not in the future. */
  readonly maxAge?: Duration;
  /** Claims that must be present: registered ones by name, any by label. */
  readonly requiredClaims?: readonly Label[];
  /** Accepts a token without `exp`. */
  readonly allowNoExpiry?: boolean;
  /** Accepts a date under tag 1, which RFC 8392 section 5 forbids. */
  readonly allowTaggedDates?: boolean;
  /** Refuses a revoked token: what `createStatusChecker` of `@x/cwt-status` makes. */
  readonly checkStatus?: StatusCheck;
  /** The value that the protected `typ` header (RFC 9596) must have. */
  readonly typ?: number | string;
  /** Data that the issuer authenticated but did not send. */
  readonly externalAad?: Uint8Array;
  /** Critical headers that the caller processes itself. */
  readonly understoodLabels?: readonly Label[];
  /** Refuses an unprotected `alg`. */
  readonly requireProtectedAlg?: boolean;
  readonly limits?: Partial<Limits>;
}

/** A valid token. `Custom` is the caller's word for its other claims, and is not checked. */
export interface VerifiedToken<Custom = unknown> extends VerifiedMessage<'sign1' | 'mac0'> {
  readonly claims: PlainClaims & Custom;
}

/** Verifies a token and validates its claims. Rejects unless all pass. */
export type CwtVerifier<Custom = unknown> = (
  token: TokenInput,
  options?: CwtCallOptions,
) => Promise<VerifiedToken<Custom>>;

const LABELS: Rule = ['an array of labels', (value) => isArray(value) && value.every(isLabel)];

const servesVerifier = (plugin: unknown): boolean =>
  isOfKind(plugin, 'signature', 'mac', 'hash', 'keyType');

const isKeys = (keys: readonly unknown[]): boolean =>
  keys.length > 0 && keys.every((key) => isKeyIn('keys', key));

/** The rule for each setting of a verifier. */
export const VERIFIER_RULES: Rules<CwtVerifierSettings> = {
  algorithms: [
    'an array of signature or MAC plugins, such as [ES256]',
    (value) => isArray(value) && value.some(isSignatureOrMac) && value.every(servesVerifier),
  ],
  keys: [
    'a CoseKey, an array of them or a function',
    (value) => typeof value === 'function' || isKeys([value].flat()),
  ],
  issuer: TEXTS,
  subject: TEXTS,
  audience: TEXTS,
  anyAudience: BOOLEAN,
  clockTolerance: DURATION,
  maxAge: DURATION,
  requiredClaims: LABELS,
  allowNoExpiry: BOOLEAN,
  allowTaggedDates: BOOLEAN,
  checkStatus: FUNCTION,
  typ: TYP,
  externalAad: BYTES,
  understoodLabels: LABELS,
  requireProtectedAlg: BOOLEAN,
  limits: LIMITS,
};

/** Refuses keys of which none fits an algorithm: no token could pass. */
function checkKeys({ algorithms, keys }: CwtVerifierSettings, limits: Limits): void {
  if (typeof keys === 'function') return;
  const uses = [keys].flat().flatMap((key) =>
    algorithms.filter(isSignatureOrMac).map((algorithm) => ({
      key,
      algorithm,
      operation: algorithm.kind === 'mac' ? MAC_VERIFY : VERIFY,
    })),
  );
  // Where none fits, the first one's refusal says why.
  const use = uses.find((each) => !keyProblem(each.key, each)) ?? uses[0];
  if (use) requireFit(use.key, use, limits);
}

/**
 * Makes a function that verifies tokens which are signed or MACed with one key. It throws at once
 * if a setting is wrong. For encrypted, nested and multi-signer tokens, see `verifyCwt`.
 *
 * @example
 * const verify = createCwtVerifier({ algorithms: [ES256], keys: publicKey, audience: 'lamp' });
 * const { claims } = await verify(token);
 */
export function createCwtVerifier<Custom = unknown>(
  settings: CwtVerifierSettings,
): CwtVerifier<Custom>;
export function createCwtVerifier(given: CwtVerifierSettings): CwtVerifier {
  const settings = checkSettings(given, VERIFIER_RULES, ['algorithms', 'keys']);
  const { limits } = createBudget(settings.limits);
  checkKeys(settings, limits);
  const shared = {
    ...settings,
    registry: createRegistry(settings.algorithms),
    limits: settings.limits && limits,
    clockTolerance: toSeconds(settings.clockTolerance ?? 0),
    maxAge: settings.maxAge === undefined ? undefined : toSeconds(settings.maxAge),
  };

  return async (token, call) => {
    const options = call === undefined ? shared : { ...shared, ...checkSettings(call, CALL_RULES) };
    const reading = startReading(options.keys, options, FORMAT_LABELS);
    const message = await readSign1OrMac0(reading, tokenBytes(token));
    if (!message || holdsToken(message.payload)) throw notSimple();
    const { map, registered } = readClaims(reading, message.payload, [message], options);
    if (registered.exp === undefined && !options.allowNoExpiry) {
      throw new CwtClaimError('ERR_CWT_CLAIM_MISSING', CLAIM_EXP, 'is missing: see allowNoExpiry');
    }
    const { type, payload, protectedHeaders, unprotectedHeaders, alg, kid, key } = message;
    const claims = toPlainClaims(map, registered);
    const result = { type, payload, protectedHeaders, unprotectedHeaders, alg, kid, key, claims };
    if (options.checkStatus) await requireValidStatus(options.checkStatus, result, options);
    return result;
  };
}
