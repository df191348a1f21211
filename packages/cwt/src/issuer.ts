// Issuing tokens that one key signs or MACs, under settings that are checked once.
import type { CborValue } from '@x/cbor-canonical';
import { CoseError, CoseKey, createMac0, createRegistry, createSign1 } from '@x/cose-core';
import type { HeaderInput, Label, LabelMap, Limits, MacAlgorithm } from '@x/cose-core';
import type { SignatureAlgorithm, SigningKey } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import {
  createBudget,
  decodeCbor,
  encodeCbor,
  idOf,
  isLabelMap,
  type Bytes,
} from '@x/cose-core/toolkit';
import { CLAIM_LABELS, isMap, isPlain, MAC_CREATE, memberNames } from '@x/cose-core/toolkit';
import { quote, requireFit, requireKey, SIGN, toHeaderMap } from '@x/cose-core/toolkit';
import { checkHeaderClaims, toClaims, type ClaimsInput } from './claims-input.ts';
import { isText, registeredClaims } from './claims.ts';
import { isMilliseconds, toSeconds, type Duration } from './durations.ts';
import { CwtClaimError, invalidArgument } from './errors.ts';
import {
  BOOLEAN,
  BYTES,
  isKeyIn,
  CALL_RULES,
  checkSettings,
  DURATION,
  isSignatureOrMac,
} from './settings.ts';
import { LIMITS, TEXTS, TYP, type CwtCallOptions, type Rule, type Rules } from './settings.ts';
import { checkTagging, withCwtTag } from './tagging.ts';

/** The settings of an issuer. None may be `undefined`, and an unknown one is refused. */
export interface CwtIssuerSettings {
  readonly algorithm: SignatureAlgorithm | MacAlgorithm;
  /** A private key, a secret for a MAC, or an external signer. */
  readonly key: SigningKey;
  /** The default of `iss`. */
  readonly issuer?: string;
  /** The default of `sub`. */
  readonly subject?: string;
  /** The default of `aud`. */
  readonly audience?: string | readonly string[];
  /** The default of `exp`, from the time of issue. */
  readonly expiresIn?: Duration;
  /** Issues a token that has no `exp`. */
  readonly allowNoExpiry?: boolean;
  /** The protected `typ` header (RFC 9596). */
  readonly typ?: number | string;
  readonly protectedHeaders?: HeaderInput;
  readonly unprotectedHeaders?: HeaderInput;
  /** Data to authenticate but not to send. */
  readonly externalAad?: Uint8Array;
  /** Whether a token has its type's CBOR tag. Default true. */
  readonly tagged?: boolean;
  /** Puts tag 61 in front of that tag. */
  readonly cwtTag?: boolean;
  readonly limits?: Partial<Limits>;
}

/** Issues a token. A claim that is passed wins over the issuer's default, unless it is `undefined`. */
export type CwtIssuer = (claims: ClaimsInput, options?: CwtCallOptions) => Promise<Bytes>;

const TEXT: Rule = ['text, and not empty', (value) => isText(value) && value !== ''];
const HEADERS: Rule = ['a Map or a plain object', (value) => isMap(value) || isPlain(value)];

/** The rule for each setting of an issuer. */
export const ISSUER_RULES: Rules<CwtIssuerSettings> = {
  algorithm: [
    'a signature or MAC plugin, such as ES256; to encrypt, use createCwt',
    isSignatureOrMac,
  ],
  key: [
    'a CoseKey or an external signer: see importKey',
    (value) => typeof Reflect.get(Object(value), 'sign') === 'function' || isKeyIn('key', value),
  ],
  issuer: TEXT,
  subject: TEXT,
  audience: TEXTS,
  expiresIn: DURATION,
  allowNoExpiry: BOOLEAN,
  typ: TYP,
  protectedHeaders: HEADERS,
  unprotectedHeaders: HEADERS,
  externalAad: BYTES,
  tagged: BOOLEAN,
  cwtTag: BOOLEAN,
  limits: LIMITS,
};

const DATES = ['exp', 'nbf', 'iat'] as const;

function checkKey({ algorithm, key }: CwtIssuerSettings, limits: Limits): void {
  if (algorithm.kind === 'mac') {
    requireFit(requireKey(key), { algorithm, operation: MAC_CREATE }, limits);
  } else if (!(key instanceof CoseKey)) {
    if ((idOf(key.alg) ?? algorithm.id) === algorithm.id) return;
    throw new CoseError('ERR_KEY_MISMATCH', `the signer's alg is not ${algorithm.name}`);
  } else if (algorithm.sign || algorithm.signChunks) {
    requireFit(key, { algorithm, operation: SIGN }, limits);
  } else {
    throw new CoseError('ERR_UNSUPPORTED', `${algorithm.name} only verifies`);
  }
}

