// Names from the IANA registries, for people to read.
import type { MessageType } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { CLAIM_LABELS } from '@x/cwt';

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

/** Header labels, under the names that the command takes. */
export const HEADERS = {
  alg: iana.HEADER_ALG,
  crit: iana.HEADER_CRIT,
  'content-type': iana.HEADER_CONTENT_TYPE,
  kid: iana.HEADER_KID,
  iv: iana.HEADER_IV,
  'partial-iv': iana.HEADER_PARTIAL_IV,
  'countersignature-v1': iana.HEADER_COUNTERSIGNATURE_V1,
  'countersignature0-v1': iana.HEADER_COUNTERSIGNATURE0_V1,
  'kid-context': 10,
  countersignature: iana.HEADER_COUNTERSIGNATURE,
  countersignature0: iana.HEADER_COUNTERSIGNATURE0,
  kcwt: 13,
  kccs: 14,
  'cwt-claims': iana.HEADER_CWT_CLAIMS,
  typ: iana.HEADER_TYP,
  x5bag: iana.HEADER_X5BAG,
  x5chain: iana.HEADER_X5CHAIN,
  x5t: iana.HEADER_X5T,
  x5u: iana.HEADER_X5U,
  'payload-hash-alg': iana.HEADER_PAYLOAD_HASH_ALG,
  'preimage-content-type': iana.HEADER_PREIMAGE_CONTENT_TYPE,
  'payload-location': iana.HEADER_PAYLOAD_LOCATION,
  receipts: 394,
  vds: 395,
  vdp: 396,
} as const;

/** The further headers of a recipient, whose meaning depends on its algorithm. */
export const RECIPIENT_HEADERS = {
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
export const HEADER_NAMES = byCode(HEADERS);
/** The headers of a recipient. */
export const RECIPIENT_HEADER_NAMES = byCode({ ...HEADERS, ...RECIPIENT_HEADERS });

/** The registered claims. */
// prettier-ignore
export const CLAIM_NAMES = byCode({
  ...CLAIM_LABELS,
  hcert: -260, eat_nonce: 10, ace_profile: 38, cnonce: 39, exi: 40, 'identity-data': 169,
  ueid: 256, sueids: 257, oemid: 258, hwmodel: 259, hwversion: 260, uptime: 261, oemboot: 262,
  dbgstat: 263, location: 264, eat_profile: 265, submods: 266, bootcount: 267, bootseed: 268,
  dloas: 269, swname: 270, swversion: 271, manifests: 272, measurements: 273, measres: 274,
  intuse: 275, geohash: 282, cmw: 299,
  catreplay: 308, catpor: 309, catv: 310, catnip: 311, catu: 312, catm: 313, catalpn: 314,
  cath: 315, catgeoiso3166: 316, catgeocoord: 317, catgeoalt: 318, cattpk: 319, catifdata: 320,
  catdpop: 321, catif: 322, catr: 323,
  status_list: 65533, ttl: 65534, status: 65535,
});

/** The members of a `cnf` claim. */
export const CONFIRMATION = { COSE_Key: 1, Encrypted_COSE_Key: 2, kid: 3, osc: 4, ckt: 5 } as const;
export const CONFIRMATION_NAMES = byCode(CONFIRMATION);

/** The built-in key types. */
export const KEY_TYPE_NAMES = byCode({
  OKP: iana.KTY_OKP,
  EC2: iana.KTY_EC2,
  RSA: iana.KTY_RSA,
  Symmetric: iana.KTY_SYMMETRIC,
});

/** Curves by name. */
export const CURVES = {
  'P-256': iana.CRV_P256,
  'P-384': iana.CRV_P384,
  'P-521': iana.CRV_P521,
  X25519: iana.CRV_X25519,
  X448: iana.CRV_X448,
  Ed25519: iana.CRV_ED25519,
  Ed448: iana.CRV_ED448,
  secp256k1: iana.CRV_SECP256K1,
} as const;
export const CURVE_NAMES = byCode(CURVES);

const COMMON = { kty: iana.KEY_KTY, kid: iana.KEY_KID, alg: iana.KEY_ALG, key_ops: iana.KEY_OPS };
/** The parameters of a key of any type. */
export const COMMON_KEY_NAMES = byCode(COMMON);
const ON_CURVE = byCode({ ...COMMON, crv: iana.EC_CRV, x: iana.EC_X, y: iana.EC_Y });

/** The public parameters of a key, by its type. */
export const PUBLIC_KEY_NAMES: Readonly<Record<number, Names>> = {
  [iana.KTY_OKP]: ON_CURVE,
  [iana.KTY_EC2]: ON_CURVE,
  [iana.KTY_RSA]: byCode({ ...COMMON, n: iana.RSA_N, e: iana.RSA_E }),
  [iana.KTY_SYMMETRIC]: COMMON_KEY_NAMES,
};

/** RFC 8949 section 3.4.2. */
export const TAG_EPOCH_DATE = 1;

/** The tags that turn up in messages. */
export const TAG_NAMES = byCode({
  date: 0,
  'epoch date': TAG_EPOCH_DATE,
  'encoded CBOR': 24,
  URI: 32,
  CWT: iana.TAG_CWT,
  'self-described CBOR': iana.TAG_SELF_DESCRIBED,
  COSE_Sign1: iana.TAG_SIGN1,
  COSE_Sign: iana.TAG_SIGN,
  COSE_Mac0: iana.TAG_MAC0,
  COSE_Mac: iana.TAG_MAC,
  COSE_Encrypt0: iana.TAG_ENCRYPT0,
  COSE_Encrypt: iana.TAG_ENCRYPT,
});
