// Front ends ship this file, so it uses no codec and no platform code.
import type { CborValue } from '@x/cbor-canonical';
import { CoseKey, type Label, type PluginCurve } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { CURVES, fromBase64url, quote, utf8 } from '@x/cose-core/toolkit';
import { curveNamed, fullWidth, isNamed, pluginCurve, type Curve } from '../curves.ts';
import { invalidKey, unsupportedKey } from '../errors.ts';
import type { ReadKeyOptions } from '../parameters.ts';
import { algorithmNamed, JWK_FORMS, ML_DSA, operationNamed } from './members.ts';
import type { Jwk, JwkMembers } from './members.ts';

/** What an RSA key and a symmetric key cannot be without. */
const REQUIRED_MEMBERS = ['n', 'e', 'k'];

function refuse(member: string, expected: string): never {
  throw invalidKey(`the JWK's ${member} must be ${expected}`);
}

/** JSON can spell a lone surrogate, which has no UTF-8 form and so no place in a COSE_Key. */
function text(value: unknown, member: string): string {
  return typeof value === 'string' && !/\p{Cs}/u.test(value) ? value : refuse(member, 'text');
}

/** Refuses a name that differs from a known one only in its case. */
function refuseMiscased(
  member: string,
  name: string,
  known: readonly (string | undefined)[],
): void {
  const meant = known.find((each) => each !== name && each?.toLowerCase() === name.toLowerCase());
  if (meant) throw unsupportedKey(`the JWK's ${member} must be spelt ${quote(meant)}`);
}

function unknownCurve(name: string): never {
  refuseMiscased(
    'crv',
    name,
    CURVES.map((curve) => curve.name),
  );
  const hint = /^(BP-|brainpoolP)(256|384|512)(r1)?$/.test(name)
    ? ': register @x/cose-algs-brainpool'
    : '';
  throw unsupportedKey(`the JWK's crv ${quote(name)} is no known curve of its kty${hint}`);
}

/** The operations that a `use` allows (RFC 7517 sections 4.2 and 4.3). */
function operationsFor(use: string, isPublic: boolean, curve: Curve | undefined): string[] {
  if (use === 'sig') return isPublic ? ['verify'] : ['sign', 'verify'];
  if (use !== 'enc') return [use];
  if (!isPublic) return ['encrypt', 'decrypt', 'wrapKey', 'unwrapKey', 'deriveKey', 'deriveBits'];
  // A public key for ECDH lists no operation.
  return curve ? [] : ['encrypt', 'wrapKey'];
}

/**
 * Reads a JWK, in little code. It checks the form; whether a point is on its curve is checked when
 * the key is used, or at once by `importKey`.
 *
 * @example
 * const key = keyFromJwk({ kty: 'OKP', crv: 'Ed25519', x: '11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo' });
 */
export function keyFromJwk(jwk: Jwk | JwkMembers, options?: ReadKeyOptions): CoseKey {
  const given: Record<string, unknown> = { ...jwk };
  const { kty, kid, alg, use, key_ops: listed } = given;
  const registry = options?.registry;
  const types = [...JWK_FORMS, ...(registry?.keyTypes.values() ?? [])];
  const type = types.find((each) => each.jwk?.kty === text(kty, 'kty'));
  if (!type) {
    refuseMiscased(
      'kty',
      text(kty, 'kty'),
      types.map((each) => each.jwk?.kty),
    );
    throw unsupportedKey(
      "the JWK's kty is none of EC, OKP, RSA and oct: pass a registry that has its plugin",
    );
  }
  if (given.oth) throw unsupportedKey("the JWK's oth is not supported: use a key of two primes");
  const { id } = type;
  const keyType = registry?.keyTypes.get(id);
  const parameters = new Map<Label, CborValue>([[iana.KEY_KTY, id]]);

  let curve: Curve | undefined;
  let declared: PluginCurve | undefined;
  if (id === iana.KTY_OKP || id === iana.KTY_EC2) {
    const name = text(given.crv, 'crv');
    curve = curveNamed(name) ?? (declared = pluginCurve(registry, (each) => isNamed(each, name)));
    if (curve?.kty !== id) unknownCurve(name);
    parameters.set(iana.EC_CRV, curve.crv);
  }

  const bytes = (name: string): Uint8Array => {
    const value = fromBase64url(text(given[name], name));
    return value?.length ? value : refuse(name, 'base64url, and not empty');
  };
  for (const [name, label] of Object.entries(type.jwk?.members ?? {})) {
    // On a curve, d stands for the public members. A plugin's key type makes its own demands.
    const isNeeded = curve ? !given.d && name !== 'd' : REQUIRED_MEMBERS.includes(name);
    if (given[name] === undefined && (keyType || !isNeeded)) continue;
    const value = bytes(name);
    const sized = curve && (fullWidth(value, curve) ?? refuse(name, `${curve.size} bytes long`));
    parameters.set(label, sized ?? value);
  }

  if (kid !== undefined) parameters.set(iana.KEY_KID, utf8(text(kid, 'kid')));
  if (given.cose_kid) parameters.set(iana.KEY_KID, bytes('cose_kid'));
  if (given.cose_base_iv) parameters.set(iana.KEY_BASE_IV, bytes('cose_base_iv'));

  if (alg !== undefined) {
    const plugin = [...(registry?.algorithms.values() ?? [])].find(
      (each) => each.name === alg && 'keys' in each && each.keys.some((shape) => shape.kty === id),
    );
    const name = text(alg, 'alg');
    parameters.set(iana.KEY_ALG, plugin?.id ?? (keyType && ML_DSA[name]) ?? algorithmNamed(name));
  }

  let operations: readonly unknown[] | undefined;
  if (Array.isArray(listed)) operations = listed;
  else if (listed !== undefined) refuse('key_ops', 'an array');
  let jwkUse: string | undefined;
  if (use !== undefined) {
    // COSE has no `use`, so it narrows key_ops.
    const isPublic = !(given.d || given.k || keyType);
    const allowed: readonly unknown[] = operationsFor(text(use, 'use'), isPublic, curve);
    const left = (operations ?? allowed).filter((name) => allowed.includes(name));
    if (!operations || (operations.length > 0 && left.length === 0)) jwkUse = text(use, 'use');
    operations = left;
  }
  if (operations) {
    parameters.set(
      iana.KEY_OPS,
      operations.map((name) => operationNamed(text(name, 'key_ops'), id === iana.KTY_SYMMETRIC)),
    );
  }

  return new CoseKey(parameters, { keyType, curve: declared, jwkUse });
}
