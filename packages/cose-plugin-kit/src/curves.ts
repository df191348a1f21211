// The checks of each curve that an algorithm declares.
import { CoseKey, type KeyedAlgorithm, type Label, type PluginCurve } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { concatBytes, equalBytes, isBytes, randomBytes } from '@x/cose-core/toolkit';
import { demand, demandBytes, type Checks } from './expectations.ts';

// The first byte of a point: SEC 1 section 2.3.3.
const EVEN_Y = 2;
const UNCOMPRESSED = 4;

/** Half of all x have no point, so a check that looks lets them all pass once in 2^64. */
const RANDOM_POINTS = 64;

function demandThrows(what: string, attempt: () => unknown): void {
  try {
    attempt();
  } catch {
    return;
  }
  throw new Error(`${what} was accepted`);
}

/** A new private key on a declared curve. */
export function keyOnCurve(curve: PluginCurve): CoseKey {
  const d = curve.randomPrivateKey();
  const point = curve.derivePoint(d);
  const parameters = new Map<Label, number | Uint8Array>([
    [iana.KEY_KTY, curve.kty],
    [iana.EC_CRV, curve.crv],
    [iana.EC_X, point],
    [iana.EC_D, d],
  ]);
  if (curve.kty === iana.KTY_EC2) {
    parameters.set(iana.EC_X, point.slice(1, -curve.size)).set(iana.EC_Y, point.slice(-curve.size));
  }
  return new CoseKey(parameters, { curve });
}

function ec2Checks(curve: PluginCurve): Checks {
  const { name, size } = curve;
  const newPoint = (): Uint8Array => curve.derivePoint(curve.randomPrivateKey());
  const compressed = (x: Uint8Array, sign: number) =>
    concatBytes([Uint8Array.of(EVEN_Y + sign), x]);
  return {
    [`decompresses points of ${name}`]() {
      const point = newPoint();
      const x = point.subarray(1, 1 + size);
      const sign = (point.at(-1) ?? 0) % 2;
      demandBytes(curve.checkPoint(compressed(x, sign)), point, 'the decompressed point');
      demand(
        !equalBytes(curve.checkPoint(compressed(x, 1 - sign)), point),
        'the sign of y is ignored',
      );
    },
    [`refuses points that are not on ${name}`]() {
      const moved = newPoint().map((byte, at) => (at === 2 * size ? byte ^ 1 : byte));
      demandThrows('a point with a changed y', () => curve.checkPoint(moved));
      const zeros = concatBytes([Uint8Array.of(UNCOMPRESSED), new Uint8Array(2 * size)]);
      demandThrows('the point (0, 0)', () => curve.checkPoint(zeros));
      demandThrows('every compressed point', () => {
        for (let i = 0; i < RANDOM_POINTS; i++) curve.checkPoint(compressed(randomBytes(size), 0));
      });
    },
    [`refuses private keys outside the range of ${name}`]() {
      demandThrows('a d of zero', () => curve.derivePoint(new Uint8Array(size)));
      demandThrows('a d above the order', () => curve.derivePoint(new Uint8Array(size).fill(0xff)));
    },
    ...(curve.verifyEcdsa && {
      async [`refuses a made-up certificate signature on ${name}`]() {
        const key = keyOnCurve(curve);
        for (const signature of [0, 1].map((byte) => new Uint8Array(2 * size).fill(byte))) {
          const verdict = await curve.verifyEcdsa?.(key, 'SHA-256', Uint8Array.of(1), signature);
          demand(verdict === false, 'verifyEcdsa did not return false');
        }
      },
    }),
  };
}

function checksOf(curve: PluginCurve): Checks {
  const { name, size } = curve;
  const isEc2 = curve.kty === iana.KTY_EC2;
  return {
    [`makes fresh keys on ${name}, and accepts their points`]() {
      const [d, other] = [curve.randomPrivateKey(), curve.randomPrivateKey()];
      demand(isBytes(d) && d.length === size, `a private key must have ${size} bytes`);
      const point = curve.derivePoint(d);
      const length = isEc2 ? 1 + 2 * size : size;
      demand(isBytes(point) && point.length === length, `derivePoint must give ${length} bytes`);
      demand(!equalBytes(point, curve.derivePoint(other)), 'two keys have one point');
      demandBytes(curve.checkPoint(point), point, 'the checked point');
    },
    ...(isEc2 && ec2Checks(curve)),
  };
}

export function curveChecks({ keys }: KeyedAlgorithm): Checks {
  return Object.fromEntries(
    keys.flatMap(({ curve }) => Object.entries(curve ? checksOf(curve) : {})),
  );
}
