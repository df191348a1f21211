// The Algorithm Key Pair key type: RFC 9964 sections 3 and 6.
import type { KeyType } from '@x/cose-core';
import { KEY_ALG } from '@x/cose-core/iana';
import { isBytes, isLabel } from '@x/cose-core/toolkit';
import { KTY_AKP, PRIV, PUB } from '../labels.ts';
import {
  checkPublic,
  expandSeed,
  invalidKey,
  LEVEL_44,
  LEVEL_65,
  LEVEL_87,
  type ParameterSet,
} from '../parameters.ts';

/** The key type, knowing these parameter sets. A generated key knows its own alone, to bundle no other. */
export function defineAkp(sets: readonly ParameterSet[]): KeyType {
  return {
    kind: 'keyType',
    id: KTY_AKP,
    name: 'AKP',
    privateLabels: [PRIV],
    thumbprintLabels: [KEY_ALG, PUB],
    jwk: { kty: 'AKP', members: { pub: PUB, priv: PRIV } },
    check(parameters) {
      const alg = parameters.get(KEY_ALG);
      const pub = parameters.get(PUB);
      const priv = parameters.get(PRIV);
      if (!isLabel(alg)) throw invalidKey('alg is required');
      if (!isBytes(pub) || pub.length === 0) throw invalidKey('pub is required, as bytes');
      if (parameters.has(PRIV) && !(isBytes(priv) && priv.length > 0)) {
        throw invalidKey('priv must be bytes, and not empty');
      }

      // The bytes of another algorithm's key are that algorithm's to check.
      const set = sets.find(({ id }) => id === alg);
      if (!set) return;
      checkPublic(set, pub);
      if (isBytes(priv)) expandSeed(set, priv, pub).fill(0);
    },
  };
}

/**
 * The key type of ML-DSA, and of later algorithms whose keys are two byte strings. Register it to
 * import such keys.
 *
 * @example
 * const key = await importKey(jwk, { registry: createRegistry(AKP, ML_DSA_65) });
 */
export const AKP: KeyType = /* @__PURE__ */ defineAkp([LEVEL_44, LEVEL_65, LEVEL_87]);
