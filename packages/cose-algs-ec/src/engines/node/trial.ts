// Bun, Deno, Electron and workerd each have part of node:crypto, and their lists of curves and
// ciphers do not tell which. So a primitive is tried once, when it is first needed.
import { CoseKey } from '@x/cose-core';
import { EC_D } from '@x/cose-core/iana';
import type { Curve } from '../../keys/curves.ts';
import { parametersOf } from '../../keys/generation.ts';
import { compressedParameters } from '../../keys/compression.ts';
import { derivePoint } from './keys.ts';

/** Whether a trial neither throws nor fails. */
export function passes(trial: () => boolean): boolean {
  try {
    return trial();
  } catch {
    return false;
  }
}

/** A key pair in its most demanding form: `d` alone, and a compressed point. */
export function trialKeys(curve: Curve): readonly [privateKey: CoseKey, publicKey: CoseKey] {
  const privateKey = new CoseKey(parametersOf(curve).set(EC_D, new Uint8Array(curve.size).fill(1)));
  return [privateKey, new CoseKey(compressedParameters(curve, derivePoint(privateKey, curve)))];
}
