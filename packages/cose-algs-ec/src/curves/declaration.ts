// From a curve in noble to what the core, the key package and the algorithms need of it.
import type { ECDSA } from '@noble/curves/abstract/weierstrass.js';
import { CoseError, CoseKey, type KeyShape, type PluginCurve } from '@x/cose-core';
import { EC_D, KTY_EC2 } from '@x/cose-core/iana';
import { inThisRealm, randomBytes } from '@x/cose-core/toolkit';
import type { CurveEngine, Signer } from '../engines/primitives.ts';
import { parametersOf } from '../keys/generation.ts';
import type { HashName } from '../parameters.ts';
import type { CurveParameters } from './types.ts';

/** A curve on an engine. */
export interface Declaration {
  readonly curve: PluginCurve;
  readonly scheme: ECDSA;
  /** The `keys` of an algorithm on this curve alone. */
  readonly keys: readonly KeyShape[];
  readonly signer: (hash: HashName) => Signer;
  readonly generateKey: () => CoseKey;
}

function isEcdsa(scheme: CurveParameters['scheme'] | undefined): scheme is ECDSA {
  return typeof Reflect.get(Object(scheme?.Point), 'CURVE') === 'function';
}

/** With a cofactor the engines would accept different points. A shorter order would make few draws a key. */
function schemeOf({ name, scheme }: CurveParameters): ECDSA {
  if (isEcdsa(scheme)) {
    const { Point } = scheme;
    if (Point.CURVE().h === 1n && Point.Fn.BITS === 8 * Point.Fp.BYTES) return scheme;
  }
  throw new CoseError(
    'ERR_PLUGIN_INVALID',
    `the scheme of ${name} must be a noble ECDSA curve whose order is prime and fills the bytes of a coordinate`,
  );
}

/** Joins a curve to an engine. Nothing is computed until its first use. */
export function declareCurve(parameters: CurveParameters, engine: CurveEngine): Declaration {
  const { name, crv, oid, aliases = [] } = parameters;
  const scheme = schemeOf(parameters);
  const size = scheme.Point.Fp.BYTES;
  const signers: Partial<Record<HashName, Signer>> = {};
  const signer = (hash: HashName): Signer => (signers[hash] ??= engine.signer(curve, scheme, hash));
  const curve: PluginCurve = {
    name,
    crv,
    kty: KTY_EC2,
    size,
    oid,
    aliases,
    randomPrivateKey: () =>
      scheme.utils.randomSecretKey(randomBytes(scheme.lengths.seed ?? 2 * size)),
    derivePoint: (d) => scheme.getPublicKey(inThisRealm(d), false),
    checkPoint: (point) => scheme.Point.fromBytes(inThisRealm(point)).toBytes(false),
    verifyEcdsa: (key, hash, data, signature) =>
      key.crv === crv &&
      signature.length === 2 * size &&
      signer(hash).verify(key, [data], signature),
  };
  function generateKey(): CoseKey {
    const d = curve.randomPrivateKey();
    return new CoseKey(parametersOf(curve, curve.derivePoint(d)).set(EC_D, d), { curve });
  }
  return { curve, scheme, keys: [{ kty: KTY_EC2, crv, curve }], signer, generateKey };
}
