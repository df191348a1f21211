import { Buffer } from 'node:buffer';
import {
  createECDH,
  createPrivateKey,
  createPublicKey,
  type ECDH,
  type JsonWebKey,
  type KeyObject,
} from 'node:crypto';
import type { CoseKey } from '@x/cose-core';
import { CRV_P256, CRV_P384, CRV_P521 } from '@x/cose-core/iana';
import { imitatesNode, toPkcs8, toSpki } from '@x/cose-core/toolkit';
import { isEc2, type Curve } from '../../keys/curves.ts';
import { FULL_Y } from '../../keys/format.ts';
import { pointOf, scalarOf, validated } from '../../keys/material.ts';

const OPENSSL_NAMES: Readonly<Record<number, string>> = {
  [CRV_P256]: 'prime256v1',
  [CRV_P384]: 'secp384r1',
  [CRV_P521]: 'secp521r1',
};

/** A key's native forms, each made at its first use and shared by all algorithms. */
interface Natives {
  ecdh?: ECDH;
  privateKey?: KeyObject;
  publicKey?: KeyObject;
}

const nativesOf = (): Natives => ({});

const base64url = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64url');

/** OpenSSL 3 takes several times as long to decode DER as Node takes to read a JWK. */
function readsJwk(curve: Curve): boolean {
  const isFromPlugin = 'derivePoint' in curve;
  return !isFromPlugin && !imitatesNode();
}

/** A JWK has no form for a compressed point. */
function publicJwk(curve: Curve, point: Uint8Array): JsonWebKey | undefined {
  const { name: crv, size } = curve;
  if (!isEc2(curve)) return { kty: 'OKP', crv, x: base64url(point) };
  if (point[0] !== FULL_Y) return undefined;
  const [x, y] = [point.subarray(1, -size), point.subarray(-size)].map(base64url);
  return { kty: 'EC', crv, x, y };
}

function makeEcdh(key: CoseKey, curve: Curve): ECDH {
  const ecdh = createECDH(OPENSSL_NAMES[curve.crv] ?? curve.name);
  validated(curve, () => ecdh.setPrivateKey(scalarOf(key, curve)));
  return ecdh;
}

/** Node computes an OKP key's `x` from its `d`. A version that demands the right one gets DER. */
function okpFromJwk({ name }: Curve, d: Uint8Array): KeyObject | undefined {
  try {
    const key = { kty: 'OKP', crv: name, d: base64url(d), x: '' };
    return createPrivateKey({ key, format: 'jwk' });
  } catch {
    return undefined;
  }
}

function makePrivateKey(key: CoseKey, curve: Curve): KeyObject {
  const d = scalarOf(key, curve);
  const quick = !isEc2(curve) && readsJwk(curve) ? okpFromJwk(curve, d) : undefined;
  if (quick) return quick;
  const der = toPkcs8(curve, d, isEc2(curve) ? derivePoint(key, curve) : undefined);
  return validated(curve, () =>
    createPrivateKey({ key: Buffer.from(der.buffer), format: 'der', type: 'pkcs8' }),
  );
}

function makePublicKey(key: CoseKey, curve: Curve): KeyObject {
  const point = pointOf(key, curve, () => derivePoint(key, curve));
  const jwk = readsJwk(curve) ? publicJwk(curve, point) : undefined;
  return validated(curve, () =>
    jwk
      ? createPublicKey({ key: jwk, format: 'jwk' })
      : createPublicKey({ key: Buffer.from(toSpki(curve, point)), format: 'der', type: 'spki' }),
  );
}

/** An EC2 private key, ready to agree. Unlike a `KeyObject`, it checks the range of `d`. */
export function ecdhOf(key: CoseKey, curve: Curve): ECDH {
  return (key.derive(nativesOf).ecdh ??= makeEcdh(key, curve));
}

export function privateKeyOf(key: CoseKey, curve: Curve): KeyObject {
  return (key.derive(nativesOf).privateKey ??= makePrivateKey(key, curve));
}

export function publicKeyOf(key: CoseKey, curve: Curve): KeyObject {
  return (key.derive(nativesOf).publicKey ??= makePublicKey(key, curve));
}

export function derivePoint(key: CoseKey, curve: Curve): Uint8Array {
  if (isEc2(curve)) return new Uint8Array(ecdhOf(key, curve).getPublicKey());
  const publicKey = createPublicKey(privateKeyOf(key, curve));
  const bytes = readsJwk(curve)
    ? Buffer.from(publicKey.export({ format: 'jwk' }).x ?? '', 'base64url')
    : publicKey.export({ format: 'der', type: 'spki' }).subarray(-curve.size);
  return new Uint8Array(bytes);
}
