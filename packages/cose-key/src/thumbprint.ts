// COSE Key Thumbprints: RFC 9679.
import { sha256 } from '#platform';
import type { CoseKey, Label } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { encodeCbor, toBase64url, type Bytes } from '@x/cose-core/toolkit';
import { complete, requireComplete } from './completion.ts';
import { invalidKey } from './errors.ts';
import { parametersOf } from './parameters.ts';
import { readOut } from './public-key.ts';

const MIN_SECRET_LENGTH = 16;

/** Section 4. */
function requiredLabels({ kty, keyType }: CoseKey): readonly Label[] {
  if (keyType) return keyType.thumbprintLabels;
  if (kty === iana.KTY_EC2) return [iana.EC_CRV, iana.EC_X, iana.EC_Y];
  if (kty === iana.KTY_OKP) return [iana.EC_CRV, iana.EC_X];
  return kty === iana.KTY_RSA ? [iana.RSA_N, iana.RSA_E] : [iana.SYMMETRIC_K];
}

/**
 * The SHA-256 thumbprint of a key (RFC 9679). A private key has that of its public key.
 *
 * @example
 * const named = withParameters(key, { kid: await keyThumbprint(key) });
 */
export async function keyThumbprint(key: CoseKey): Promise<Bytes> {
  // Section 4.2: the thumbprint of a compressed point is that of the uncompressed one.
  const source = requireComplete(await complete(readOut(key)));
  // Section 7: the hash of a short secret lets anyone test guesses at it.
  if (source.length !== undefined && source.length < MIN_SECRET_LENGTH) {
    throw invalidKey(`the thumbprint of a secret under ${MIN_SECRET_LENGTH} bytes would reveal it`);
  }
  const labels = [iana.KEY_KTY, ...requiredLabels(source)];
  const required = new Map([...parametersOf(source)].filter(([label]) => labels.includes(label)));
  return new Uint8Array(sha256(encodeCbor(required)));
}

/** The thumbprint as a URI: `urn:ietf:params:oauth:ckt:sha-256:` and its base64url. */
export async function keyThumbprintUri(key: CoseKey): Promise<string> {
  return `urn:ietf:params:oauth:ckt:sha-256:${toBase64url(await keyThumbprint(key))}`;
}
