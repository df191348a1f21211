import { CoseError, type CoseKey } from '@x/cose-core';
import {
  concatBytes,
  fromBase64url,
  isCryptoKey,
  subtle,
  toPkcs8,
  type Bytes,
} from '@x/cose-core/toolkit';
import { isEc2, type Curve } from '../../keys/curves.ts';
import { FULL_Y } from '../../keys/format.ts';
import { hasPoint, invalidKey, pointOf, scalarOf, statedPoint } from '../../keys/material.ts';

/** The error for what this platform's WebCrypto cannot do. */
export function unsupported(what: string): CoseError {
  return new CoseError(
    'ERR_UNSUPPORTED',
    `WebCrypto lacks ${what} here: import from @x/cose-algs-ec/noble`,
  );
}

/** By name, since the error may come from another realm. */
function isDataError(error: unknown): boolean {
  return (
    typeof error === 'object' && error !== null && 'name' in error && error.name === 'DataError'
  );
}

function coordinateOf(base64url = ''): Bytes {
  return fromBase64url(base64url) ?? new Uint8Array(0);
}

/** The `CryptoKey`s of a key, each made once. */
export interface WebKeys {
  readonly privateKey: (key: CoseKey) => CryptoKey | Promise<CryptoKey>;
  readonly publicKey: (key: CoseKey) => Promise<CryptoKey>;
  readonly derivePoint: (key: CoseKey) => Promise<Bytes>;
}

/** Imports the keys of one curve for one WebCrypto algorithm. */
export function webKeys(
  curve: Curve,
  name: string,
  privateUse: KeyUsage,
  publicUses: KeyUsage[],
): WebKeys {
  async function load(format: 'raw' | 'pkcs8', bytes: Bytes, uses: KeyUsage[]) {
    const web = subtle();
    try {
      return await web.importKey(format, bytes, { name, namedCurve: curve.name }, true, uses);
    } catch (error) {
      // A platform that reads no compressed point, or no `d` alone, reports those as bad data too.
      throw isDataError(error) ? invalidKey(curve) : unsupported(curve.name);
    }
  }
  const importPrivate = (key: CoseKey) => {
    const scalar = scalarOf(key, curve);
    const point = hasPoint(key, curve) ? statedPoint(key, curve) : undefined;
    return load('pkcs8', toPkcs8(curve, scalar, point), [privateUse]);
  };
  const derivePoint = async (key: CoseKey) => {
    const { x, y } = await subtle().exportKey('jwk', await key.derive(importPrivate));
    if (!isEc2(curve)) return coordinateOf(x);
    return concatBytes([Uint8Array.of(FULL_Y), coordinateOf(x), coordinateOf(y)]);
  };
  const importPublic = async (key: CoseKey) =>
    key.handle?.type === 'public' && isCryptoKey(key.handle)
      ? key.handle
      : load('raw', await pointOf(key, curve, derivePoint), publicUses);
  return {
    privateKey: (key) => (isCryptoKey(key.handle) ? key.handle : key.derive(importPrivate)),
    publicKey: (key) => key.derive(importPublic),
    derivePoint,
  };
}

/** Any bytes as an HMAC key. */
export function hmacKey(bytes: Uint8Array, hash: string): Promise<CryptoKey> {
  return subtle().importKey('raw', new Uint8Array(bytes), { name: 'HMAC', hash }, true, ['sign']);
}
