import { CoseError, CoseKey } from '@x/cose-core';
import type { KeyedAlgorithm, KeyShape, Label, PluginCurve } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import {
  createBudget,
  quote,
  randomBytes,
  requireBytes,
  subtle,
  symmetricKey,
  withChanges,
} from '@x/cose-core/toolkit';
import { completeSync } from './completion.ts';
import { curveNamed, curveOf, isNamed } from './curves.ts';
import { invalidArgument, invalidKey } from './errors.ts';
import { keyFromJwk } from './jwk/read.ts';
import { checkOptionNames } from './option-names.ts';
import { normalizedKey, parametersOf, type Parameters } from './parameters.ts';
import { webAlgorithm } from './platform/webcrypto.ts';
import { withParameters, type KeyParameters } from './with-parameters.ts';

/** Options of `generateKey`. */
export interface GenerateKeyOptions extends Omit<KeyParameters, 'alg'> {
  /** One of the algorithm's curves, by identifier or name (`'Ed448'`). Default: its first. */
  readonly crv?: Label | undefined;
  /** Bits in an RSA modulus: a multiple of 8 from 2,048, the default, to 16,384. */
  readonly modulusLength?: number | undefined;
  /** Bytes in a symmetric key, where the algorithm allows a choice. Default: its own, or 32. */
  readonly length?: number | undefined;
}

const BUILT_IN_TYPES: readonly Label[] = [
  iana.KTY_OKP,
  iana.KTY_EC2,
  iana.KTY_RSA,
  iana.KTY_SYMMETRIC,
];
const DEFAULT_SECRET_LENGTH = 32;
const MIN_SECRET_LENGTH = 16;
const MAX_SECRET_LENGTH = 1024;

/**
 * A symmetric key from its bytes. They must be random: a password is no key.
 *
 * @example
 * const key = keyFromSecret(secret, { kid: 'our-secret', alg: HMAC_256_256 });
 */
export function keyFromSecret(secret: Uint8Array, parameters?: KeyParameters): CoseKey {
  if (requireBytes(secret, 'a secret').length === 0)
    throw invalidKey('the secret is empty: check that its file or variable is set');
  return withParameters(symmetricKey(secret), parameters);
}

function requireRange(name: string, value: number, min: number, max: number, step = 1): number {
  if (Number.isInteger(value) && value >= min && value <= max && value % step === 0) return value;
  const range = min === max ? `${min}` : `from ${min} to ${max}`;
  throw invalidArgument(`${name} must be ${range}${step > 1 ? `, in steps of ${step}` : ''}`);
}

function generateSecret({ keyLength, minKeyLength }: KeyedAlgorithm, given?: number): CoseKey {
  const min = minKeyLength ?? keyLength ?? MIN_SECRET_LENGTH;
  const max = minKeyLength === undefined ? (keyLength ?? MAX_SECRET_LENGTH) : MAX_SECRET_LENGTH;
  const length = given ?? keyLength ?? Math.max(min, DEFAULT_SECRET_LENGTH);
  return symmetricKey(randomBytes(requireRange('length', length, min, max)));
}

function rsaAlgorithm(bits: number | undefined): [RsaHashedKeyGenParams, KeyUsage[]] {
  const { minRsaBits, maxRsaBits } = createBudget().limits;
  const modulusLength = requireRange(
    'modulusLength',
    bits ?? minRsaBits,
    minRsaBits,
    maxRsaBits,
    8,
  );
  const publicExponent = Uint8Array.of(1, 0, 1);
  return [{ name: 'RSA-PSS', hash: 'SHA-256', modulusLength, publicExponent }, ['sign']];
}

async function generateWithWebCrypto(
  name: string,
  shape: KeyShape,
  bits: number | undefined,
): Promise<CoseKey> {
  const curve = curveOf(shape.crv);
  const request =
    shape.kty === iana.KTY_RSA
      ? rsaAlgorithm(bits)
      : curve?.kty === shape.kty && webAlgorithm(curve);
  let cause: unknown;
  const web = subtle();
  try {
    const pair = request && (await web.generateKey(request[0], true, request[1]));
    if (pair && 'privateKey' in pair) {
      const jwk = await web.exportKey('jwk', pair.privateKey);
      return keyFromJwk({ ...jwk, alg: undefined, key_ops: undefined });
    }
  } catch (error) {
    cause = error;
  }
  throw new CoseError(
    'ERR_UNSUPPORTED',
    `neither the ${name} plugin nor this runtime can make such a key: make it elsewhere and use importKey`,
    { cause },
  );
}

function generateOnCurve(curve: PluginCurve): CoseKey {
  const parameters: Parameters = new Map();
  parameters.set(iana.KEY_KTY, curve.kty).set(iana.EC_CRV, curve.crv);
  return completeSync(
    normalizedKey(parameters.set(iana.EC_D, curve.randomPrivateKey()), { curve }),
  );
}

async function generateWithPlugin(algorithm: KeyedAlgorithm, shape: KeyShape): Promise<CoseKey> {
  let cause: unknown;
  try {
    const key = await algorithm.generateKey?.(shape);
    const wanted = shape.crv ?? key?.crv;
    const fits = key?.kty === shape.kty && key.crv === wanted;
    // Without its key type, nothing knows which parameters of a custom key are secret.
    const typed = BUILT_IN_TYPES.includes(shape.kty) || key?.keyType?.id === shape.kty;
    if (fits && typed && key instanceof CoseKey && key.type !== 'public') {
      return shape.curve
        ? new CoseKey(parametersOf(key), { curve: shape.curve, handle: key.handle })
        : key;
    }
  } catch (error) {
    if (error instanceof CoseError) throw error;
    cause = error;
  }
  throw new CoseError('ERR_ALG_FAILED', `${algorithm.name} did not make the key asked for`, {
    cause,
  });
}

/**
 * Makes a private or symmetric key for an algorithm, which becomes the key's `alg`.
 *
 * @example
 * const key = await generateKey(ES256, { kid: 'device-7' });
 */
export async function generateKey(
  algorithm: KeyedAlgorithm,
  options?: GenerateKeyOptions,
): Promise<CoseKey> {
  if (!algorithm?.keys?.length) {
    throw invalidArgument(
      'generateKey takes an algorithm that uses keys, such as the ES256 plugin',
    );
  }
  checkOptionNames(options);
  const { crv, length, modulusLength } = options ?? {};
  const wanted = curveNamed(crv)?.crv ?? crv;
  const shape = algorithm.keys.find(
    (each) => wanted === undefined || each.crv === wanted || isNamed(each.curve, wanted),
  );
  if (!shape) throw invalidArgument(`${algorithm.name} takes no key with crv ${quote(crv)}`);
  if (length !== undefined && shape.kty !== iana.KTY_SYMMETRIC) {
    throw invalidArgument(`length is for symmetric keys, not for ${algorithm.name}`);
  }
  if (modulusLength !== undefined && shape.kty !== iana.KTY_RSA) {
    throw invalidArgument(`modulusLength is for RSA keys, not for ${algorithm.name}`);
  }

  // A plugin is told no size, so it is asked only when the caller gives none.
  let key: CoseKey;
  if (algorithm.generateKey && (length ?? modulusLength) === undefined) {
    key = await generateWithPlugin(algorithm, shape);
  } else if (shape.curve) {
    key = generateOnCurve(shape.curve);
  } else if (shape.kty === iana.KTY_SYMMETRIC) {
    key = generateSecret(algorithm, length);
  } else {
    key = await generateWithWebCrypto(algorithm.name, shape, modulusLength);
  }
  return withParameters(key, withChanges(options ?? {}, { alg: algorithm.id }));
}