/** The lifetime in whole seconds. A lifetime as long as the epoch is old was meant as a date. */
function lifetimeOf({ expiresIn }: CwtIssuerSettings): number | undefined {
  if (expiresIn === undefined) return undefined;
  const seconds = Math.floor(toSeconds(expiresIn));
  if (seconds >= 1 && seconds < Date.now() / 1000) return seconds;
  throw invalidArgument('expiresIn must be a lifetime of a second or more, and not a date');
}

/** A bucket that later changes to the caller's object cannot reach. */
function copyOfHeaders(headers: HeaderInput | undefined, typ?: number | string): LabelMap {
  const map = toHeaderMap(headers);
  if (typ !== undefined) {
    if (map.has(iana.HEADER_TYP)) throw invalidArgument('typ is also given as a header');
    map.set(iana.HEADER_TYP, typ);
  }
  const copy = decodeCbor(encodeCbor(map), createBudget());
  return isLabelMap(copy) ? copy : map;
}

/** Refuses a claim that the claims only inherit, as from a getter of their class: it is not written. */
function checkOwnClaims(claims: ClaimsInput): void {
  if (isMap(claims)) return;
  const lost = memberNames(claims).find(
    (name) =>
      !Object.hasOwn(claims, name) &&
      !Object.hasOwn(CLAIM_LABELS, name) &&
      typeof Reflect.get(claims, name) !== 'function',
  );
  if (lost) throw invalidArgument(`the claims only inherit ${quote(lost)}: pass a plain object`);
}

/** Makes the registered dates whole seconds. */
function roundDates(claims: Map<Label, CborValue>): void {
  const registered = registeredClaims(claims);
  for (const name of DATES) {
    const date = registered[name];
    if (date === undefined) continue;
    if (isMilliseconds(date)) {
      const problem = `is ${date}, which is milliseconds: pass a Date, or seconds`;
      throw new CwtClaimError('ERR_CWT_CLAIM_INVALID', CLAIM_LABELS[name], problem);
    }
    claims.set(CLAIM_LABELS[name], Math.floor(date));
  }
}

/**
 * Makes a function that issues tokens which are signed or MACed with one key, and which expire. It
 * throws at once if a setting is wrong. For encrypted and multi-signer tokens, see `createCwt`.
 *
 * @example
 * const issue = createCwtIssuer({ algorithm: ES256, key, issuer: 'hub', expiresIn: '1h' });
 * const token = await issue({ sub: 'alice', aud: 'lamp', role: 'admin' });
 */
export function createCwtIssuer(settings: CwtIssuerSettings): CwtIssuer {
  const checked = checkSettings(settings, ISSUER_RULES, ['algorithm', 'key']);
  const { algorithm, key, issuer, subject, audience, allowNoExpiry } = checked;
  const { limits } = createBudget(checked.limits);
  const lifetime = lifetimeOf(checked);
  checkKey(checked, limits);
  checkTagging(checked);
  const shared = {
    registry: createRegistry(algorithm),
    alg: algorithm.id,
    protectedHeaders: copyOfHeaders(checked.protectedHeaders, checked.typ),
    unprotectedHeaders: copyOfHeaders(checked.unprotectedHeaders),
    tagged: checked.tagged,
    limits: checked.limits && limits,
  };
  const secrets = { exposure: 'clear' } as const;
  const inHeaders = checkHeaderClaims(new Map(), [shared], secrets);
  if (inHeaders) roundDates(new Map(inHeaders));

  return async (given, call = {}) => {
    const { now = new Date(), externalAad = checked.externalAad } = checkSettings(call, CALL_RULES);
    const iat = Math.floor(now.getTime() / 1000);
    const claims = toClaims(given, secrets);
    checkOwnClaims(given);
    for (const [label, value] of [
      [iana.CLAIM_ISS, issuer],
      [iana.CLAIM_SUB, subject],
      [iana.CLAIM_AUD, audience],
      [iana.CLAIM_EXP, lifetime && iat + lifetime],
      [iana.CLAIM_IAT, iat],
    ] as const) {
      if (value !== undefined && !claims.has(label)) claims.set(label, value);
    }
    if (!claims.has(iana.CLAIM_EXP) && !allowNoExpiry) {
      const problem = 'is missing: pass it, or give the issuer expiresIn or allowNoExpiry';
      throw new CwtClaimError('ERR_CWT_CLAIM_MISSING', iana.CLAIM_EXP, problem);
    }
    roundDates(claims);
    if (inHeaders) checkHeaderClaims(claims, [shared], secrets);

    const payload = encodeCbor(claims);
    const options = { ...shared, externalAad };
    const message = await (algorithm.kind === 'mac'
      ? createMac0(payload, requireKey(key), options)
      : createSign1(payload, key, options));
    return withCwtTag(message, checked);
  };
}
