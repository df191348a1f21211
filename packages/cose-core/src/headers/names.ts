// The names that stand for header labels, wherever a caller gives one.
import * as iana from '../iana/headers.ts';
import { labelOfName, type Label, type LabelMap } from '../labels.ts';

/** The registered headers by name. */
export const HEADER_NAMES = {
  alg: iana.HEADER_ALG,
  crit: iana.HEADER_CRIT,
  contentType: iana.HEADER_CONTENT_TYPE,
  kid: iana.HEADER_KID,
  iv: iana.HEADER_IV,
  partialIv: iana.HEADER_PARTIAL_IV,
  cwtClaims: iana.HEADER_CWT_CLAIMS,
  typ: iana.HEADER_TYP,
  x5bag: iana.HEADER_X5BAG,
  x5chain: iana.HEADER_X5CHAIN,
  x5t: iana.HEADER_X5T,
  x5u: iana.HEADER_X5U,
  salt: iana.HEADER_SALT,
  partyUIdentity: iana.HEADER_PARTY_U_IDENTITY,
  partyUNonce: iana.HEADER_PARTY_U_NONCE,
  partyUOther: iana.HEADER_PARTY_U_OTHER,
  partyVIdentity: iana.HEADER_PARTY_V_IDENTITY,
  partyVNonce: iana.HEADER_PARTY_V_NONCE,
  partyVOther: iana.HEADER_PARTY_V_OTHER,
};

/** As `labelIn`, for names alone: to a reader, `'99'` is a text label and never 99. */
export function namedIn(bucket: LabelMap, given: Label): Label {
  return typeof given === 'string' && Object.hasOwn(HEADER_NAMES, given)
    ? labelIn(bucket, given)
    : given;
}

/** The label that a name or digits stand for in a bucket. A text label that it has stays itself. */
export function labelIn(bucket: LabelMap, given: Label): Label {
  if (typeof given !== 'string' || bucket.has(given)) return given;
  return labelOfName(given, HEADER_NAMES);
}
