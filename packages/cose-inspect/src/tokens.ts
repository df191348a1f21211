// Telling a CWT from a message with any other payload.
import { CborFloat, CborTag, type CborValue } from '@x/cbor-canonical';
import { CoseError, decodeUnverified, type DecodeOptions, type LabelMap } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { createBudget, decodeCbor, isArray, isBytes, isLabelMap } from '@x/cose-core/toolkit';
import { CLAIM_LABELS as CLAIMS } from '@x/cwt';
import { OTHER_CLAIMS } from './description/registered.ts';
import { isEncrypted } from './identify.ts';

/** The seconds in a date claim, however it is encoded. */
export function secondsOf(value: CborValue): number | undefined {
  const plain = value instanceof CborTag && value.tag === iana.TAG_EPOCH_DATE ? value.value : value;
  const seconds = plain instanceof CborFloat ? plain.value : plain;
  return typeof seconds === 'number' ? seconds : undefined;
}

/** RFC 9711 section 4.1. */
const MIN_NONCE_BYTES = 8;

const isText = (value: CborValue): boolean => typeof value === 'string';
const isDate = (value: CborValue): boolean => secondsOf(value) !== undefined;

const CLAIM_TYPES = new Map<CborValue, (value: CborValue) => boolean>([
  [CLAIMS.iss, isText],
  [CLAIMS.sub, isText],
  [CLAIMS.aud, (value) => isText(value) || isArray(value)],
  [CLAIMS.exp, isDate],
  [CLAIMS.nbf, isDate],
  [CLAIMS.iat, isDate],
  [CLAIMS.cti, isBytes],
  [CLAIMS.cnf, isLabelMap],
  [iana.CLAIM_STATUS, isLabelMap],
  // Attestations, health certificates and CDN tokens may have none of the above.
  [iana.CLAIM_EAT_NONCE, (value) => isBytes(value) && value.length >= MIN_NONCE_BYTES],
  [iana.CLAIM_UEID, isBytes],
  [iana.CLAIM_EAT_PROFILE, (value) => isText(value) || isBytes(value)],
  [iana.CLAIM_SUBMODS, isLabelMap],
  [iana.CLAIM_MEASUREMENTS, isArray],
  [OTHER_CLAIMS['psa-implementation-id'], isBytes],
  [OTHER_CLAIMS['psa-software-components'], isArray],
  [iana.CLAIM_HCERT, isLabelMap],
  [iana.CLAIM_CATV, Number.isInteger],
  [iana.CLAIM_CATU, isLabelMap],
  [iana.CLAIM_CATM, isArray],
]);

/** Whether a payload that does not say what it is has a registered claim of the right type. */
export function looksLikeClaims(value: CborValue): value is LabelMap {
  return isLabelMap(value) && [...value].some(([label, claim]) => CLAIM_TYPES.get(label)?.(claim));
}

/** The claims in a payload, if it looks like claims or the message is tagged as a token. */
export function claimsOf(
  payload: Uint8Array,
  { limits }: DecodeOptions,
  isToken = false,
): LabelMap | undefined {
  try {
    const value = decodeCbor(payload, createBudget(limits));
    return looksLikeClaims(value) || (isToken && isLabelMap(value)) ? value : undefined;
  } catch (error) {
    if (error instanceof CoseError) return undefined;
    throw error;
  }
}

/** The unverified claims of a message that is a signed or MACed token. */
export function claimsIn(message: Uint8Array, options: DecodeOptions): LabelMap | undefined {
  const { type, tags, unverifiedContent } = decodeUnverified(message, options);
  if (!unverifiedContent || isEncrypted(type)) return undefined;
  return claimsOf(unverifiedContent, options, tags.includes(iana.TAG_CWT));
}

/** Whether a payload is itself a tagged message. */
export function isTaggedMessage(payload: Uint8Array, { limits }: DecodeOptions): boolean {
  try {
    return decodeUnverified(payload, { limits }).tags.length > 0;
  } catch (error) {
    if (error instanceof CoseError) return false;
    throw error;
  }
}
