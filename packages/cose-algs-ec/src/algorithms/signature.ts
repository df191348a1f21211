// ECDSA and EdDSA as plugins, over any engine: RFC 9053 sections 2.1 and 2.2.
import type { Awaitable, CoseKey, SignatureAlgorithm } from '@x/cose-core';
import { randomBytes } from '@x/cose-core/toolkit';
import { byCurve, shapesOf, type Curve } from '../keys/curves.ts';
import { drawKey, type PointMaker } from '../keys/generation.ts';

export type HashName = 'SHA-256' | 'SHA-384' | 'SHA-512';

/** A signature algorithm, apart from its engine. */
export interface SignatureSpec<Name extends string> {
  readonly id: number;
  readonly name: string;
  /** ECDSA's hash. EdDSA has none to choose. */
  readonly hash?: HashName;
  /** Its own curve first. */
  readonly curves: readonly Curve<Name>[];
  /** Rules out, before an engine sees them, the encodings on which engines differ. */
  readonly admits?: (key: CoseKey, signature: Uint8Array) => boolean;
}

/** An engine's primitives for one curve and hash. */
export interface Signer extends PointMaker {
  sign(key: CoseKey, chunks: readonly Uint8Array[]): Awaitable<Uint8Array>;
  /** The signature has the right length. */
  verify(key: CoseKey, chunks: readonly Uint8Array[], signature: Uint8Array): Awaitable<boolean>;
}

export type SignatureEngine<Name extends string> = (
  curve: Curve<Name>,
  hash: HashName | undefined,
) => Signer;

/** The plugin, without `generateKey`. */
export function signatureAlgorithm<Name extends string>(
  { id, name, hash, curves, admits }: SignatureSpec<Name>,
  engine: SignatureEngine<NoInfer<Name>>,
): SignatureAlgorithm {
  const signerFor = byCurve(curves, (curve) => engine(curve, hash));
  const signChunks: Signer['sign'] = (key, chunks) => signerFor(key)[1].sign(key, chunks);
  const verifyChunks: Signer['verify'] = (key, chunks, signature) => {
    const [curve, signer] = signerFor(key);
    return (
      signature.length === 2 * curve.size &&
      (!admits || admits(key, signature)) &&
      signer.verify(key, chunks, signature)
    );
  };
  const keys = shapesOf(curves);
  return {
    kind: 'signature',
    id,
    name,
    keys,
    signatureLengths(key) {
      // A copy of this plugin for another algorithm or other curves has lengths of its own.
      if (this.id !== id || this.keys !== keys) return undefined;
      return curves.filter(({ crv }) => !key || key.crv === crv).map(({ size }) => 2 * size);
    },
    sign: (key, data) => signChunks(key, [data]),
    verify: (key, data, signature) => verifyChunks(key, [data], signature),
    signChunks,
    verifyChunks,
  };
}

/** The plugin, with `generateKey`. */
export function generatingSignatureAlgorithm<Name extends string>(
  spec: SignatureSpec<Name>,
  engine: SignatureEngine<NoInfer<Name>>,
): SignatureAlgorithm {
  const signerFor = byCurve(spec.curves, (curve) => engine(curve, spec.hash));
  return {
    ...signatureAlgorithm(spec, engine),
    generateKey: (shape) => drawKey(...signerFor(shape), randomBytes),
  };
}
