// What a plugin's author sees. Nothing here names a type of noble, whose declarations some versions
// of TypeScript refuse.
import type { KeyDerivationAlgorithm, KeyWrapAlgorithm, PluginCurve } from '@x/cose-core';
import type { Registry, SignatureAlgorithm } from '@x/cose-core';

/** An EC2 curve that is not built in. */
export interface CurveParameters extends Pick<PluginCurve, 'name' | 'crv' | 'oid' | 'aliases'> {
  /** The ECDSA curve in `@noble/curves`. Its order must be prime, and as wide as its field in whole bytes. */
  readonly scheme: { readonly Point: object };
}

/** An ECDSA algorithm that is tied to one curve. */
export interface EcdsaParameters {
  readonly id: number;
  readonly name: string;
  readonly hash: 'SHA-256' | 'SHA-384' | 'SHA-512';
  readonly curve: CurveParameters;
}

/** Gives a copy of a registry, or of one algorithm, that takes further curves. */
export interface CurveExtension {
  (registry: Registry): Registry;
  (algorithm: SignatureAlgorithm): SignatureAlgorithm;
  (algorithm: KeyDerivationAlgorithm): KeyDerivationAlgorithm;
  (algorithm: KeyWrapAlgorithm): KeyWrapAlgorithm;
}
