import type { CoseKey, Label } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { fromUtf8, isBytes, quote, toBase64url } from '@x/cose-core/toolkit';
import { requireComplete } from '../completion.ts';
import { curveOfKey } from '../curves.ts';
import { unsupportedKey } from '../errors.ts';
import { exportable, requireKeyList, type ExportKeyOptions } from '../public-key.ts';
import { algorithmNamed, JWK_FORMS, KEY_AGREEMENTS, ML_DSA, OPERATIONS } from './members.ts';
import { operationNamed, type Jwk, type JwkSet } from './members.ts';

/** The one curve that JOSE allows with each (RFC 7518 section 3.4). COSE allows others. */
const JOSE_CURVES: Readonly<Record<string, number>> = {
  ES256: iana.CRV_P256,
  ES384: iana.CRV_P384,
  ES512: iana.CRV_P521,
  ES256K: iana.CRV_SECP256K1,
  Ed25519: iana.CRV_ED25519,
  Ed448: iana.CRV_ED448,
};

function fitsCurve(name: string, { crv }: CoseKey): boolean {
  const only = JOSE_CURVES[name];
  return only === undefined || crv === undefined || crv === only;
}

/** The JOSE name if it fits the curve, or else the identifier as text, which `keyFromJwk` reads back. */
function algorithmName(alg: Label, key: CoseKey): string {
  const names = { ...iana.JOSE_ALGORITHMS, ...KEY_AGREEMENTS, ...(key.keyType && ML_DSA) };
  const name = Object.entries(names).find(([, id]) => id === alg)?.[0];
  if (name && fitsCurve(name, key)) return name;
  const text = String(alg);
  if (!Object.hasOwn(names, text) && algorithmNamed(text) === alg) return text;
  throw unsupportedKey(`alg ${quote(alg)} would mean another algorithm in a JWK: use encodeKey`);
}

function operationName(operation: Label, secret: boolean): string {
  const name = [...OPERATIONS.keys()].find((known) => operationNamed(known, secret) === operation);
  return name ?? String(operation);
}

/** A JWK's kid is text. Other bytes show as base64url, and `cose_kid` keeps them exactly. */
function kidMembers(kid: Uint8Array): Jwk {
  const text = fromUtf8(kid);
  // Other readers may drop a byte-order mark.
  if (text !== undefined && !text.startsWith('\ufeff')) return { kid: text };
  return { kid: toBase64url(kid), cose_kid: toBase64url(kid) };
}

/**
 * Writes a key as a JWK: the public part, unless `includePrivate` is set. Parameters with labels
 * that this package does not know have no JWK form and are left out.
 *
 * @example
 * const json = JSON.stringify(keyToJwk(key));
 */
export function keyToJwk(key: CoseKey, options?: ExportKeyOptions): Jwk {
  const source = requireComplete(exportable(key, options));
  const { kty, crv, kid, alg, keyOps, keyType } = source;
  const form = (keyType ?? JWK_FORMS.find(({ id }) => id === kty))?.jwk;
  if (!form) throw unsupportedKey(`key type ${quote(kty)} has no JWK form: use encodeKey`);

  const jwk: Jwk = { kty: form.kty };
  if (kty === iana.KTY_EC2 || kty === iana.KTY_OKP) {
    const curve = curveOfKey(source);
    if (!curve) throw unsupportedKey(`curve ${quote(crv)} has no JWK form: use encodeKey`);
    jwk.crv = curve.name;
  }
  for (const [name, label] of Object.entries({ ...form.members, cose_base_iv: iana.KEY_BASE_IV })) {
    const value = source.get(label);
    if (isBytes(value)) jwk[name] = toBase64url(value);
  }
  if (kid) Object.assign(jwk, kidMembers(kid));
  if (alg !== undefined) jwk.alg = algorithmName(alg, source);
  if (keyOps) {
    // RFC 7517 section 4.3 forbids a repeated operation.
    jwk.key_ops = [...new Set(keyOps.map((each) => operationName(each, source.type === 'secret')))];
  }
  return jwk;
}

/** Writes keys as a JWK Set, each as `keyToJwk` does. */
export function keySetToJwks(keys: readonly CoseKey[], options?: ExportKeyOptions): JwkSet {
  return { keys: requireKeyList(keys).map((key) => keyToJwk(key, options)) };
}
