import { concatBytes, subtle } from '@x/cose-core/toolkit';
import type { Curve } from '../../keys/curves.ts';
import type { HashName } from '../../parameters.ts';
import type { Signer } from '../primitives.ts';
import { webKeys } from './keys.ts';

/** ECDSA, or without a hash EdDSA, on `crypto.subtle`. */
export function webSigner(curve: Curve, hash: HashName | undefined): Signer {
  const algorithm = { name: hash ? 'ECDSA' : curve.name, hash };
  const { privateKey, publicKey, derivePoint } = webKeys(curve, algorithm.name, 'sign', ['verify']);
  return {
    derivePoint,
    async sign(key, chunks) {
      const own = await privateKey(key);
      return new Uint8Array(await subtle().sign(algorithm, own, concatBytes(chunks)));
    },
    async verify(key, chunks, signature) {
      const own = await publicKey(key);
      return subtle().verify(algorithm, own, new Uint8Array(signature), concatBytes(chunks));
    },
  };
}
