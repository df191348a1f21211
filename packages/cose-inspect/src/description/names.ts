// Names from the IANA registries, for people to read.
import type { MessageType } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { CLAIM_LABELS } from '@x/cwt';
import * as registered from './registered.ts';

/** Names by code point. */
export type Names = Readonly<Record<number, string>>;

/** Turns a table of code points by name round. */
export function byCode(codes: Readonly<Record<string, number>>): Names {
  return Object.fromEntries(Object.entries(codes).map(([name, code]) => [code, name]));
}

/** The specification's name of each message type. */
export const TYPE_NAMES: Readonly<Record<MessageType, string>> = {
  sign1: 'COSE_Sign1',
  sign: 'COSE_Sign',
  mac0: 'COSE_Mac0',
  mac: 'COSE_Mac',
  encrypt0: 'COSE_Encrypt0',
  encrypt: 'COSE_Encrypt',
};

/** Header labels, under the names that people type. */
export const HEADERS = {
  alg: iana.HEADER_ALG,
  crit: iana.HEADER_CRIT,
  'content-type': iana.HEADER_CONTENT_TYPE,
  kid: iana.HEADER_KID,
  iv: iana.HEADER_IV,
  'partial-iv': iana.HEADER_PARTIAL_IV,
  'countersignature-v1': iana.HEADER_COUNTERSIGNATURE_V1,
  'countersignature0-v1': iana.HEADER_COUNTERSIGNATURE0_V1,
  'kid-context': iana.HEADER_KID_CONTEXT,
  countersignature: iana.HEADER_COUNTERSIGNATURE,
  countersignature0: iana.HEADER_COUNTERSIGNATURE0,
  kcwt: iana.HEADER_KCWT,
  kccs: iana.HEADER_KCCS,
  'cwt-claims': iana.HEADER_CWT_CLAIMS,
  typ: iana.HEADER_TYP,
  x5bag: iana.HEADER_X5BAG,
  x5chain: iana.HEADER_X5CHAIN,
  x5t: iana.HEADER_X5T,
  x5u: iana.HEADER_X5U,
  'payload-hash-alg': iana.HEADER_PAYLOAD_HASH_ALG,
  'preimage-content-type': iana.HEADER_PREIMAGE_CONTENT_TYPE,
  'payload-location': iana.HEADER_PAYLOAD_LOCATION,
  receipts: iana.HEADER_RECEIPTS,
  vds: iana.HEADER_VDS,
  vdp: iana.HEADER_VDP,
} as const;

/** The further headers of a recipient, whose meaning depends on its algorithm. */
const RECIPIENT_HEADERS = {
  'ephemeral-key': iana.HEADER_EPHEMERAL_KEY,
  'static-key': iana.HEADER_STATIC_KEY,
  'static-key-id': iana.HEADER_STATIC_KEY_ID,
  salt: iana.HEADER_SALT,
  'party-u-identity': iana.HEADER_PARTY_U_IDENTITY,
  'party-u-nonce': iana.HEADER_PARTY_U_NONCE,
  'party-u-other': iana.HEADER_PARTY_U_OTHER,
  'party-v-identity': iana.HEADER_PARTY_V_IDENTITY,
  'party-v-nonce': iana.HEADER_PARTY_V_NONCE,
  'party-v-other': iana.HEADER_PARTY_V_OTHER,
} as const;

/** The headers of any layer. */
export const HEADER_NAMES = byCode({ ...HEADERS, ...registered.OTHER_HEADERS });
/** The headers of a recipient. */
export const RECIPIENT_HEADER_NAMES = {
  ...HEADER_NAMES,
  ...byCode({ ...RECIPIENT_HEADERS, ...registered.OTHER_RECIPIENT_HEADERS }),
};

