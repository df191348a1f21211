// A namespace import, because other runtimes that match the `node` condition lack some of the names.
import * as nodeCrypto from 'node:crypto';
import * as iana from '@x/cose-core/iana';
import { toPkcs8, type Curve } from '@x/cose-core/toolkit';
import type { CurveOperations, Point } from './types.ts';

const OPENSSL_NAMES: Readonly<Record<string, string>> = {
  'P-256': 'prime256v1',
  'P-384': 'secp384r1',
  'P-521': 'secp521r1',
};

const opensslName = ({ name }: Curve): string => OPENSSL_NAMES[name] ?? name;

/** The curve operations of `node:crypto`. */
export const syncOperations: CurveOperations<Point> | undefined = {
  fromPrivate(curve, d) {
    if (curve.kty === iana.KTY_EC2) {
      const ecdh = nodeCrypto.createECDH(opensslName(curve));
      ecdh.setPrivateKey(d);
      return ecdh.getPublicKey();
    }
    const key = Buffer.from(toPkcs8(curve, d).buffer);
    return nodeCrypto
      .createPublicKey(nodeCrypto.createPrivateKey({ key, format: 'der', type: 'pkcs8' }))
      .export({ format: 'der', type: 'spki' })
      .subarray(-curve.size);
  },
  fromPublic(curve, point) {
    const name = opensslName(curve);
    const hex = nodeCrypto.ECDH.convertKey(point, name, undefined, 'hex', 'uncompressed');
    return Buffer.from(String(hex), 'hex');
  },
  sample: (curve) => nodeCrypto.createECDH(opensslName(curve)).generateKeys(),
};

export const sha256 = (data: Uint8Array): Uint8Array =>
  nodeCrypto.createHash('sha256').update(data).digest();
