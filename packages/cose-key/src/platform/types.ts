import type { Curve } from '../curves.ts';

/** A public key: for EC2 an uncompressed or compressed SEC 1 point, for OKP the value of x. */
export type Point = Uint8Array;

/**
 * The curve operations that a runtime lends us. Each gives an uncompressed point, and throws both
 * for a bad input and where the runtime lacks the function or the curve.
 */
export interface CurveOperations<Result> {
  /** The public key of a private one. */
  fromPrivate(curve: Curve, d: Uint8Array): Result;
  /** Checks that an EC2 point is on the curve, and decompresses it. */
  fromPublic(curve: Curve, point: Point): Result;
  /** Any valid EC2 point. */
  sample(curve: Curve): Result;
}
