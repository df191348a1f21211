// ECDSA and EdDSA as COSE algorithms: RFC 9053 sections 2.1 and 2.2.
import type { KeyShape, SignatureAlgorithm } from '@x/cose-core';
import { randomBytes, withIncremental } from '@x/cose-core/toolkit';
import type { SignatureEngine, Signer } from '../engines/primitives.ts';
import { byCurve, shapesOf } from '../keys/curves.ts';
import { drawKey } from '../keys/generation.ts';
import type { SignatureParameters } from '../parameters.ts';

const REFUSING = { update: () => undefined, finish: () => false };

/** The plugin, without `generateKey`. */
export function signatureAlgorithm<Name extends string>(
  { id, name, hash, curves, admits }: SignatureParameters<Name>,
  engine: SignatureEngine<NoInfer<Name>>,
  keys: readonly KeyShape[] = shapesOf(curves),
): SignatureAlgorithm {
  const signerFor = byCurve(curves, (curve) => engine(curve, hash));
  const signChunks: Signer['sign'] = (key, chunks) => {
    const [, signer] = signerFor(key);
    return signer.sign(key, chunks);
  };
  const verifyChunks: Signer['verify'] = (key, chunks, signature) => {
    const [curve, signer] = signerFor(key);
    if (signature.length !== 2 * curve.size) return false;
    if (admits && !admits(key, signature)) return false;
    return signer.verify(key, chunks, signature);
  };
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

/** The plugin, with the methods for a stream if it is ECDSA. */
export function streamingSignatureAlgorithm<Name extends string>(
  parameters: SignatureParameters<Name>,
  engine: SignatureEngine<NoInfer<Name>>,
  keys?: readonly KeyShape[],
): SignatureAlgorithm {
  const plugin = signatureAlgorithm(parameters, engine, keys);
  if (!parameters.hash) return plugin;
  const signerFor = byCurve(parameters.curves, (curve) => engine(curve, parameters.hash));
  return withIncremental(plugin, {
    startSign: (key) => signerFor(key)[1].startSign?.(key),
    startVerify(key, signature) {
      const [curve, signer] = signerFor(key);
      const hasLength = signature.length === 2 * curve.size;
      return hasLength ? signer.startVerify?.(key, signature) : REFUSING;
    },
  });
}

/** The plugin, with `generateKey` too. */
export function generatingSignatureAlgorithm<Name extends string>(
  parameters: SignatureParameters<Name>,
  engine: SignatureEngine<NoInfer<Name>>,
): SignatureAlgorithm {
  const signerFor = byCurve(parameters.curves, (curve) => engine(curve, parameters.hash));
  return {
    ...streamingSignatureAlgorithm(parameters, engine),
    generateKey: (shape) => drawKey(...signerFor(shape), randomBytes),
  };
}
