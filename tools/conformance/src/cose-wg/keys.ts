import assert from 'node:assert/strict';
import { encode, type CborValue } from '@x/cbor-canonical';
import { HSS_LMS_KEY, importKey, type CoseKey, type Label } from '@x/cose';
import * as iana from '@x/cose-core/iana';
import { utf8 } from '@x/cose-core/toolkit';
import { fromHex } from '../corpus.ts';
import { DEFAULT_ENGINE } from '../engines.ts';

/** A key as a file spells it: much like a JWK, with a member `x` in base64url or `x_hex` in hex. */
export type SpeltKey = Readonly<Record<string, string>>;

/** RFC 8778 section 4. */
const HSS_LMS_PUBLIC = -1;

const EC2 = { kty: iana.KTY_EC2, members: { x: iana.EC_X, y: iana.EC_Y, d: iana.EC_D } };

const KEY_TYPES: Readonly<Record<string, { kty: Label; members: Record<string, number> }>> = {
  EC: EC2,
  EC2,
  OKP: { kty: iana.KTY_OKP, members: { x: iana.EC_X, d: iana.EC_D } },
  oct: { kty: iana.KTY_SYMMETRIC, members: { k: iana.SYMMETRIC_K } },
  RSA: {
    kty: iana.KTY_RSA,
    members: {
      n: iana.RSA_N,
      e: iana.RSA_E,
      d: iana.RSA_D,
      p: iana.RSA_P,
      q: iana.RSA_Q,
      dP: iana.RSA_DP,
      dQ: iana.RSA_DQ,
      qi: iana.RSA_QINV,
    },
  },
  'HSS-LMS': { kty: HSS_LMS_KEY.id, members: { public: HSS_LMS_PUBLIC } },
};

const CURVES: Readonly<Record<string, number>> = {
  'P-256': iana.CRV_P256,
  'P-384': iana.CRV_P384,
  'P-521': iana.CRV_P521,
  X25519: iana.CRV_X25519,
  Ed25519: iana.CRV_ED25519,
  Ed448: iana.CRV_ED448,
};

function memberOf(spelt: SpeltKey, name: string): Uint8Array | undefined {
  const hex = spelt[name === 'public' ? name : `${name}_hex`];
  if (hex !== undefined) return fromHex(hex);
  const text = spelt[name];
  // Node's decoder, since some of these have trailing bits that a strict one refuses.
  return text === undefined ? undefined : new Uint8Array(Buffer.from(text, 'base64url'));
}

/** Imports a file's key. Its `use` is left out, because the files mark MAC keys `enc`. */
export function importSpeltKey(spelt: SpeltKey): Promise<CoseKey> {
  const { kty = '', crv, kid } = spelt;
  const type = KEY_TYPES[kty];
  assert(type, `the key type ${kty} is unknown`);
  const parameters = new Map<Label, CborValue>([[iana.KEY_KTY, type.kty]]);
  if (crv !== undefined) parameters.set(iana.EC_CRV, CURVES[crv] ?? crv);
  if (kid !== undefined) parameters.set(iana.KEY_KID, utf8(kid));
  for (const [name, label] of Object.entries(type.members)) {
    const value = memberOf(spelt, name);
    if (value) parameters.set(label, value);
  }
  return importKey(encode(parameters), { registry: DEFAULT_ENGINE.registry });
}
