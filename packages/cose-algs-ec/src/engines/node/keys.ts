import { Buffer } from 'node:buffer';
import {
  createECDH,
  createPrivateKey,
  createPublicKey,
  type ECDH,
  type KeyObject,
} from 'node:crypto';
import type { CoseKey } from '@x/cose-core';
import {
  byCurve,
  ED25519,
  ED448,
  isEc2,
  P256,
  P384,
  P521,
  SECP256K1,
  X25519,
  X448,
  type Curve,
} from '../../keys/curves.ts';
import { toPkcs8, toSpki } from '../../keys/der.ts';
import { pointOf, scalarOf, validated } from '../../keys/material.ts';

const OPENSSL_NAMES: Readonly<Record<string, string>> = {
  'P-256': 'prime256v1',
  'P-384': 'secp384r1',
  'P-521': 'secp521r1',
};

const lookUp = /* @__PURE__ */ byCurve(
  [P256, P384, P521, SECP256K1, X25519, X448, ED25519, ED448],
  ({ name }: Curve) => OPENSSL_NAMES[name] ?? name,
);

// These take a key alone, so that `key.derive` makes one handle whichever algorithms use the key.

/** An EC2 private key, ready to agree. Unlike a `KeyObject`, it checks the range of `d`. */
export function ecdhOf(key: CoseKey): ECDH {
  const [curve, name] = lookUp(key);
  const ecdh = createECDH(name);
  validated(curve, () => ecdh.setPrivateKey(scalarOf(key, curve)));
  return ecdh;
}

export function privateKeyOf(key: CoseKey): KeyObject {
  const [curve] = lookUp(key);
  const der = toPkcs8(curve, scalarOf(key, curve), isEc2(curve) ? derivePoint(key) : undefined);
  return validated(curve, () =>
    createPrivateKey({ key: Buffer.from(der.buffer), format: 'der', type: 'pkcs8' }),
  );
}

export function publicKeyOf(key: CoseKey): KeyObject {
  const [curve] = lookUp(key);
  const der = toSpki(curve, pointOf(key, curve, derivePoint));
  return validated(curve, () =>
    createPublicKey({ key: Buffer.from(der.buffer), format: 'der', type: 'spki' }),
  );
}

export function derivePoint(key: CoseKey): Uint8Array {
  const [curve] = lookUp(key);
  if (isEc2(curve)) return new Uint8Array(key.derive(ecdhOf).getPublicKey());
  const spki = createPublicKey(key.derive(privateKeyOf)).export({ format: 'der', type: 'spki' });
  return new Uint8Array(spki.subarray(-curve.size));
}
