// The runtimes' own key objects, from this realm or another.
import type { CborValue } from '@x/cbor-canonical';
import { CoseKey, type KeyHandle, type Label, type Registry } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { isCryptoKey, quote, requireBytes, subtle } from '@x/cose-core/toolkit';
import { curveNamed } from '../curves.ts';
import { keyFromDer } from '../der/read-key.ts';
import { invalidKey, unsupportedKey } from '../errors.ts';
import { keyFromSecret } from '../generate.ts';
import { algorithmNamed } from '../jwk/members.ts';
import { keyFromJwk } from '../jwk/read.ts';
import { normalizedKey, parametersOf, type Parameters } from '../parameters.ts';
import { withParameters } from '../with-parameters.ts';

/** A `KeyObject` of `node:crypto`. */
export interface NodeKeyObject {
  readonly type: 'private' | 'public' | 'secret';
  export(...options: never[]): unknown;
}

/** A WebCrypto `CryptoKeyPair`. */
export interface KeyHandlePair {
  readonly privateKey: KeyHandle;
  readonly publicKey: KeyHandle;
}

interface ExportableKeyObject extends NodeKeyObject {
  export(options?: { format: 'der'; type: 'pkcs8' | 'spki' }): unknown;
}

interface WebKey extends CryptoKey {
  readonly algorithm: { name: string; length?: number; namedCurve?: string; hash?: KeyAlgorithm };
}

const isWebKey = (value: unknown): value is WebKey => isCryptoKey(value);

function isKeyObject(value: object): value is ExportableKeyObject {
  return 'type' in value && 'export' in value && typeof value.export === 'function';
}

/** The JOSE name of the one algorithm that WebCrypto lets this key serve, if there is just one. */
function fixedAlgorithm({ algorithm: { name, length, hash } }: WebKey): string | undefined {
  const bits = hash?.name.replace('SHA-', '');
  return new Map([
    ['HMAC', `HS${bits}`],
    ['RSA-PSS', `PS${bits}`],
    ['RSASSA-PKCS1-v1_5', `RS${bits}`],
    ['RSA-OAEP', bits === '1' ? name : `${name}-${bits}`],
    ['AES-GCM', `A${length}GCM`],
    ['AES-KW', `A${length}KW`],
  ]).get(name);
}

function shapeOf({ type, algorithm: { name, namedCurve } }: WebKey): Parameters {
  const parameters = new Map<Label, CborValue>();
  const curve = curveNamed(namedCurve ?? name);
  if (curve) return parameters.set(iana.KEY_KTY, curve.kty).set(iana.EC_CRV, curve.crv);
  if (name.startsWith('RSA')) return parameters.set(iana.KEY_KTY, iana.KTY_RSA);
  // A PBKDF2 key is a password.
  if (type === 'secret' && name !== 'PBKDF2')
    return parameters.set(iana.KEY_KTY, iana.KTY_SYMMETRIC);
  throw unsupportedKey(`a CryptoKey for ${quote(name)} is not supported`);
}

async function materialOf(key: WebKey): Promise<Parameters> {
  const jwk = await subtle().exportKey('jwk', key);
  return parametersOf(keyFromJwk({ ...jwk, alg: undefined, key_ops: undefined }));
}

async function fromWebKey(key: WebKey, publicKey?: WebKey): Promise<CoseKey> {
  const shape = shapeOf(key);
  if (
    publicKey &&
    (key.type !== 'private' || publicKey.type !== 'public' || kindOf(publicKey) !== kindOf(key))
  ) {
    throw invalidKey('the CryptoKeyPair is no private and public key of one algorithm');
  }
  const bare = key.extractable
    ? normalizedKey(await materialOf(key))
    : new CoseKey(publicKey?.extractable ? await materialOf(publicKey) : shape, { handle: key });
  const name = fixedAlgorithm(key);
  return withParameters(bare, { alg: name && algorithmNamed(name), keyOps: key.usages });
}

function kindOf({ algorithm }: WebKey): string {
  return `${algorithm.name} ${algorithm.namedCurve}`;
}

function fromKeyObject(key: ExportableKeyObject, registry: Registry | undefined): CoseKey {
  if (key.type === 'secret') return keyFromSecret(requireBytes(key.export(), 'a secret'));
  const der = key.export({ format: 'der', type: key.type === 'private' ? 'pkcs8' : 'spki' });
  return keyFromDer(requireBytes(der, 'an exported key'), registry);
}

/** The key for a `CryptoKey`, a `CryptoKeyPair` or a `KeyObject`; `undefined` for anything else. */
export async function keyFromNative(
  value: object,
  registry: Registry | undefined,
): Promise<CoseKey | undefined> {
  if (isWebKey(value)) return fromWebKey(value);
  if ('privateKey' in value && 'publicKey' in value) {
    const { privateKey, publicKey } = value;
    if (isWebKey(privateKey) && isWebKey(publicKey)) return fromWebKey(privateKey, publicKey);
  }
  return isKeyObject(value) ? fromKeyObject(value, registry) : undefined;
}
