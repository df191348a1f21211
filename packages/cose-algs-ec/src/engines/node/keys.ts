import { Buffer } from 'node:buffer';
import {
  createECDH,
  createPrivateKey,
  createPublicKey,
  type ECDH,
  type KeyObject,
} from 'node:crypto';
import type { CoseKey } from '@x/cose-core';
import { CRV_P256, CRV_P384, CRV_P521 } from '@x/cose-core/iana';
import { toPkcs8, toSpki } from '@x/cose-core/toolkit';
import { isEc2, type Curve } from '../../keys/curves.ts';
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

function makeEcdh(key: CoseKey, curve: Curve): ECDH {
  const ecdh = createECDH(OPENSSL_NAMES[curve.crv] ?? curve.name);
  validated(curve, () => ecdh.setPrivateKey(scalarOf(key, curve)));
  return ecdh;
}

function makePrivateKey(key: CoseKey, curve: Curve): KeyObject {
  const point = isEc2(curve) ? derivePoint(key, curve) : undefined;
  const der = toPkcs8(curve, scalarOf(key, curve), point);
  return validated(curve, () =>
    createPrivateKey({ key: Buffer.from(der.buffer), format: 'der', type: 'pkcs8' }),
  );
}

function makePublicKey(key: CoseKey, curve: Curve): KeyObject {
  const der = toSpki(
    curve,
    pointOf(key, curve, () => derivePoint(key, curve)),
  );
  return validated(curve, () =>
    createPublicKey({ key: Buffer.from(der.buffer), format: 'der', type: 'spki' }),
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
  const spki = createPublicKey(privateKeyOf(key, curve)).export({ format: 'der', type: 'spki' });
  return new Uint8Array(spki.subarray(-curve.size));
}
