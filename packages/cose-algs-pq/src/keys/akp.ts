// The Algorithm Key Pair key type: RFC 9964 sections 3 and 6.
import type { KeyType } from '@x/cose-core';
import { AKP_PRIV, AKP_PUB, KEY_ALG, KTY_AKP } from '@x/cose-core/iana';
import { isBytes, isLabel } from '@x/cose-core/toolkit';
import type { MlDsaParameters } from '../parameters.ts';
import { checkPublic, expandSeed, invalidKey } from './ml-dsa.ts';

/**
 * The key type, which checks the keys of these levels of ML-DSA. A generated key knows its own
 * level alone, so that a bundle holds no other.
 */
export function akpKeyType(levels: readonly MlDsaParameters[]): KeyType {
  return {
    kind: 'keyType',
    id: KTY_AKP,
    name: 'AKP',
    privateLabels: [AKP_PRIV],
    thumbprintLabels: [KEY_ALG, AKP_PUB],
    jwk: { kty: 'AKP', members: { pub: AKP_PUB, priv: AKP_PRIV } },
    check(parameters) {
      const alg = parameters.get(KEY_ALG);
      const pub = parameters.get(AKP_PUB);
      const priv = parameters.get(AKP_PRIV);
      if (!isLabel(alg))
        throw invalidKey('alg is required: set it to the algorithm that the key is for');
      if (!isBytes(pub) || pub.length === 0) throw invalidKey('pub is required, as bytes');
      if (parameters.has(AKP_PRIV) && !(isBytes(priv) && priv.length > 0)) {
        throw invalidKey('priv must be bytes, and not empty');
      }

      // The bytes of another algorithm's key are that algorithm's to check.
      const level = levels.find(({ id }) => id === alg);
      if (!level) return;
      checkPublic(level, pub);
      if (isBytes(priv)) expandSeed(level, priv, pub).fill(0);
    },
    expandSeed: (alg, seed) => levels.find(({ id }) => id === alg)?.dsa.keygen(seed),
  };
}
