// The package's definitions of ECDSA and ECDH, each on one curve of a plugin.
import type { KeyDerivationAlgorithm, KeyWrapAlgorithm, SignatureAlgorithm } from '@x/cose-core';
import { ecdhAlgorithm, ecdhWrapAlgorithm } from '../algorithms/ecdh.ts';
import { streamingSignatureAlgorithm } from '../algorithms/signature.ts';
import type { CurveEngine, EcdhEngine } from '../engines/primitives.ts';
import type { EcdhParameters, EcdhWrapParameters, SignatureParameters } from '../parameters.ts';
import type { Declaration } from './declaration.ts';

export function ecdsaOn(
  { id, name, hash = 'SHA-256' }: Omit<SignatureParameters<string>, 'curves'>,
  { curve, keys, signer, generateKey }: Declaration,
): SignatureAlgorithm {
  const plugin = streamingSignatureAlgorithm(
    { id, name, hash, curves: [curve] },
    () => signer(hash),
    keys,
  );
  return { ...plugin, generateKey };
}

function ecdhEngine({ curve, scheme }: Declaration, engine: CurveEngine): EcdhEngine<string> {
  return { curves: [curve], agreement: () => engine.agreement(curve, scheme), hmac: engine.hmac };
}

export function ecdhOn(
  parameters: EcdhParameters,
  declaration: Declaration,
  engine: CurveEngine,
): KeyDerivationAlgorithm {
  const { keys, generateKey } = declaration;
  return { ...ecdhAlgorithm(parameters, ecdhEngine(declaration, engine)), keys, generateKey };
}

export function ecdhWrapOn(
  parameters: EcdhWrapParameters,
  declaration: Declaration,
  engine: CurveEngine,
): KeyWrapAlgorithm {
  const { keys, generateKey } = declaration;
  const keyWrap = engine.keyWrap(parameters.keyWrap);
  return {
    ...ecdhWrapAlgorithm(parameters, ecdhEngine(declaration, engine), keyWrap),
    keys,
    generateKey,
  };
}