/** The registered claims. */
export const CLAIM_NAMES = byCode({
  ...CLAIM_LABELS,
  ...registered.OTHER_CLAIMS,
  hcert: iana.CLAIM_HCERT,
  eat_nonce: iana.CLAIM_EAT_NONCE,
  ace_profile: iana.CLAIM_ACE_PROFILE,
  cnonce: iana.CLAIM_CNONCE,
  exi: iana.CLAIM_EXI,
  'identity-data': iana.CLAIM_IDENTITY_DATA,
  ueid: iana.CLAIM_UEID,
  sueids: iana.CLAIM_SUEIDS,
  oemid: iana.CLAIM_OEMID,
  hwmodel: iana.CLAIM_HWMODEL,
  hwversion: iana.CLAIM_HWVERSION,
  uptime: iana.CLAIM_UPTIME,
  oemboot: iana.CLAIM_OEMBOOT,
  dbgstat: iana.CLAIM_DBGSTAT,
  location: iana.CLAIM_LOCATION,
  eat_profile: iana.CLAIM_EAT_PROFILE,
  submods: iana.CLAIM_SUBMODS,
  bootcount: iana.CLAIM_BOOTCOUNT,
  bootseed: iana.CLAIM_BOOTSEED,
  dloas: iana.CLAIM_DLOAS,
  swname: iana.CLAIM_SWNAME,
  swversion: iana.CLAIM_SWVERSION,
  manifests: iana.CLAIM_MANIFESTS,
  measurements: iana.CLAIM_MEASUREMENTS,
  measres: iana.CLAIM_MEASRES,
  intuse: iana.CLAIM_INTUSE,
  geohash: iana.CLAIM_GEOHASH,
  cmw: iana.CLAIM_CMW,
  catreplay: iana.CLAIM_CATREPLAY,
  catpor: iana.CLAIM_CATPOR,
  catv: iana.CLAIM_CATV,
  catnip: iana.CLAIM_CATNIP,
  catu: iana.CLAIM_CATU,
  catm: iana.CLAIM_CATM,
  catalpn: iana.CLAIM_CATALPN,
  cath: iana.CLAIM_CATH,
  catgeoiso3166: iana.CLAIM_CATGEOISO3166,
  catgeocoord: iana.CLAIM_CATGEOCOORD,
  catgeoalt: iana.CLAIM_CATGEOALT,
  cattpk: iana.CLAIM_CATTPK,
  catifdata: iana.CLAIM_CATIFDATA,
  catdpop: iana.CLAIM_CATDPOP,
  catif: iana.CLAIM_CATIF,
  catr: iana.CLAIM_CATR,
  status_list: iana.CLAIM_STATUS_LIST,
  ttl: iana.CLAIM_TTL,
  status: iana.CLAIM_STATUS,
});

/** The members of a `cnf` claim. */
export const CONFIRMATION_NAMES = byCode({
  COSE_Key: iana.CNF_COSE_KEY,
  Encrypted_COSE_Key: iana.CNF_ENCRYPTED_COSE_KEY,
  kid: iana.CNF_KID,
  osc: iana.CNF_OSC,
  ckt: iana.CNF_CKT,
  ...registered.OTHER_CONFIRMATIONS,
});

/** The registered key types. */
export const KEY_TYPE_NAMES = byCode({
  OKP: iana.KTY_OKP,
  EC2: iana.KTY_EC2,
  RSA: iana.KTY_RSA,
  Symmetric: iana.KTY_SYMMETRIC,
  'HSS-LMS': iana.KTY_HSS_LMS,
  AKP: iana.KTY_AKP,
  ...registered.OTHER_KEY_TYPES,
});

/** The registered curves. */
export const CURVE_NAMES = byCode({
  'P-256': iana.CRV_P256,
  'P-384': iana.CRV_P384,
  'P-521': iana.CRV_P521,
  X25519: iana.CRV_X25519,
  X448: iana.CRV_X448,
  Ed25519: iana.CRV_ED25519,
  Ed448: iana.CRV_ED448,
  secp256k1: iana.CRV_SECP256K1,
  brainpoolP256r1: iana.CRV_BRAINPOOL_P256R1,
  brainpoolP384r1: iana.CRV_BRAINPOOL_P384R1,
  brainpoolP512r1: iana.CRV_BRAINPOOL_P512R1,
  ...registered.OTHER_CURVES,
});

/** The tags that turn up in messages. */
export const TAG_NAMES = byCode({
  date: iana.TAG_TEXT_DATE,
  'epoch date': iana.TAG_EPOCH_DATE,
  'encoded CBOR': iana.TAG_ENCODED_CBOR,
  URI: iana.TAG_URI,
  CWT: iana.TAG_CWT,
  'self-described CBOR': iana.TAG_SELF_DESCRIBED,
  COSE_Sign1: iana.TAG_SIGN1,
  COSE_Sign: iana.TAG_SIGN,
  COSE_Mac0: iana.TAG_MAC0,
  COSE_Mac: iana.TAG_MAC,
  COSE_Encrypt0: iana.TAG_ENCRYPT0,
  COSE_Encrypt: iana.TAG_ENCRYPT,
});
