import * as iana from '@x/cose-core/iana';
import { subtle, toPkcs8, type Curve } from '@x/cose-core/toolkit';
import { keyFromJwk } from '../jwk/read.ts';
import { pointOf } from '../points.ts';
import type { CurveOperations, Point } from './types.ts';

/** What WebCrypto calls keys on this curve, and a usage that it allows the private one. */
export function webAlgorithm({ kty, crv, name }: Curve): [EcKeyGenParams | Algorithm, KeyUsage[]] {
  if (kty === iana.KTY_EC2) return [{ name: 'ECDH', namedCurve: name }, ['deriveBits']];
  return [{ name }, [crv === iana.CRV_ED25519 || crv === iana.CRV_ED448 ? 'sign' : 'deriveBits']];
}

async function exportPoint(key: CryptoKey): Promise<Point> {
  const { kty, crv, x, y } = await subtle().exportKey('jwk', key);
  return pointOf(keyFromJwk({ kty, crv, x, y }));
}

/** The curve operations of `crypto.subtle`. */
export const asyncOperations: CurveOperations<Promise<Point>> = {
  async fromPrivate(curve, d) {
    const [algorithm, usages] = webAlgorithm(curve);
    const der = toPkcs8(curve, d);
    return exportPoint(await subtle().importKey('pkcs8', der, algorithm, true, usages));
  },
  async fromPublic(curve, point) {
    const [algorithm] = webAlgorithm(curve);
    const raw = new Uint8Array(point);
    return exportPoint(await subtle().importKey('raw', raw, algorithm, true, []));
  },
  async sample({ name }) {
    const algorithm = { name: 'ECDH', namedCurve: name };
    return exportPoint((await subtle().generateKey(algorithm, true, ['deriveBits'])).publicKey);
  },
};
