// From a caller's claims to a claims set: RFC 8392 section 7.1, steps 1 and 2.
import type { CborValue } from '@x/cbor-canonical';
import type { CoseKey, Label, LabelMap, LayerOptions } from '@x/cose-core';
import { CLAIM_CNF } from '@x/cose-core/iana';
import {
  encodeCbor,
  toClaimValue,
  toHeaderMap,
  type Bytes,
  type ClaimValue,
} from '@x/cose-core/toolkit';
import { currentEntries } from './claims-map.ts';
import { registeredClaims } from './claims.ts';
import { toConfirmation, type SecretRules } from './confirmation-input.ts';
import { getConfirmation } from './confirmation.ts';
import { CwtClaimError } from './errors.ts';
import { mergeHeaderClaims } from './header-claims.ts';

/** The `cnf` claim as an object. */
export type ConfirmationInput = {
  /** A public key; or, in a token that is encrypted, a symmetric one. */
  readonly key?: CoseKey | undefined;
  /** A COSE_Encrypt0 or COSE_Encrypt, whose plaintext is a COSE_Key. */
  readonly encryptedKey?: Uint8Array | undefined;
  readonly kid?: Uint8Array | undefined;
  /** The key's SHA-256 COSE Key Thumbprint. */
  readonly thumbprint?: Uint8Array | undefined;
};

/** Claims as an object: these by name, integer labels as `{ [-70000]: … }`, others as text. */
export interface NamedClaims {
  readonly iss?: string | undefined;
  readonly sub?: string | undefined;
  readonly aud?: string | readonly string[] | undefined;
  /** A number is seconds since 1970. */
  readonly exp?: Date | number | undefined;
  readonly nbf?: Date | number | undefined;
  readonly iat?: Date | number | undefined;
  readonly cti?: Uint8Array | undefined;
  readonly cnf?:
    | ConfirmationInput
    | ReadonlyMap<Label, ClaimValue>
    | { readonly [label: number]: ClaimValue }
    | undefined;
  readonly scope?: string | Uint8Array | undefined;
  readonly [label: string]: ClaimValue | ConfirmationInput;
}

/** Claims to write: an object, or a `Map` by label. */
export type ClaimsInput = NamedClaims | ReadonlyMap<Label, ClaimValue>;

/** A caller's claims by label, held to the types that a reader demands. */
export function toClaims(input: ClaimsInput, secrets: SecretRules): Map<Label, CborValue> {
  const map = new Map<Label, CborValue>();
  for (const [label, value] of currentEntries(input)) {
    const invalid = (problem: string) => new CwtClaimError('ERR_CWT_CLAIM_INVALID', label, problem);
    const isCnf = label === CLAIM_CNF;
    map.set(label, isCnf ? toConfirmation(value, secrets) : toClaimValue(label, value, invalid));
  }
  getConfirmation(registeredClaims(map));
  return map;
}

/** Refuses claims in headers for which a reader would refuse the token, or that hold a secret. */
export function checkHeaderClaims(
  claims: LabelMap,
  layers: readonly (LayerOptions | undefined)[],
  secrets: SecretRules,
): LabelMap | undefined {
  const headers = layers
    .filter((layer) => layer?.protectedHeaders || layer?.unprotectedHeaders)
    .map((layer) => ({
      protectedHeaders: toHeaderMap(layer?.protectedHeaders),
      unprotectedHeaders: toHeaderMap(layer?.unprotectedHeaders),
    }));
  const inHeaders = mergeHeaderClaims(new Map(), headers);
  if (!inHeaders) return undefined;
  mergeHeaderClaims(claims, headers);
  const { cnf } = registeredClaims(inHeaders);
  if (cnf) toConfirmation(cnf, secrets);
  return inHeaders;
}

/**
 * Encodes claims as the payload of a token, for one whose payload is detached.
 *
 * @example
 * const payload = encodeClaims({ iss: 'coap://as.example.com' });
 * const token = await createSign1(payload, key, { registry, detached: true });
 */
export function encodeClaims(claims: ClaimsInput): Bytes {
  return encodeCbor(toClaims(claims, { exposure: 'unknown' }));
}
