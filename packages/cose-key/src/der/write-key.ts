import type { CoseKey } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { requireComplete } from '../completion.ts';
import { curveOf } from '../curves.ts';
import { unsupportedKey } from '../errors.ts';
import { RSA_PRIVATE_LABELS } from '../parameters.ts';
import { pointOf } from '../points.ts';
import { exportable, type ExportKeyOptions } from '../public-key.ts';
import { writePem } from './pem.ts';
import * as structures from './structures.ts';

function write(key: CoseKey): Uint8Array {
  const isPrivate = key.type === 'private';
  if (key.kty === iana.KTY_RSA) {
    const labels = [iana.RSA_N, iana.RSA_E, ...(isPrivate ? RSA_PRIVATE_LABELS : [])];
    const integers = labels.map((label) => key.bytes(label));
    return (isPrivate ? structures.rsaPrivateKeyInfo : structures.rsaPublicKeyInfo)(integers);
  }
  const curve = curveOf(key.crv);
  if (curve?.kty !== key.kty) {
    throw unsupportedKey(
      'only RSA keys and keys on the built-in curves have a DER form: use encodeKey',
    );
  }
  const point = pointOf(requireComplete(key));
  return isPrivate
    ? structures.curvePrivateKeyInfo(curve, key.bytes(iana.EC_D), point)
    : structures.curvePublicKeyInfo(curve, point);
}

/**
 * Writes the public key as SubjectPublicKeyInfo or, with `includePrivate`, a private key as PKCS #8.
 * Neither has a place for `kid`, `alg` or `key_ops`.
 */
export function keyToDer(key: CoseKey, options?: ExportKeyOptions): Uint8Array {
  return write(exportable(key, options));
}

/**
 * Writes what `keyToDer` does, as PEM.
 *
 * @example
 * await writeFile('key.pem', keyToPem(key, { includePrivate: true }), { mode: 0o600 });
 */
export function keyToPem(key: CoseKey, options?: ExportKeyOptions): string {
  const source = exportable(key, options);
  return writePem(source.type === 'private' ? 'PRIVATE KEY' : 'PUBLIC KEY', write(source));
}
