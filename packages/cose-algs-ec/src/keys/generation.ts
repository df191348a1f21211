import { CoseKey, type Awaitable, type Label } from '@x/cose-core';
import { CRV_P521, EC_CRV, EC_D, EC_X, EC_Y, KEY_KTY } from '@x/cose-core/iana';
import { isEc2, type Curve } from './curves.ts';

/** What every engine can do on a curve. */
export interface PointMaker {
  /** The uncompressed point of a key's private part, which it refuses if out of range. */
  readonly derivePoint: (key: CoseKey) => Awaitable<Uint8Array>;
}

export type KeyParameters = Map<Label, number | boolean | Uint8Array>;

/** Under half of all draws are out of range on any curve, so to fail this often is another fault. */
const MAX_DRAWS = 128;

/** The parameters of a public key, from its uncompressed point, or without one just its type. */
export function parametersOf(curve: Curve, point?: Uint8Array): KeyParameters {
  const parameters: KeyParameters = new Map([
    [KEY_KTY, curve.kty],
    [EC_CRV, curve.crv],
  ]);
  if (!point) return parameters;
  return isEc2(curve)
    ? parameters.set(EC_X, point.slice(1, -curve.size)).set(EC_Y, point.slice(-curve.size))
    : parameters.set(EC_X, point);
}

function drawScalar(curve: Curve, randomBytes: (length: number) => Uint8Array): Uint8Array {
  const scalar = new Uint8Array(randomBytes(curve.size));
  // Only one bit of the first byte is among P-521's 521.
  if (curve.crv === CRV_P521) scalar[0] = (scalar[0] ?? 0) & 1;
  return scalar;
}

type RandomBytes = (length: number) => Uint8Array;

/** A key with `d` alone, and its point, by rejection sampling (FIPS 186-5 appendix A.2.2). */
export async function drawPair(
  curve: Curve,
  { derivePoint }: PointMaker,
  randomBytes: RandomBytes,
) {
  for (let draws = 1; ; draws++) {
    const key = new CoseKey(parametersOf(curve).set(EC_D, drawScalar(curve, randomBytes)));
    try {
      return { key, point: await derivePoint(key) };
    } catch (error) {
      if (draws === MAX_DRAWS) throw error;
    }
  }
}

/** A new private key. */
export async function drawKey(
  curve: Curve,
  engine: PointMaker,
  randomBytes: RandomBytes,
): Promise<CoseKey> {
  const { key, point } = await drawPair(curve, engine, randomBytes);
  return new CoseKey(parametersOf(curve, point).set(EC_D, key.bytes(EC_D)));
}
