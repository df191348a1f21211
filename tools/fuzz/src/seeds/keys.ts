// The same keys in every run, so that a finding can be replayed.
import { encode, type CborValue } from '@x/cbor-canonical';
import { decodeKey, keyFromJwk, keyFromSecret, withParameters, type CoseKey } from '@x/cose';
import * as iana from '@x/cose-core/iana';
import { draft01Vectors } from './vectors.ts';

const material = (length: number): Uint8Array => Uint8Array.from({ length }, (_, i) => i + 1);

function curveKey(kty: number, crv: number, length: number): CoseKey {
  const parameters = new Map<number, CborValue>([
    [iana.KEY_KTY, kty],
    [iana.KEY_KID, Uint8Array.of(crv)],
    [iana.EC_CRV, crv],
    [iana.EC_D, material(length)],
  ]);
  return decodeKey(encode(parameters));
}

export const secret = (length: number): CoseKey =>
  keyFromSecret(material(length), { kid: `k${length}` });

export const KEYS = {
  p256: curveKey(iana.KTY_EC2, iana.CRV_P256, 32),
  p384: curveKey(iana.KTY_EC2, iana.CRV_P384, 48),
  p521: curveKey(iana.KTY_EC2, iana.CRV_P521, 66),
  secp256k1: curveKey(iana.KTY_EC2, iana.CRV_SECP256K1, 32),
  ed25519: curveKey(iana.KTY_OKP, iana.CRV_ED25519, 32),
  ed448: curveKey(iana.KTY_OKP, iana.CRV_ED448, 57),
  x25519: curveKey(iana.KTY_OKP, iana.CRV_X25519, 32),
  x448: curveKey(iana.KTY_OKP, iana.CRV_X448, 56),
  rsa: withParameters(keyFromJwk(draft01Vectors().keys.bilboRsa ?? {}), { kid: 'rsa' }),
  aes128: secret(16),
  aes192: secret(24),
  aes256: secret(32),
  hmac512: secret(64),
};

/** The payload of every message that is written as a seed. */
export const PAYLOAD = new TextEncoder().encode('the one true payload');
