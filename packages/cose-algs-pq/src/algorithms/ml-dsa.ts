// ML-DSA (FIPS 204) in its pure form, with an empty context: RFC 9964 section 5.
import { CoseKey, type Label, type SignatureAlgorithm } from '@x/cose-core';
import { AKP_PRIV, AKP_PUB, KEY_ALG, KEY_KTY, KTY_AKP } from '@x/cose-core/iana';
import { inThisRealm, randomBytes } from '@x/cose-core/toolkit';
import { akpKeyType } from '../keys/akp.ts';
import { checkPublic, expandSeed, invalidKey, SEED_LENGTH } from '../keys/ml-dsa.ts';
import type { MlDsaParameters } from '../parameters.ts';

/** FIPS 204 section 5.2: the random bytes of a hedged signature. */
const HEDGE_LENGTH = 32;

const publicKeyOf = (key: CoseKey) => key.bytes(AKP_PUB);

/** One level of ML-DSA. */
export function mlDsaAlgorithm(level: MlDsaParameters): SignatureAlgorithm {
  const { id, name, dsa } = level;
  const secretKeyOf = (key: CoseKey) => expandSeed(level, key.bytes(AKP_PRIV), key.bytes(AKP_PUB));
  return {
    kind: 'signature',
    id,
    name,
    keys: [{ kty: KTY_AKP }],
    checkKey(key) {
      if (key.alg === undefined) throw invalidKey(`alg is required: set it to ${id} for ${name}`);
      checkPublic(level, key.derive(publicKeyOf));
    },
    generateKey() {
      const seed = randomBytes(SEED_LENGTH);
      const parameters = new Map<Label, number | Uint8Array>([
        [KEY_KTY, KTY_AKP],
        [KEY_ALG, id],
        [AKP_PUB, dsa.keygen(seed).publicKey],
        [AKP_PRIV, seed],
      ]);
      return new CoseKey(parameters, { keyType: akpKeyType([level]) });
    },
    signatureLengths() {
      // A copy of this plugin for another algorithm has lengths of its own.
      const { signature } = dsa.lengths;
      return this.id === id && signature ? [signature] : undefined;
    },
    sign: (key, data) =>
      dsa.sign(inThisRealm(data), key.derive(secretKeyOf), {
        extraEntropy: randomBytes(HEDGE_LENGTH),
      }),
    verify: (key, data, signature) =>
      signature.length === dsa.lengths.signature &&
      dsa.verify(inThisRealm(signature), inThisRealm(data), key.derive(publicKeyOf)),
  };
}
