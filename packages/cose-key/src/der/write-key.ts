import type { CoseKey } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { der, toPkcs8, toSpki, type Bytes } from '@x/cose-core/toolkit';
import { requireComplete } from '../completion.ts';
import { curveOfKey } from '../curves.ts';
import { unsupportedKey } from '../errors.ts';
import { RSA_PRIVATE_LABELS } from '../parameters.ts';
import { pointOf } from '../points.ts';
import { exportable, type ExportKeyOptions } from '../public-key.ts';
import { mlDsaOfKey, writeMlDsa } from './ml-dsa.ts';
import { RSA_ENCRYPTION } from './oids.ts';
import { writePem } from './pem.ts';

/** RFC 8017 appendix A.1, inside SubjectPublicKeyInfo or PKCS #8. */
function writeRsa(key: CoseKey): Bytes {
  const algorithm = der.sequence(der.oid(RSA_ENCRYPTION), der.null());
  const integerAt = (label: number): Uint8Array => der.integer(key.bytes(label));
  const publicPart = [iana.RSA_N, iana.RSA_E].map(integerAt);
  if (key.type !== 'private') {
    return der.sequence(algorithm, der.bitString(der.sequence(...publicPart)));
  }
  const version = der.integer(Uint8Array.of(0));
  const privateKey = der.sequence(version, ...publicPart, ...RSA_PRIVATE_LABELS.map(integerAt));
  return der.sequence(version, algorithm, der.octetString(privateKey));
}

function write(key: CoseKey): Bytes {
  if (key.kty === iana.KTY_RSA) return writeRsa(key);
  const mlDsa = mlDsaOfKey(key);
  if (mlDsa) return writeMlDsa(mlDsa, key);
  const curve = curveOfKey(key);
  if (curve?.kty !== key.kty) {
    throw unsupportedKey(
      'only RSA keys, ML-DSA keys and keys on a built-in or declared curve have a DER form: use encodeKey',
    );
  }
  const point = pointOf(requireComplete(key));
  return key.type === 'private'
    ? toPkcs8(curve, key.bytes(iana.EC_D), point)
    : toSpki(curve, point);
}

/**
 * Writes the public key as SubjectPublicKeyInfo or, with `includePrivate`, a private key as PKCS #8.
 * Neither has a place for `kid`, `alg` or `key_ops`.
 */
export function keyToDer(key: CoseKey, options?: ExportKeyOptions): Bytes {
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
